package dev.stagecraft.internal.driver;

import static java.util.stream.Collectors.joining;

import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.PlaywrightException;
import dev.stagecraft.internal.system.Daemons;
import dev.stagecraft.internal.system.Processes;
import java.io.File;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A running Playwright driver, which unlike a {@link Playwright} can be watched and killed. */
public final class Driver implements AutoCloseable {
  /** What {@code getByTestId} looks at in a new driver. */
  public static final String TEST_ID_ATTRIBUTE = "data-testid";

  /** Playwright gives a browser 30 seconds to close before it kills it. */
  private static final Duration CLOSING_LIMIT = Duration.ofSeconds(35);

  /** The driver's garbage dies young, and reusing a little memory spares a tenth of its work. */
  private static final String SMALL_YOUNG_HEAP = "--max-semi-space-size=4";

  private final Playwright playwright;
  private final Process process;

  private Driver(Playwright playwright) {
    this.playwright = playwright;
    this.process = processOf(playwright);
  }

  /** Starts a driver whose traces show the sources under {@code sourceRoots}. */
  public static Driver start(List<Path> sourceRoots) {
    DriverFiles.folder();
    DotlessI.avoid();
    Map<String, String> environment = new HashMap<>();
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

  public Process process() {
    return process;
  }

  /** Kills the driver and its browsers. Calls that wait for it then fail. */
  public void kill() {
    Processes.killTree(process.toHandle());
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
    if (process.isAlive()) {
      kill();
    }
  }

  /**
   * The one place that reaches past Playwright's public API, which has no handle on its process.
   */
  private static Process processOf(Playwright playwright) {
    try {
      Field field = playwright.getClass().getDeclaredField("driverProcess");
      field.setAccessible(true);
      return (Process) field.get(playwright);
    } catch (ReflectiveOperationException e) {
      playwright.close();
      throw new IllegalStateException(
          "This version of Playwright is not supported; use the one that stagecraft-runtime brings.",
          e);
    }
  }
}
