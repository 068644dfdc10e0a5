package benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A running {@code playwright:watch}, and the test file that is edited under it. */
final class WatchSession implements AutoCloseable {
  private static final Duration LIMIT = Duration.ofMinutes(2);

  /**
   * Nobody saves the instant a result shows, and the peer is not to be timed beside a busy watch.
   */
  private static final Duration FIRST_THOUGHT = Duration.ofSeconds(10);

  private static final Duration LATER_THOUGHT = Duration.ofSeconds(3);

  private final Process process;
  private final Path file;
  private final String original;
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private int saves;

  WatchSession(Command command, Path file) throws IOException {
    this.file = file;
    this.original = Workbench.read(file);
    this.process = command.builder().start();
    Thread reader = new Thread(() -> process.inputReader().lines().forEach(lines::add));
    reader.setDaemon(true);
    reader.start();
  }

  void awaitFirstRun() {
    await("\\b1 passed");
    think(FIRST_THOUGHT);
  }

  /** Changes what the test types, and returns the seconds until its summary is printed. */
  double saveAndAwaitResult() {
    lines.clear();
    long start = System.nanoTime();
    Workbench.write(file, original.replace("Milk", "Milk " + ++saves));
    await("\\b1 passed");
    double seconds = (System.nanoTime() - start) / 1e9;
    think(LATER_THOUGHT);
    return seconds;
  }

  @Override
  public void close() {
    Command.end(process);
    process.onExit().join();
    Workbench.write(file, original);
  }

  private void await(String regex) {
    List<String> seen = new ArrayList<>();
    try {
      for (String line;
          (line = lines.poll(LIMIT.toSeconds(), TimeUnit.SECONDS)) != null;
          seen.add(line)) {
        if (Pattern.compile(regex).matcher(line).find()) {
          return;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new IllegalStateException(
        "The watch did not report a pass. It printed:\n" + String.join("\n", seen));
  }

  private static void think(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
