package dev.stagecraft.expect;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.stagecraft.internal.expect.AssertionOptions;
import dev.stagecraft.internal.expect.Asymmetric;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.assertj.core.api.Condition;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/**
 * Where assertions start. Matchers have the names that they have in Playwright's Node runner.
 *
 * <pre>{@code
 * expect(locator).not().toBeVisible();
 * expect(order).toMatchObject(Map.of("id", Expect.any(Number.class)));
 * Expect.soft(locator).toHaveText("Paid");
 * Expect.poll(() -> api.jobStatus()).toBe("done");
 * }</pre>
 *
 * <p>A soft assertion's failure fails the test but lets it go on. Outside a Stagecraft test,
 * assertions have their default settings and soft ones throw.
 */
public final class Expect {
  private static final ConfiguredExpect USUAL = new ConfiguredExpect(AssertionOptions.DEFAULT);
  private static final ConfiguredExpect SOFT =
      new ConfiguredExpect(AssertionOptions.DEFAULT.withSoft(true));

  private Expect() {}

  /** Starts an assertion about the elements that a locator finds. */
  public static LocatorExpectation expect(Locator locator) {
    return USUAL.expect(locator);
  }

  /** Starts an assertion about the elements that a locator finds, with a message. */
  public static LocatorExpectation expect(Locator locator, String message) {
    return expect(locator).withMessage(message);
  }

  /** Starts an assertion about a page. */
  public static PageExpectation expect(Page page) {
    return USUAL.expect(page);
  }

  /** Starts an assertion about a page, with a message. */
  public static PageExpectation expect(Page page, String message) {
    return expect(page).withMessage(message);
  }

  /** Starts an assertion about a response to an API request. */
  public static ResponseExpectation expect(APIResponse response) {
    return USUAL.expect(response);
  }

  /** Starts an assertion about a response to an API request, with a message. */
  public static ResponseExpectation expect(APIResponse response, String message) {
    return expect(response).withMessage(message);
  }

  /** Starts an assertion about a string. */
  public static StringExpectation expect(@Nullable String actual) {
    return USUAL.expect(actual);
  }

  /** Starts an assertion about a string, with a message. */
  public static StringExpectation expect(@Nullable String actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about an integer. */
  public static NumberExpectation<Integer> expect(@Nullable Integer actual) {
    return USUAL.expect(actual);
  }

  /** Starts an assertion about an integer, with a message. */
  public static NumberExpectation<Integer> expect(@Nullable Integer actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about a long. */
  public static NumberExpectation<Long> expect(@Nullable Long actual) {
    return USUAL.expect(actual);
  }

  /** Starts an assertion about a long, with a message. */
  public static NumberExpectation<Long> expect(@Nullable Long actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about a double. */
  public static NumberExpectation<Double> expect(@Nullable Double actual) {
    return USUAL.expect(actual);
  }

  /** Starts an assertion about a double, with a message. */
  public static NumberExpectation<Double> expect(@Nullable Double actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about a decimal. */
  public static NumberExpectation<BigDecimal> expect(@Nullable BigDecimal actual) {
    return USUAL.expect(actual);
  }

  /** Starts an assertion about a decimal, with a message. */
  public static NumberExpectation<BigDecimal> expect(@Nullable BigDecimal actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about any other number. */
  public static NumberExpectation<Number> expect(@Nullable Number actual) {
    return USUAL.expect(actual);
  }

  /** Starts an assertion about any other number, with a message. */
  public static NumberExpectation<Number> expect(@Nullable Number actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about bytes. */
  public static BytesExpectation expect(byte @Nullable [] actual) {
    return USUAL.expect(actual);
  }

  /** Starts an assertion about bytes, with a message. */
  public static BytesExpectation expect(byte @Nullable [] actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about a list. */
  public static <E extends @Nullable Object> CollectionExpectation<E, List<E>> expect(
      @Nullable List<E> actual) {
    return USUAL.expect(actual);
  }

  /** Starts an assertion about a list, with a message. */
  public static <E extends @Nullable Object> CollectionExpectation<E, List<E>> expect(
      @Nullable List<E> actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about any other collection. */
  public static <E extends @Nullable Object> CollectionExpectation<E, Collection<E>> expect(
      @Nullable Collection<E> actual) {
    return USUAL.expect(actual);
  }

  /** Starts an assertion about any other collection, with a message. */
  public static <E extends @Nullable Object> CollectionExpectation<E, Collection<E>> expect(
      @Nullable Collection<E> actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about an array. */
  public static <E extends @Nullable Object> CollectionExpectation<E, List<E>> expect(
      E @Nullable [] actual) {
    return USUAL.expect(actual);
  }

  /** Starts an assertion about an array, with a message. */
  public static <E extends @Nullable Object> CollectionExpectation<E, List<E>> expect(
      E @Nullable [] actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about how a future ends. */
  public static <T extends @Nullable Object> FutureExpectation<T> expect(Future<T> future) {
    return USUAL.expect(future);
  }

  /** Starts an assertion about how a future ends, with a message. */
  public static <T extends @Nullable Object> FutureExpectation<T> expect(
      Future<T> future, String message) {
    return expect(future).withMessage(message);
  }

  /** Starts an assertion about a block of code. */
  public static BlockExpectation expect(Executable block) {
    return USUAL.expect(block);
  }

  /** Starts an assertion about a block of code, with a message. */
  public static BlockExpectation expect(Executable block, String message) {
    return expect(block).withMessage(message);
  }

  /** Starts an assertion about any other value. */
  public static <T extends @Nullable Object> ObjectExpectation<T> expect(@Nullable T actual) {
    return USUAL.expect(actual);
  }

  /** Starts an assertion about any other value, with a message. */
  public static <T extends @Nullable Object> ObjectExpectation<T> expect(
      @Nullable T actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts a soft assertion about the elements that a locator finds. */
  public static LocatorExpectation soft(Locator locator) {
    return SOFT.expect(locator);
  }

  /** Starts a soft assertion about the elements that a locator finds, with a message. */
  public static LocatorExpectation soft(Locator locator, String message) {
    return soft(locator).withMessage(message);
  }

  /** Starts a soft assertion about a page. */
  public static PageExpectation soft(Page page) {
    return SOFT.expect(page);
  }

  /** Starts a soft assertion about a page, with a message. */
  public static PageExpectation soft(Page page, String message) {
    return soft(page).withMessage(message);
  }

  /** Starts a soft assertion about a response to an API request. */
  public static ResponseExpectation soft(APIResponse response) {
    return SOFT.expect(response);
  }

  /** Starts a soft assertion about a response to an API request, with a message. */
  public static ResponseExpectation soft(APIResponse response, String message) {
    return soft(response).withMessage(message);
  }

  /** Starts a soft assertion about a string. */
  public static StringExpectation soft(@Nullable String actual) {
    return SOFT.expect(actual);
  }

  /** Starts a soft assertion about a string, with a message. */
  public static StringExpectation soft(@Nullable String actual, String message) {
    return soft(actual).withMessage(message);
  }

  /** Starts a soft assertion about an integer. */
  public static NumberExpectation<Integer> soft(@Nullable Integer actual) {
    return SOFT.expect(actual);
  }

  /** Starts a soft assertion about an integer, with a message. */
  public static NumberExpectation<Integer> soft(@Nullable Integer actual, String message) {
    return soft(actual).withMessage(message);
  }

  /** Starts a soft assertion about a long. */
  public static NumberExpectation<Long> soft(@Nullable Long actual) {
    return SOFT.expect(actual);
  }

  /** Starts a soft assertion about a long, with a message. */
  public static NumberExpectation<Long> soft(@Nullable Long actual, String message) {
    return soft(actual).withMessage(message);
  }

  /** Starts a soft assertion about a double. */
  public static NumberExpectation<Double> soft(@Nullable Double actual) {
    return SOFT.expect(actual);
  }

  /** Starts a soft assertion about a double, with a message. */
  public static NumberExpectation<Double> soft(@Nullable Double actual, String message) {
    return soft(actual).withMessage(message);
  }

  /** Starts a soft assertion about a decimal. */
  public static NumberExpectation<BigDecimal> soft(@Nullable BigDecimal actual) {
    return SOFT.expect(actual);
  }

  /** Starts a soft assertion about a decimal, with a message. */
  public static NumberExpectation<BigDecimal> soft(@Nullable BigDecimal actual, String message) {
    return soft(actual).withMessage(message);
  }

  /** Starts a soft assertion about any other number. */
  public static NumberExpectation<Number> soft(@Nullable Number actual) {
    return SOFT.expect(actual);
  }

  /** Starts a soft assertion about any other number, with a message. */
  public static NumberExpectation<Number> soft(@Nullable Number actual, String message) {
    return soft(actual).withMessage(message);
  }

  /** Starts a soft assertion about bytes. */
  public static BytesExpectation soft(byte @Nullable [] actual) {
    return SOFT.expect(actual);
  }

  /** Starts a soft assertion about bytes, with a message. */
  public static BytesExpectation soft(byte @Nullable [] actual, String message) {
    return soft(actual).withMessage(message);
  }

  /** Starts a soft assertion about a list. */
  public static <E extends @Nullable Object> CollectionExpectation<E, List<E>> soft(
      @Nullable List<E> actual) {
    return SOFT.expect(actual);
  }

  /** Starts a soft assertion about a list, with a message. */
  public static <E extends @Nullable Object> CollectionExpectation<E, List<E>> soft(
      @Nullable List<E> actual, String message) {
    return soft(actual).withMessage(message);
  }

  /** Starts a soft assertion about any other collection. */
  public static <E extends @Nullable Object> CollectionExpectation<E, Collection<E>> soft(
      @Nullable Collection<E> actual) {
    return SOFT.expect(actual);
  }

  /** Starts a soft assertion about any other collection, with a message. */
  public static <E extends @Nullable Object> CollectionExpectation<E, Collection<E>> soft(
      @Nullable Collection<E> actual, String message) {
    return soft(actual).withMessage(message);
  }

  /** Starts a soft assertion about an array. */
  public static <E extends @Nullable Object> CollectionExpectation<E, List<E>> soft(
      E @Nullable [] actual) {
    return SOFT.expect(actual);
  }

  /** Starts a soft assertion about an array, with a message. */
  public static <E extends @Nullable Object> CollectionExpectation<E, List<E>> soft(
      E @Nullable [] actual, String message) {
    return soft(actual).withMessage(message);
  }

  /** Starts a soft assertion about how a future ends. */
  public static <T extends @Nullable Object> FutureExpectation<T> soft(Future<T> future) {
    return SOFT.expect(future);
  }

  /** Starts a soft assertion about how a future ends, with a message. */
  public static <T extends @Nullable Object> FutureExpectation<T> soft(
      Future<T> future, String message) {
    return soft(future).withMessage(message);
  }

  /** Starts a soft assertion about a block of code. */
  public static BlockExpectation soft(Executable block) {
    return SOFT.expect(block);
  }

  /** Starts a soft assertion about a block of code, with a message. */
  public static BlockExpectation soft(Executable block, String message) {
    return soft(block).withMessage(message);
  }

  /** Starts a soft assertion about any other value. */
  public static <T extends @Nullable Object> ObjectExpectation<T> soft(@Nullable T actual) {
    return SOFT.expect(actual);
  }

  /** Starts a soft assertion about any other value, with a message. */
  public static <T extends @Nullable Object> ObjectExpectation<T> soft(
      @Nullable T actual, String message) {
    return soft(actual).withMessage(message);
  }

  /** Returns an instance whose assertions are soft, as in {@code Expect.soft().poll(...)}. */
  public static ConfiguredExpect soft() {
    return SOFT;
  }

  /** Returns an instance with its own timeout, message or softness. */
  public static ConfiguredExpect configure(Consumer<ExpectOptions> changes) {
    return USUAL.configure(changes);
  }

  /**
   * Calls {@code supplier} until the matcher that follows passes or the timeout is reached. An
   * exception from the supplier ends it at once. Playwright's events are dispatched between calls.
   */
  public static <T extends @Nullable Object> ObjectExpectation<T> poll(Callable<T> supplier) {
    return poll(supplier, options -> {});
  }

  /** Like {@link #poll(Callable)}, with a message. */
  public static <T extends @Nullable Object> ObjectExpectation<T> poll(
      Callable<T> supplier, String message) {
    return poll(supplier).withMessage(message);
  }

  /** Like {@link #poll(Callable)}, with options. */
  public static <T extends @Nullable Object> ObjectExpectation<T> poll(
      Callable<T> supplier, Consumer<RetryOptions> options) {
    return USUAL.poll(supplier, options);
  }

  /** Runs a block until it passes, as {@link BlockExpectation#toPass()} says. */
  public static void toPass(Executable block) {
    expect(block).toPass();
  }

  /** Like {@link #toPass(Executable)}, with options. */
  public static void toPass(Executable block, Consumer<RetryOptions> options) {
    expect(block).toPass(options);
  }

  /** Stands for any value but null within {@code toEqual} and the other matchers of content. */
  public static Condition<Object> anything() {
    return Asymmetric.anything();
  }

  /** Stands for any instance of {@code type}. A JSON value is one of each type that can hold it. */
  public static Condition<Object> any(Class<?> type) {
    return Asymmetric.any(type);
  }

  /** Stands for an object with at least the properties of this map, record or JSON object. */
  public static Condition<Object> objectContaining(Object properties) {
    return Asymmetric.objectContaining(properties);
  }

  /** Stands for a collection or array with at least these elements, in any order. */
  public static Condition<Object> arrayContaining(Collection<?> elements) {
    return Asymmetric.arrayContaining(elements);
  }

  /** Like {@link #arrayContaining(Collection)}. */
  public static Condition<Object> arrayContaining(@Nullable Object... elements) {
    return arrayContaining(Arrays.asList(elements));
  }

  /** Stands for a collection or array whose every element equals {@code each}, often a matcher. */
  public static Condition<Object> arrayOf(@Nullable Object each) {
    return Asymmetric.arrayOf(each);
  }

  /** Stands for a string that contains {@code part}. */
  public static Condition<Object> stringContaining(String part) {
    return Asymmetric.stringContaining(part);
  }

  /** Stands for a string with a match anywhere in it. */
  public static Condition<Object> stringMatching(Pattern pattern) {
    return Asymmetric.stringMatching(pattern);
  }

  /** Stands for a string with a match of the regular expression anywhere in it. */
  public static Condition<Object> stringMatching(String regex) {
    return stringMatching(Pattern.compile(regex));
  }

  /** Stands for a number less than 0.005 from {@code expected}. */
  public static Condition<Object> closeTo(double expected) {
    return closeTo(expected, 2);
  }

  /** Stands for a number that agrees with {@code expected} to {@code digits} decimal places. */
  public static Condition<Object> closeTo(double expected, int digits) {
    return Asymmetric.closeTo(expected, digits);
  }
}
