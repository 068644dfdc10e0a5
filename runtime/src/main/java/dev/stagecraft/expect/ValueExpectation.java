package dev.stagecraft.expect;

import dev.stagecraft.internal.expect.Blocks;
import dev.stagecraft.internal.expect.Structures;
import dev.stagecraft.internal.expect.Subject;
import dev.stagecraft.internal.expect.Values;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * The matchers that suit any value. They look once, unless the value is polled.
 *
 * @param <T> the type of the value
 * @param <S> the type that the modifiers return, for chaining
 */
public abstract class ValueExpectation<T extends @Nullable Object, S> extends Expectation<T, S> {
  ValueExpectation(Subject<T> subject, Function<Subject<T>, S> copy) {
    super(subject, copy);
  }

  /**
   * Expects the same content at every depth, whatever holds it: a record, a bean, a map or JSON; a
   * list or an array. Sets match in any order. A null field equals an absent key. JSON text on one
   * side is parsed if the other side is an object or a list. {@code expected} may hold matchers
   * such as {@link Expect#any}, and any AssertJ {@code Condition}.
   */
  public final void toEqual(@Nullable Object expected) {
    subject.check("toEqual", actual -> Structures.equal(actual, expected));
  }

  /** Like {@link #toEqual}, but classes must agree too, and null differs from absent. */
  public final void toStrictEqual(@Nullable Object expected) {
    subject.check("toStrictEqual", actual -> Structures.strictlyEqual(actual, expected));
  }

  /** Like {@link #toEqual}, but objects may have more properties, at any depth. */
  public final void toMatchObject(Object expected) {
    subject.check("toMatchObject", actual -> Structures.matchesObject(actual, expected));
  }

  /** Expects a key, field or getter at a path such as {@code items[0].name}; it may hold null. */
  public final void toHaveProperty(String path) {
    subject.check("toHaveProperty", actual -> Structures.hasProperty(actual, path));
  }

  /** Expects the property at {@code path} to equal {@code expected}, as for {@link #toEqual}. */
  public final void toHaveProperty(String path, @Nullable Object expected) {
    subject.check("toHaveProperty", actual -> Structures.hasProperty(actual, path, expected));
  }

  /** Expects null, or JSON's null. */
  public final void toBeNull() {
    subject.check("toBeNull", actual -> Values.is(actual, null));
  }

  /**
   * Expects anything but null, false, zero, NaN, the empty string and an empty {@code Optional}.
   */
  public final void toBeTruthy() {
    subject.check("toBeTruthy", Values::isTruthy);
  }

  /** Expects null, false, zero, NaN, the empty string or an empty {@code Optional}. */
  public final void toBeFalsy() {
    subject.check("toBeFalsy", Values::isFalsy);
  }

  /** Expects an instance of {@code type} or of a subtype. */
  public final void toBeInstanceOf(Class<?> type) {
    subject.check("toBeInstanceOf", actual -> Values.isInstanceOf(actual, type));
  }

  /** Expects {@code check} to throw no {@link AssertionError}; it is the place for AssertJ. */
  public final void toSatisfy(ThrowingConsumer<? super T> check) {
    subject.check("toSatisfy", actual -> Blocks.satisfies(actual, () -> check.accept(actual)));
  }

  final void checkSame(@Nullable Object expected) {
    subject.check("toBe", actual -> Values.is(actual, expected));
  }
}
