package dev.stagecraft.expect;

import dev.stagecraft.internal.expect.Subject;
import java.util.function.Function;

/**
 * The snapshot matchers that pages and locators share.
 *
 * @param <T> {@code Page} or {@code Locator}
 * @param <S> the type that the modifiers return, for chaining
 */
public abstract class VisualExpectation<T, S> extends Expectation<T, S> {
  VisualExpectation(Subject<T> subject, Function<Subject<T>, S> copy) {
    super(subject, copy);
  }
}
