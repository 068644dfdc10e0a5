package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.PlaywrightException;
import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.Teardown;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptObserver;
import dev.stagecraft.internal.attempt.Budget;
import dev.stagecraft.internal.attempt.TimeoutFailure;
import dev.stagecraft.internal.attempt.Work;
import dev.stagecraft.internal.driver.Driver;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Watches a worker's driver and browser, and says why they cannot be used any more. */
final class WorkerHealth implements AttemptObserver {
  private static final Duration PROBE_LIMIT = Duration.ofSeconds(10);

  private final Driver driver;
  private @Nullable Browser browser;
  private boolean remote;
  private @Nullable String cause;
  private String testIdAttribute = Driver.TEST_ID_ATTRIBUTE;

  private WorkerHealth(Driver driver) {
    this.driver = driver;
  }

  static void watch(Attempt attempt, Driver driver) {
    attempt
        .workerContext()
        .workerServices()
        .get(WorkerHealth.class, () -> new WorkerHealth(driver));
  }

  /** Empty if the user has replaced the {@code playwright} fixture with one of their own. */
  static Optional<WorkerHealth> of(Attempt attempt) {
    return attempt.workerContext().workerServices().find(WorkerHealth.class);
  }

  /** Watches a browser until it is closed by the returned action. */
  Teardown.Action watch(Browser opened, boolean isRemote, Runnable close) {
    browser = opened;
    remote = isRemote;
    return () -> {
      browser = null;
      driver.closeOrKill(close);
    };
  }

  /** Applies the one option that Playwright keeps for a whole driver. */
  void beforeUse(Attempt attempt) {
    String wanted =
        attempt
            .workerContext()
            .knownOption(BuiltinOptions.TEST_ID_ATTRIBUTE)
            .orElse(testIdAttribute);
    if (!wanted.equals(testIdAttribute)) {
      testIdAttribute = wanted;
      driver.playwright().selectors().setTestIdAttribute(wanted);
    }
  }

  /** Marks the worker as unfit for further tests. */
  void markUnusable(String reason) {
    cause = Objects.requireNonNullElse(cause, reason);
  }

  /**
   * Finds out whether the driver answers, and kills one that does not, as all would wait for it.
   */
  void probe(Attempt attempt) {
    if (cause != null) {
      return;
    }
    try {
      attempt
          .time()
          .spend(
              new Budget("Probe", PROBE_LIMIT),
              Work.of(
                  () ->
                      WorkerConnections.of(attempt)
                          .despiteHandlers(
                              attempt,
                              () -> driver.playwright().request().newContext().dispose())));
    } catch (TimeoutFailure e) {
      markUnusable(
          "Playwright's driver did not answer for "
              + PROBE_LIMIT.toSeconds()
              + " seconds, so it was killed.");
      driver.kill();
    } catch (RuntimeException e) {
      markUnusable(whatDied().orElse("The connection to Playwright's driver broke."));
    }
  }

  Optional<String> trouble() {
    return Optional.ofNullable(cause).or(this::whatDied);
  }

  @Override
  public void bodyFinished(Attempt attempt) {
    // The round trip also delivers the event of a browser that has disconnected.
    if (attempt.errors().stream()
        .anyMatch(
            error -> error instanceof TimeoutFailure || error instanceof PlaywrightException)) {
      probe(attempt);
    }
    MisuseHints.explainBody(attempt, this);
  }

  @Override
  public Optional<String> diagnose(Attempt attempt) {
    if (attempt.errors().stream().anyMatch(TimeoutFailure.class::isInstance)) {
      probe(attempt);
    }
    return trouble().map(reason -> reason + " The next test gets a new worker.");
  }

  private Optional<String> whatDied() {
    if (driver.exitCode().isPresent()) {
      return driver
          .exitCode()
          .map(code -> "Playwright's driver process died, with exit code " + code + ".");
    }
    if (browser != null && !browser.isConnected()) {
      return Optional.of(
          remote
              ? "The connection to the remote browser dropped."
              : "The browser crashed, was killed or was closed during this test.");
    }
    return Optional.empty();
  }
}
