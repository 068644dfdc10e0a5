package dev.stagecraft.internal.builtin;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import dev.stagecraft.Teardown;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptObserver;
import dev.stagecraft.internal.attempt.Services;
import dev.stagecraft.internal.attempt.TimeoutFailure;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.driver.Driver;
import java.nio.file.Path;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps drivers and their browsers alive from one run to the next, for a watch. A run that is given
 * none starts and ends its own.
 */
public final class WarmBrowsers implements AutoCloseable {
  private final Deque<KeptDriver> idle = new ConcurrentLinkedDeque<>();

  /** Returns a driver for the attempt's worker, which {@code teardown} ends or keeps. */
  static Driver driver(Attempt attempt, Teardown teardown, Supplier<Driver> start) {
    Optional<WarmBrowsers> warm = attempt.runServices().find(WarmBrowsers.class);
    if (warm.isEmpty()) {
      return teardown.closing(start.get());
    }
    KeptDriver kept = warm.get().takeIdle().orElseGet(() -> new KeptDriver(start.get()));
    Services worker = attempt.workerContext().workerServices();
    worker.get(KeptDriver.class, () -> kept);
    teardown.add(
        () ->
            warm.get()
                .giveBack(
                    kept,
                    worker.find(WorkerHealth.class).flatMap(WorkerHealth::trouble).isEmpty()));
    return kept.driver;
  }

  /**
   * Returns the browser that the worker's driver has kept if it was opened with equal options, else
   * a new one.
   */
  static Browser browser(Attempt attempt, Supplier<Browser> open, @Nullable Object... options) {
    return keptBy(attempt).map(kept -> kept.browser(describe(options), open)).orElseGet(open);
  }

  /** Closes a browser, or only its contexts if it is being kept. */
  static void release(Services worker, Browser browser) {
    if (worker.find(KeptDriver.class).filter(kept -> browser.equals(kept.browser)).isPresent()) {
      browser.contexts().forEach(BrowserContext::close);
    } else {
      browser.close();
    }
  }

  /**
   * Notes that a test may have left something in its driver, such as a selector engine or a
   * browser.
   */
  static void doNotKeep(Attempt attempt) {
    keptBy(attempt).ifPresent(kept -> kept.unusable = true);
  }

  @Override
  public void close() {
    for (KeptDriver kept = idle.poll(); kept != null; kept = idle.poll()) {
      kept.driver.close();
    }
  }

  private static Optional<KeptDriver> keptBy(Attempt attempt) {
    return attempt.workerContext().workerServices().find(KeptDriver.class);
  }

  private Optional<KeptDriver> takeIdle() {
    for (KeptDriver kept = idle.poll(); kept != null; kept = idle.poll()) {
      if (kept.reset()) {
        return Optional.of(kept);
      }
      kept.driver.close();
    }
    return Optional.empty();
  }

  private void giveBack(KeptDriver kept, boolean healthy) {
    if (healthy && !kept.unusable) {
      idle.push(kept);
    } else {
      kept.driver.close();
    }
  }

  /** Playwright's options have no {@code equals}. */
  private static String describe(@Nullable Object... options) {
    JsonSerializer<Path> asText = (path, type, context) -> new JsonPrimitive(path.toString());
    return new GsonBuilder()
        .registerTypeHierarchyAdapter(Path.class, asText)
        .create()
        .toJson(options);
  }

  private static final class KeptDriver implements AttemptObserver {
    final Driver driver;
    @Nullable Browser browser;
    String options = "";
    volatile boolean unusable;

    KeptDriver(Driver driver) {
      this.driver = driver;
    }

    Browser browser(String wanted, Supplier<Browser> open) {
      if (browser != null && !(options.equals(wanted) && browser.isConnected())) {
        driver.closeOrKill(browser::close);
        browser = null;
      }
      if (browser == null) {
        browser = open.get();
        options = wanted;
      }
      return browser;
    }

    /**
     * Returns whether the driver answers. The round trip also delivers the event of a browser that
     * has disconnected.
     */
    boolean reset() {
      driver.closeOrKill(
          () -> {
            driver.playwright().selectors().setTestIdAttribute(Driver.TEST_ID_ATTRIBUTE);
            driver.playwright().request().newContext().dispose();
          });
      return driver.exitCode().isEmpty();
    }

    /** A worker that is replaced for a failure must not get the same browser again. */
    @Override
    public void attemptFinished(Attempt attempt) {
      unusable |=
          attempt.errors().stream().anyMatch(TimeoutFailure.class::isInstance)
              || (attempt.verdict().failed()
                  && attempt.settings().get(RunSettings.FRESH_WORKER_AFTER_FAILURE));
    }
  }
}
