package dev.stagecraft.internal.expect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Pairs each expected element with an actual one of its own. Taking the first fit is not enough, as
 * a loose matcher may take the only element that an exact one fits.
 */
final class UnorderedMatching {
  private final List<@Nullable Object> expected;
  private final List<@Nullable Object> actual;
  private final BiPredicate<@Nullable Object, @Nullable Object> fits;
  private final int[] partnerOfActual;

  private UnorderedMatching(
      List<@Nullable Object> expected,
      List<@Nullable Object> actual,
      BiPredicate<@Nullable Object, @Nullable Object> fits) {
    this.expected = expected;
    this.actual = actual;
    this.fits = fits;
    this.partnerOfActual = new int[actual.size()];
    Arrays.fill(partnerOfActual, -1);
  }

  /** Whether every element on both sides is paired. */
  static boolean isComplete(
      List<@Nullable Object> expected,
      List<@Nullable Object> actual,
      BiPredicate<@Nullable Object, @Nullable Object> fits) {
    UnorderedMatching pairing = new UnorderedMatching(expected, actual, fits);
    return expected.size() == actual.size()
        && IntStream.range(0, expected.size())
            .allMatch(index -> pairing.place(index, new BitSet()));
  }

  private boolean place(int index, BitSet tried) {
    for (int i = 0; i < actual.size(); i++) {
      if (!tried.get(i) && fits.test(expected.get(index), actual.get(i))) {
        tried.set(i);
        if (partnerOfActual[i] < 0 || place(partnerOfActual[i], tried)) {
          partnerOfActual[i] = index;
          return true;
        }
      }
    }
    return false;
  }
}
