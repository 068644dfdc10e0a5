package dev.stagecraft.internal.expect;

import com.microsoft.playwright.PlaywrightException;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.config.ExpectSettings;
import dev.stagecraft.internal.config.Setting;
import dev.stagecraft.internal.text.Durations;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How an assertion is made, whatever it is about.
 *
 * @param negated whether it expects the opposite
 * @param soft whether a failure is recorded instead of thrown
 * @param message the user's words, which head a failure
 * @param timeout this assertion's own, if it has one; zero for no limit
 * @param usualTimeout that of the configured instance that made it, if that has one
 * @param intervals the pauses between tries; empty for the default ones
 */
public record AssertionOptions(
    boolean negated,
    boolean soft,
    @Nullable String message,
    @Nullable Duration timeout,
    @Nullable Duration usualTimeout,
    List<Duration> intervals) {
  public static final AssertionOptions DEFAULT =
      new AssertionOptions(false, false, null, null, null, List.of());

  public AssertionOptions negate() {
    return new AssertionOptions(!negated, soft, message, timeout, usualTimeout, intervals);
  }

  public AssertionOptions withSoft(boolean soft) {
    return new AssertionOptions(negated, soft, message, timeout, usualTimeout, intervals);
  }

  public AssertionOptions withMessage(String message) {
    return new AssertionOptions(negated, soft, message, timeout, usualTimeout, intervals);
  }

  public AssertionOptions withTimeout(Duration timeout) {
    return new AssertionOptions(
        negated, soft, message, Durations.checkedTimeout(timeout), usualTimeout, intervals);
  }

  public AssertionOptions withUsualTimeout(Duration usualTimeout) {
    return new AssertionOptions(
        negated, soft, message, timeout, Durations.checkedTimeout(usualTimeout), intervals);
  }

  public AssertionOptions withIntervals(List<Duration> intervals) {
    if (intervals.isEmpty() || intervals.stream().anyMatch(Duration::isNegative)) {
      throw new IllegalArgumentException(
          "The intervals must be at least one pause, none of them negative, but are "
              + intervals
              + ".");
    }
    return new AssertionOptions(negated, soft, message, timeout, usualTimeout, intervals);
  }

  /** How long a retrying assertion waits; zero for no limit. */
  public Duration timeLimit() {
    return Optional.ofNullable(timeout)
        .or(() -> Optional.ofNullable(usualTimeout))
        .or(() -> configured(ExpectSettings.TIMEOUT))
        .orElseThrow();
  }

  /** Returns a setting of the running test's project, or its default outside a test. */
  public static <T> Optional<T> configured(Setting<T> setting) {
    return Attempt.current()
        .map(attempt -> attempt.settings().find(setting))
        .orElseGet(setting::fallback);
  }

  /** Runs an assertion, and throws its failure or, if this is soft, records it. */
  void judge(Runnable assertion) {
    try {
      assertion.run();
    } catch (AssertionError | PlaywrightException failure) {
      if (!soft || Tries.endsTheTest(failure)) {
        throw failure;
      }
      Tries.recordSoftFailure(failure);
    }
  }

  /** Returns a failure's message, such as "expect(page).not().toHaveURL() failed" and the body. */
  public String describe(String subject, String matcher, String body) {
    return (message == null || message.isBlank() ? "" : message + "\n\n")
        + subject
        + (negated ? ".not()." : ".")
        + matcher
        + "() failed\n\n"
        + body.strip();
  }
}
