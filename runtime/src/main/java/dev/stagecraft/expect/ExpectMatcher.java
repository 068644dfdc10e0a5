package dev.stagecraft.expect;

import org.jspecify.annotations.Nullable;

/**
 * A matcher of your own, used as {@code expect(value).to(matcher)}. It checks the value once and
 * says what it found; negation, softness, the message and retrying are added around it.
 *
 * <pre>{@code
 * static ExpectMatcher<Locator> haveAmount(int amount) {
 *   return locator -> {
 *     String actual = locator.getAttribute("data-amount");
 *     return new ExpectMatcher.Result(
 *         String.valueOf(amount).equals(actual), "an amount of", amount, actual);
 *   };
 * }
 * }</pre>
 *
 * <p>It is asked again until it passes or the timeout is reached if the subject is a page, a
 * locator or polled, if the assertion has a timeout of its own, or if it {@link #retries()}.
 * Otherwise it is asked once. An exception from it ends the assertion, except under {@code poll}.
 *
 * @param <T> the type of the values that it judges
 */
@FunctionalInterface
public interface ExpectMatcher<T extends @Nullable Object> {
  /**
   * What a matcher saw. A failure reads "Expected: [not] <i>relation expected</i>" and "Received:
   * <i>actual</i>".
   *
   * @param pass whether the value is as the matcher says, whether or not the assertion is negated
   * @param relation the words before the expected value, such as "an amount of"; may be empty
   * @param expected what the matcher wants
   * @param actual what it found
   */
  record Result(
      boolean pass, String relation, @Nullable Object expected, @Nullable Object actual) {}

  /** Looks at the value once, without waiting for it to change. */
  Result match(T actual);

  /** Whether to retry on any subject, because what this looks at changes over time. */
  default boolean retries() {
    return false;
  }

  /** Returns {@code matcher} as one that {@link #retries()}. */
  static <T extends @Nullable Object> ExpectMatcher<T> retrying(ExpectMatcher<T> matcher) {
    return new ExpectMatcher<>() {
      @Override
      public Result match(T actual) {
        return matcher.match(actual);
      }

      @Override
      public boolean retries() {
        return true;
      }
    };
  }
}
