package dev.stagecraft.internal.expect;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Compares numbers by value, whatever their boxes. */
final class Numbers {
  private Numbers() {}

  /** Like {@code ==}, except that NaN is itself. */
  static boolean same(Number a, Number b) {
    return (isNaN(a) || isNaN(b)) ? isNaN(a) && isNaN(b) : compare(a, b) == 0;
  }

  static boolean isNaN(Number number) {
    return Double.isNaN(number.doubleValue());
  }

  /** Orders two numbers, neither of which is NaN. */
  static int compare(Number a, Number b) {
    if (isInfinite(a) || isInfinite(b)) {
      return Double.compare(
          isInfinite(a) ? a.doubleValue() : 0, isInfinite(b) ? b.doubleValue() : 0);
    }
    return exact(a).compareTo(exact(b));
  }

  /** Whether they agree to {@code digits} places after the point. */
  static boolean close(Number a, Number b, int digits) {
    double difference = Math.abs(a.doubleValue() - b.doubleValue());
    return a.doubleValue() == b.doubleValue() || difference < Math.pow(10, -digits) / 2;
  }

  private static boolean isInfinite(Number number) {
    return !(number instanceof BigDecimal || number instanceof BigInteger)
        && Double.isInfinite(number.doubleValue());
  }

  /** Goes by the number as written, so that 0.1f is 0.1 and a long keeps all its digits. */
  private static BigDecimal exact(Number number) {
    try {
      return new BigDecimal(number.toString());
    } catch (NumberFormatException e) {
      return BigDecimal.valueOf(number.doubleValue());
    }
  }
}
