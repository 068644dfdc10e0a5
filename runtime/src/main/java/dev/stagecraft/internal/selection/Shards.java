package dev.stagecraft.internal.selection;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Assigns units of tests to shards. Every shard computes the same split, and keeps its own part.
 */
public final class Shards {
  private Shards() {}

  /**
   * Cuts the tests, in order, into equal runs; a unit goes where its first test falls.
   *
   * @param sizes the number of tests in each unit
   * @return each unit's shard, from 1
   */
  public static int[] byCount(long[] sizes, int total) {
    long tests = LongStream.of(sizes).sum();
    long least = tests / total;
    long inLargerShards = (tests % total) * (least + 1);
    int[] shards = new int[sizes.length];
    long first = 0;
    for (int unit = 0; unit < sizes.length; unit++) {
      shards[unit] =
          1
              + (int)
                  (first < inLargerShards
                      ? first / (least + 1)
                      : tests % total + (first - inLargerShards) / least);
      first += sizes[unit];
    }
    return shards;
  }

  /**
   * Gives each unit, longest first, to the shard that has least to do.
   *
   * @return each unit's shard, from 1
   */
  public static int[] byDuration(long[] millis, int total) {
    record Load(int shard, long millis) {}
    PriorityQueue<Load> loads =
        new PriorityQueue<>(Comparator.comparingLong(Load::millis).thenComparingInt(Load::shard));
    IntStream.rangeClosed(1, Math.min(total, millis.length))
        .forEach(shard -> loads.add(new Load(shard, 0)));
    int[] shards = new int[millis.length];
    IntStream.range(0, millis.length)
        .boxed()
        .sorted(Comparator.comparingLong(unit -> -millis[unit]))
        .forEachOrdered(
            unit -> {
              Load lightest = loads.remove();
              shards[unit] = lightest.shard();
              loads.add(new Load(lightest.shard(), lightest.millis() + millis[unit]));
            });
    return shards;
  }
}
