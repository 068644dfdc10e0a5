package dev.stagecraft.expect;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.stagecraft.internal.expect.AssertionOptions;
import dev.stagecraft.internal.expect.Subject;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/**
 * {@link Expect} with its own timeout, message or softness. It is immutable, so a constant can hold
 * it.
 */
public final class ConfiguredExpect {
  private final AssertionOptions assertionOptions;

  ConfiguredExpect(AssertionOptions assertionOptions) {
    this.assertionOptions = assertionOptions;
  }

  /** Returns another instance with further changes; this one stays as it is. */
  public ConfiguredExpect configure(Consumer<ExpectOptions> changes) {
    return new ConfiguredExpect(
        Expectation.edited(new ExpectOptions(assertionOptions), changes).assertionOptions);
  }

  /** Starts an assertion about the elements that a locator finds. */
  public LocatorExpectation expect(Locator locator) {
    return new LocatorExpectation(Subject.of(assertionOptions, locator));
  }

  /** Starts an assertion about the elements that a locator finds, with a message. */
  public LocatorExpectation expect(Locator locator, String message) {
    return expect(locator).withMessage(message);
  }

  /** Starts an assertion about a page. */
  public PageExpectation expect(Page page) {
    return new PageExpectation(Subject.of(assertionOptions, page));
  }

  /** Starts an assertion about a page, with a message. */
  public PageExpectation expect(Page page, String message) {
    return expect(page).withMessage(message);
  }

  /** Starts an assertion about a response to an API request. */
  public ResponseExpectation expect(APIResponse response) {
    return new ResponseExpectation(Subject.of(assertionOptions, response));
  }

  /** Starts an assertion about a response to an API request, with a message. */
  public ResponseExpectation expect(APIResponse response, String message) {
    return expect(response).withMessage(message);
  }

  /** Starts an assertion about a string. */
  public StringExpectation expect(@Nullable String actual) {
    return new StringExpectation(Subject.of(assertionOptions, actual));
  }

  /** Starts an assertion about a string, with a message. */
  public StringExpectation expect(@Nullable String actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about an integer. */
  public NumberExpectation<Integer> expect(@Nullable Integer actual) {
    return new NumberExpectation<>(Subject.of(assertionOptions, actual));
  }

  /** Starts an assertion about an integer, with a message. */
  public NumberExpectation<Integer> expect(@Nullable Integer actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about a long. */
  public NumberExpectation<Long> expect(@Nullable Long actual) {
    return new NumberExpectation<>(Subject.of(assertionOptions, actual));
  }

  /** Starts an assertion about a long, with a message. */
  public NumberExpectation<Long> expect(@Nullable Long actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about a double. */
  public NumberExpectation<Double> expect(@Nullable Double actual) {
    return new NumberExpectation<>(Subject.of(assertionOptions, actual));
  }

  /** Starts an assertion about a double, with a message. */
  public NumberExpectation<Double> expect(@Nullable Double actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about a decimal. */
  public NumberExpectation<BigDecimal> expect(@Nullable BigDecimal actual) {
    return new NumberExpectation<>(Subject.of(assertionOptions, actual));
  }

  /** Starts an assertion about a decimal, with a message. */
  public NumberExpectation<BigDecimal> expect(@Nullable BigDecimal actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about any other number. */
  public NumberExpectation<Number> expect(@Nullable Number actual) {
    return new NumberExpectation<>(Subject.of(assertionOptions, actual));
  }

  /** Starts an assertion about any other number, with a message. */
  public NumberExpectation<Number> expect(@Nullable Number actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about bytes. */
  public BytesExpectation expect(byte @Nullable [] actual) {
    return new BytesExpectation(Subject.of(assertionOptions, actual));
  }

  /** Starts an assertion about bytes, with a message. */
  public BytesExpectation expect(byte @Nullable [] actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about a list. */
  public <E extends @Nullable Object> CollectionExpectation<E, List<E>> expect(
      @Nullable List<E> actual) {
    return new CollectionExpectation<>(Subject.of(assertionOptions, actual));
  }

  /** Starts an assertion about a list, with a message. */
  public <E extends @Nullable Object> CollectionExpectation<E, List<E>> expect(
      @Nullable List<E> actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about any other collection. */
  public <E extends @Nullable Object> CollectionExpectation<E, Collection<E>> expect(
      @Nullable Collection<E> actual) {
    return new CollectionExpectation<>(Subject.of(assertionOptions, actual));
  }

  /** Starts an assertion about any other collection, with a message. */
  public <E extends @Nullable Object> CollectionExpectation<E, Collection<E>> expect(
      @Nullable Collection<E> actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about an array. */
  public <E extends @Nullable Object> CollectionExpectation<E, List<E>> expect(
      E @Nullable [] actual) {
    return new CollectionExpectation<>(
        Subject.of(assertionOptions, actual == null ? null : Arrays.asList(actual)));
  }

  /** Starts an assertion about an array, with a message. */
  public <E extends @Nullable Object> CollectionExpectation<E, List<E>> expect(
      E @Nullable [] actual, String message) {
    return expect(actual).withMessage(message);
  }

  /** Starts an assertion about how a future ends. */
  public <T extends @Nullable Object> FutureExpectation<T> expect(Future<T> future) {
    return new FutureExpectation<>(Subject.of(assertionOptions, future));
  }

  /** Starts an assertion about how a future ends, with a message. */
  public <T extends @Nullable Object> FutureExpectation<T> expect(
      Future<T> future, String message) {
    return expect(future).withMessage(message);
  }

  /** Starts an assertion about a block of code. */
  public BlockExpectation expect(Executable block) {
    return new BlockExpectation(Subject.of(assertionOptions, block));
  }

  /** Starts an assertion about a block of code, with a message. */
  public BlockExpectation expect(Executable block, String message) {
    return expect(block).withMessage(message);
  }

  /** Starts an assertion about any other value. */
  public <T extends @Nullable Object> ObjectExpectation<T> expect(@Nullable T actual) {
    return new ObjectExpectation<>(Subject.of(assertionOptions, actual));
  }

  /** Starts an assertion about any other value, with a message. */
  public <T extends @Nullable Object> ObjectExpectation<T> expect(
      @Nullable T actual, String message) {
    return expect(actual).withMessage(message);
  }

  /**
   * Calls {@code supplier} until the matcher that follows passes or the timeout is reached. An
   * exception from the supplier ends it at once. Playwright's events are dispatched between calls.
   */
  public <T extends @Nullable Object> ObjectExpectation<T> poll(Callable<T> supplier) {
    return poll(supplier, options -> {});
  }

  /** Like {@link #poll(Callable)}, with a message. */
  public <T extends @Nullable Object> ObjectExpectation<T> poll(
      Callable<T> supplier, String message) {
    return poll(supplier).withMessage(message);
  }

  /** Like {@link #poll(Callable)}, with options. */
  public <T extends @Nullable Object> ObjectExpectation<T> poll(
      Callable<T> supplier, Consumer<RetryOptions> options) {
    AssertionOptions chosen =
        Expectation.edited(new RetryOptions(assertionOptions), options).assertionOptions;
    return new ObjectExpectation<>(Subject.polling(chosen, supplier));
  }

  /** Runs a block until it passes, as {@link BlockExpectation#toPass()} says. */
  public void toPass(Executable block) {
    expect(block).toPass();
  }

  /** Like {@link #toPass(Executable)}, with options. */
  public void toPass(Executable block, Consumer<RetryOptions> options) {
    expect(block).toPass(options);
  }
}
