package dev.stagecraft.expect;

import dev.stagecraft.internal.expect.AssertionOptions;
import java.time.Duration;
import java.util.List;

/** The options of one {@code poll} or {@code toPass}. */
public final class RetryOptions {
  AssertionOptions assertionOptions;

  RetryOptions(AssertionOptions assertionOptions) {
    this.assertionOptions = assertionOptions;
  }

  /** Sets how long it tries; zero for as long as the test has time. */
  public RetryOptions timeout(Duration timeout) {
    assertionOptions = assertionOptions.withTimeout(timeout);
    return this;
  }

  /** Sets the pauses between tries, the last one repeating; 100, 250, 500, 1000 ms by default. */
  public RetryOptions intervals(Duration... pauses) {
    assertionOptions = assertionOptions.withIntervals(List.of(pauses));
    return this;
  }

  /** Sets the words that head a failure. */
  public RetryOptions message(String message) {
    assertionOptions = assertionOptions.withMessage(message);
    return this;
  }
}
