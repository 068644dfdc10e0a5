package dev.stagecraft.expect;

import dev.stagecraft.internal.expect.Subject;
import org.jspecify.annotations.Nullable;

/**
 * An assertion about a number, which compares by value whatever the types.
 *
 * @param <N> the type of the number
 */
public final class NumberExpectation<N extends Number>
    extends ValueExpectation<N, NumberExpectation<N>> {
  NumberExpectation(Subject<N> subject) {
    super(subject, NumberExpectation::new);
  }

  /** Expects the same value, whatever the types: {@code 3L} is {@code 3} and {@code 3.0}. */
  public void toBe(@Nullable Number expected) {
    checkSame(expected);
  }

  /** Expects a number above {@code bound}. */
  public void toBeGreaterThan(Number bound) {
    asObject().toBeGreaterThan(bound);
  }

  /** Expects a number of at least {@code bound}. */
  public void toBeGreaterThanOrEqual(Number bound) {
    asObject().toBeGreaterThanOrEqual(bound);
  }

  /** Expects a number below {@code bound}. */
  public void toBeLessThan(Number bound) {
    asObject().toBeLessThan(bound);
  }

  /** Expects a number of at most {@code bound}. */
  public void toBeLessThanOrEqual(Number bound) {
    asObject().toBeLessThanOrEqual(bound);
  }

  /** Expects a number less than 0.005 from {@code expected}. */
  public void toBeCloseTo(Number expected) {
    toBeCloseTo(expected, 2);
  }

  /** Expects a number that agrees with {@code expected} to {@code digits} decimal places. */
  public void toBeCloseTo(Number expected, int digits) {
    asObject().toBeCloseTo(expected, digits);
  }

  /** Expects NaN. */
  public void toBeNaN() {
    asObject().toBeNaN();
  }
}
