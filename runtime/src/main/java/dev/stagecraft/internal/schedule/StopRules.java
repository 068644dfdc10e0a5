package dev.stagecraft.internal.schedule;

import dev.stagecraft.report.RunResult;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Whether the run has been stopped early, and for whom that holds. */
public final class StopRules {
  /** Why a run stopped, and the status that this gives it. */
  public record Stop(RunResult.Status status, String reason) {}

  private final int maxFailures;
  private final Consumer<Stop> onStop;
  private final Set<String> failedTests = ConcurrentHashMap.newKeySet();
  private final AtomicReference<@Nullable Stop> stop = new AtomicReference<>();

  /** Makes rules under which {@code maxFailures} failed tests stop the run, unless it is 0. */
  public StopRules(int maxFailures, Consumer<Stop> onStop) {
    this.maxFailures = maxFailures;
    this.onStop = onStop;
  }

  /** Stops the run. Only an interrupt replaces an earlier stop. */
  public void stop(RunResult.Status status, String reason) {
    Stop next = new Stop(status, reason);
    Predicate<@Nullable Stop> gives =
        earlier -> earlier == null || (isInterrupt(next) && !isInterrupt(earlier));
    if (gives.test(stop.getAndUpdate(earlier -> gives.test(earlier) ? next : earlier))) {
      onStop.accept(next);
    }
  }

  /** Counts a test that has failed and has no retry left. */
  public void testFailed(String resultId) {
    failedTests.add(resultId);
    if (limitsFailures() && failedTests.size() >= maxFailures) {
      stop(RunResult.Status.FAILED, "maxFailures (" + maxFailures + ") is reached");
    }
  }

  public boolean limitsFailures() {
    return maxFailures > 0;
  }

  public Optional<RunResult.Status> status() {
    return Optional.ofNullable(stop.get()).map(Stop::status);
  }

  /** Why no test may run, if so. Only an interrupt stops a project that cleans up. */
  public Optional<String> reason(boolean cleansUp) {
    return Optional.ofNullable(stop.get())
        .filter(found -> !cleansUp || isInterrupt(found))
        .map(Stop::reason);
  }

  private static boolean isInterrupt(Stop stop) {
    return stop.status() == RunResult.Status.INTERRUPTED;
  }
}
