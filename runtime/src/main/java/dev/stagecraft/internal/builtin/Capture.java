package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.PlaywrightException;
import dev.stagecraft.RecordingMode;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.Budget;
import dev.stagecraft.internal.attempt.TimeoutFailure;
import dev.stagecraft.internal.attempt.Work;
import java.time.Duration;

/** Collects evidence on time of its own, without ever being the reason that a test fails. */
final class Capture {
  private static final Duration LIMIT = Duration.ofSeconds(30);

  private Capture() {}

  /** Returns whether it worked: it does not once the page, browser or driver is gone. */
  static boolean quietly(Attempt attempt, Runnable capture) {
    try {
      return attempt.time().spend(new Budget("Capture", LIMIT), Work.of(capture::run));
    } catch (PlaywrightException | TimeoutFailure e) {
      return false;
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
