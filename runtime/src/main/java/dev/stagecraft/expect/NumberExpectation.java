package dev.stagecraft.expect;

import dev.stagecraft.internal.expect.Subject;
import dev.stagecraft.internal.expect.Values;

/** An assertion about a number, which compares by value whatever the types. */
public final class NumberExpectation extends ValueExpectation<Number, NumberExpectation> {
  NumberExpectation(Subject<Number> subject) {
    super(subject, NumberExpectation::new);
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
}
