package dev.stagecraft.internal.fork;

import dev.stagecraft.internal.attempt.StuckHandler;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.supervisor.Conclusion;
import dev.stagecraft.internal.system.Daemons;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.internal.watch.SourceSet;
import dev.stagecraft.internal.watch.Watch;
import dev.stagecraft.internal.watch.WatchedProject;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The JVM of {@code playwright:watch}, whose classpath lacks the project's own classes. Its
 * arguments are pairs such as {@code test.source=<folder>}. Its input has a letter for each
 * command.
 */
public final class WatchMain {
  /** How long teardown may take before the JVM is ended by force. */
  private static final Duration STOPPING_LIMIT = Duration.ofSeconds(60);

  private final Fork fork;
  private final Watch watch;
  private final CountDownLatch finished = new CountDownLatch(1);

  private WatchMain(Fork fork) {
    this.fork = fork;
    WatchedProject project =
        new WatchedProject(
            sourceSet("main"),
            sourceSet("test"),
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .toList(),
            fork.folder().resolve("watch"));
    StuckHandler endTheJvm =
        (attempt, thread, timeout) ->
            halt("\"" + attempt.title() + "\" ignored its timeout and every interrupt.");
    this.watch =
        new Watch(
            project,
            fork.properties(),
            fork.console(),
            runner -> {
              runner.provide(StuckHandler.class, endTheJvm);
              noteProgress();
            });
  }

  public static void main(String[] args) {
    Fork.main(args, fork -> new WatchMain(fork).run());
  }

  private int run() {
    InputStream fromSupervisor = System.in;
    System.setIn(InputStream.nullInputStream());
    Daemons.start("supervisor-input", () -> listen(fromSupervisor));
    Runtime.getRuntime().addShutdownHook(new Thread(this::shuttingDown, "stagecraft-shutdown"));
    if (values("runAtStart").contains("true")) {
      watch.command(Watch.Command.ALL);
    }
    try {
      watch.run();
      fork.conclude(Conclusion.EndState.QUIT, "");
      return 0;
    } catch (IOException | InterruptedException e) {
      fork.conclude(Conclusion.EndState.ERROR, "The watch cannot go on: " + e);
      return 2;
    } finally {
      finished.countDown();
    }
  }

  /** Anything but a command's letter, or the pipe's closing, asks for the end. */
  private void listen(InputStream fromSupervisor) {
    Map<Integer, Watch.Command> commands =
        Map.of(
            (int) 'r',
            Watch.Command.AGAIN,
            (int) 'a',
            Watch.Command.ALL,
            (int) 'f',
            Watch.Command.FAILED);
    try {
      for (Watch.Command command = commands.get(fromSupervisor.read());
          command != null;
          command = commands.get(fromSupervisor.read())) {
        watch.command(command);
      }
    } catch (IOException e) {
      Log.warn("Lost the connection to the build: " + e.getMessage());
    }
    quit();
  }

  private void shuttingDown() {
    if (finished.getCount() == 0) {
      return;
    }
    if (Thread.getAllStackTraces().values().stream()
        .flatMap(Stream::of)
        .anyMatch(ForkWatchdog::isExit)) {
      halt("A test called System.exit.");
    }
    quit();
  }

  private void quit() {
    watch.command(Watch.Command.QUIT);
    try {
      if (!finished.await(STOPPING_LIMIT.toMillis(), TimeUnit.MILLISECONDS)) {
        halt("The teardown did not end.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The supervisor replaces a JVM that dies only if it has got as far as running tests. */
  private void noteProgress() {
    try {
      Files.write(
          fork.recoveryLogFile(),
          new byte[] {'\n'},
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot write to " + fork.folder() + ": " + IoFailures.describe(e) + ".", e);
    }
  }

  private void halt(String reason) {
    Log.warn(reason);
    fork.halt();
  }

  private SourceSet sourceSet(String name) {
    return new SourceSet(
        paths(name + ".source"),
        paths(name + ".resource"),
        paths(name + ".built").get(0),
        values(name + ".option"),
        paths(name + ".processor"));
  }

  private List<Path> paths(String key) {
    return values(key).stream().map(Path::of).toList();
  }

  private List<String> values(String key) {
    return fork.arguments().stream()
        .filter(pair -> pair.startsWith(key + "="))
        .map(pair -> pair.substring(key.length() + 1))
        .toList();
  }
}
