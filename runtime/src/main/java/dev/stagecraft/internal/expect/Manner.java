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
public record Manner(
    boolean negated,
    boolean soft,
    @Nullable String message,
    @Nullable Duration timeout,
    @Nullable Duration usualTimeout,
    List<Duration> intervals) {
  public static final Manner DEFAULT = new Manner(false, false, null, null, null, List.of());

  public Manner negate() {
    return new Manner(!negated, soft, message, timeout, usualTimeout, intervals);
  }

  public Manner withSoft(boolean soft) {
    return new Manner(negated, soft, message, timeout, usualTimeout, intervals);
  }

  public Manner withMessage(String message) {
    return new Manner(negated, soft, message, timeout, usualTimeout, intervals);
  }

  public Manner withTimeout(Duration timeout) {
    return new Manner(
        negated, soft, message, Durations.checkedTimeout(timeout), usualTimeout, intervals);
  }

  public Manner withUsualTimeout(Duration usualTimeout) {
    return new Manner(
        negated, soft, message, timeout, Durations.checkedTimeout(usualTimeout), intervals);
  }

  public Manner withIntervals(List<Duration> intervals) {
    if (intervals.isEmpty() || intervals.stream().anyMatch(Duration::isNegative)) {
      throw new IllegalArgumentException(
          "The intervals must be at least one pause, none of them negative, but are "
              + intervals
              + ".");
    }
    return new Manner(negated, soft, message, timeout, usualTimeout, intervals);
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
  public void judge(Runnable assertion) {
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
