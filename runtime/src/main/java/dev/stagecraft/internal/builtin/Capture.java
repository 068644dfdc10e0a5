package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.PlaywrightException;
import dev.stagecraft.RecordingMode;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.Budget;
import dev.stagecraft.internal.attempt.TimeoutFailure;
import dev.stagecraft.internal.attempt.Work;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/**
 * Records traces, screenshots and videos on a separate time budget. If that fails, the test does
 * not.
 */
final class Capture {
  private static final Duration LIMIT = Duration.ofSeconds(30);

  private Capture() {}

  /** Returns whether it worked: it does not once the page, browser or driver is gone. */
  static boolean quietly(Attempt attempt, Runnable capture) {
    return quietly(
            attempt,
            LIMIT,
            () -> {
              capture.run();
              return true;
            })
        .isPresent();
  }

  /** Returns the result, or nothing if Playwright failed or {@code limit} passed. */
  static <T> Optional<T> quietly(Attempt attempt, Duration limit, Supplier<T> work) {
    AtomicReference<T> result = new AtomicReference<>();
    try {
      attempt
          .time()
          .spend(
              new Budget("Capture", limit),
              Work.of(
                  () ->
                      WorkerConnections.of(attempt)
                          .despiteHandlers(attempt, () -> result.set(work.get()))));
      return Optional.ofNullable(result.get());
    } catch (PlaywrightException | TimeoutFailure e) {
      return Optional.empty();
    }
  }

  /** Whether an attempt records in this mode. */
  static boolean records(RecordingMode mode, Attempt attempt) {
    return switch (mode) {
      case OFF -> false;
      case ON, RETAIN_ON_FAILURE, RETAIN_ON_FAILURE_AND_RETRIES -> true;
      case ON_FIRST_RETRY -> attempt.retry() == 1;
      case ON_ALL_RETRIES -> attempt.retry() > 0;
      case RETAIN_ON_FIRST_FAILURE -> attempt.retry() == 0;
    };
  }

  /** Whether an attempt, as it stands, keeps what it recorded. A class's hook does if it failed. */
  static boolean keeps(RecordingMode mode, Attempt attempt) {
    boolean always =
        switch (mode) {
          case RETAIN_ON_FAILURE, RETAIN_ON_FIRST_FAILURE -> false;
          case RETAIN_ON_FAILURE_AND_RETRIES -> attempt.retry() > 0;
          default -> true;
        };
    return attempt.verdict().needsEvidence() || (always && !attempt.test().isHook());
  }
}
