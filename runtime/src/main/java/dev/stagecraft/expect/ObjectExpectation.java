package dev.stagecraft.expect;

import dev.stagecraft.internal.expect.Blocks;
import dev.stagecraft.internal.expect.Subject;
import dev.stagecraft.internal.expect.Values;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An assertion about a value whose kind is known only when the test runs: an object, the result of
 * {@code evaluate}, a polled value. It has every matcher of values; one that does not suit the
 * value fails, negated or not.
 *
 * @param <T> the type of the value
 */
public final class ObjectExpectation<T extends @Nullable Object>
    extends ValueExpectation<T, ObjectExpectation<T>> {
  ObjectExpectation(Subject<T> subject) {
    super(subject, ObjectExpectation::new);
  }

  /** Expects the same value: numbers whatever their types, all else by {@code equals}. */
  public void toBe(@Nullable T expected) {
    checkSame(expected);
  }

  /** Expects a number above {@code bound}. */
  public void toBeGreaterThan(Number bound) {
    subject.check("toBeGreaterThan", actual -> Values.Order.GREATER.holds(actual, bound));
  }

  /** Expects a number of at least {@code bound}. */
  public void toBeGreaterThanOrEqual(Number bound) {
    subject.check(
        "toBeGreaterThanOrEqual", actual -> Values.Order.GREATER_OR_EQUAL.holds(actual, bound));
  }

  /** Expects a number below {@code bound}. */
  public void toBeLessThan(Number bound) {
    subject.check("toBeLessThan", actual -> Values.Order.LESS.holds(actual, bound));
  }

  /** Expects a number of at most {@code bound}. */
  public void toBeLessThanOrEqual(Number bound) {
    subject.check("toBeLessThanOrEqual", actual -> Values.Order.LESS_OR_EQUAL.holds(actual, bound));
  }

  /** Expects a number less than 0.005 from {@code expected}. */
  public void toBeCloseTo(Number expected) {
    toBeCloseTo(expected, 2);
  }

  /** Expects a number that agrees with {@code expected} to {@code digits} decimal places. */
  public void toBeCloseTo(Number expected, int digits) {
    subject.check("toBeCloseTo", actual -> Values.isCloseTo(actual, expected, digits));
  }

  /** Expects NaN. */
  public void toBeNaN() {
    subject.check("toBeNaN", Values::isNaN);
  }

  /** Expects a string with this part, or a collection or array with this element. */
  public void toContain(@Nullable Object expected) {
    subject.check("toContain", actual -> Values.contains(actual, expected));
  }

  /** Expects an element that equals {@code expected}, as for {@link #toEqual}. */
  public void toContainEqual(@Nullable Object expected) {
    subject.check("toContainEqual", actual -> Values.containsEqual(actual, expected));
  }

  /** Expects this many characters, elements or entries. */
  public void toHaveLength(int length) {
    subject.check("toHaveLength", actual -> Values.hasLength(actual, length));
  }

  /** Expects a string with a match anywhere in it. */
  public void toMatch(Pattern pattern) {
    subject.check("toMatch", actual -> Values.matches(actual, pattern));
  }

  /** Expects a string that contains {@code part}, which is not a pattern. */
  public void toMatch(String part) {
    subject.check("toMatch", actual -> Values.hasSubstring(actual, part));
  }

  /** Expects a rejection or a block to throw anything. */
  public void toThrow() {
    toThrow(Throwable.class);
  }

  /** Expects a rejection or a block to throw an instance of {@code type}. */
  public void toThrow(Class<? extends Throwable> type) {
    subject.check("toThrow", actual -> Blocks.throwsType(actual, type));
  }

  /** Expects a rejection or a block to throw something whose message contains {@code text}. */
  public void toThrow(String text) {
    subject.check("toThrow", actual -> Blocks.throwsText(actual, text));
  }

  /** Expects a rejection or a block to throw something whose message contains a match. */
  public void toThrow(Pattern pattern) {
    subject.check("toThrow", actual -> Blocks.throwsMatch(actual, pattern));
  }
}
