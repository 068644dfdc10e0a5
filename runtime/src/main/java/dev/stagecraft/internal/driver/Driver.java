package dev.stagecraft.internal.driver;

import static java.util.stream.Collectors.joining;

import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.PlaywrightException;
import dev.stagecraft.internal.protocol.DriverProcess;
import dev.stagecraft.internal.system.Daemons;
import dev.stagecraft.internal.system.Processes;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A running Playwright driver, which unlike a {@link Playwright} can be watched and killed. */
public final class Driver implements AutoCloseable {
  /** What {@code getByTestId} looks at in a new driver. */
  public static final String TEST_ID_ATTRIBUTE = "data-testid";

  /** Playwright gives a browser 30 seconds to close before it kills it. */
  private static final Duration CLOSING_LIMIT = Duration.ofSeconds(35);

  /** The driver's objects are short-lived, and a small young heap saves a tenth of its work. */
  private static final String SMALL_YOUNG_HEAP = "--max-semi-space-size=4";

  private final Playwright playwright;
  private final @Nullable Process process;

  private Driver(Playwright playwright) {
    this.playwright = playwright;
    this.process = DriverProcess.of(playwright).orElse(null);
  }

  /** Starts a driver whose traces show the sources under {@code sourceRoots}. */
  public static Driver start(List<Path> sourceRoots) {
    DriverFiles.folder();
    DotlessI.avoid();
    Map<String, String> environment = new HashMap<>();
    // Playwright reads its property only where it unpacks the driver itself.
    environment.put(DriverFiles.NODE_VARIABLE, DriverFiles.node().toAbsolutePath().toString());
    // Of two such flags the later counts, which is the user's.
    environment.put(
        "NODE_OPTIONS", SMALL_YOUNG_HEAP + " " + System.getenv().getOrDefault("NODE_OPTIONS", ""));
    if (!sourceRoots.isEmpty()) {
      environment.put(
          "PLAYWRIGHT_JAVA_SRC",
          sourceRoots.stream().map(Path::toString).collect(joining(File.pathSeparator)));
    }
    return new Driver(Playwright.create(new Playwright.CreateOptions().setEnv(environment)));
  }

  public Playwright playwright() {
    return playwright;
  }

  /** Empty if this version of Playwright does not give it away. */
  public Optional<Process> process() {
    return Optional.ofNullable(process);
  }

  /** Empty while the process runs, or if that cannot be known. */
  public Optional<Integer> exitCode() {
    return process().filter(ended -> !ended.isAlive()).map(Process::exitValue);
  }

  /** Kills the driver and its browsers. Calls that wait for it then fail. */
  public void kill() {
    process().map(Process::toHandle).ifPresent(Processes::killTree);
  }

  /** Closes something of this driver's. A driver that does not answer is killed. */
  public void closeOrKill(Runnable close) {
    Thread watchdog = Daemons.after(CLOSING_LIMIT, "driver-watchdog", this::kill);
    try {
      close.run();
    } catch (PlaywrightException e) {
      kill();
    } finally {
      watchdog.interrupt();
    }
  }

  @Override
  public void close() {
    closeOrKill(playwright::close);
    if (exitCode().isEmpty()) {
      kill();
    }
  }
}
