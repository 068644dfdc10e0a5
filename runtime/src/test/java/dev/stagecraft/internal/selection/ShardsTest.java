package dev.stagecraft.internal.selection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.jupiter.TagExpressions;
import dev.stagecraft.internal.testcase.SelectedTest;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.testing.MadeUpTest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ShardsTest {

  @Property(seed = "1")
  void everyTestIsInExactlyOneShardAndSerialClassesStayWhole(
      @ForAll @Size(max = 8) List<@IntRange(max = 9) Integer> sizes,
      @ForAll @IntRange(min = 1, max = 12) int total,
      @ForAll boolean fullyParallel,
      @ForAll boolean timed) {
    List<TestCase> tests = new ArrayList<>();
    for (int type = 0; type < sizes.size(); type++) {
      for (int method = 0; method < sizes.get(type); method++) {
        tests.add(
            new MadeUpTest("C" + type, "m" + method, type % 2 == 0, false, Set.of(), Set.of()));
      }
    }
    List<String> dealt = new ArrayList<>();
    Map<String, Set<Integer>> shardsOfSerial = new HashMap<>();
    for (int index = 1; index <= total; index++) {
      Configuration configuration =
          Configuration.of(
              config ->
                  config
                      .fullyParallel(fullyParallel)
                      .project("a", project -> {})
                      .project("b", project -> {}),
              timed
                  ? Map.of(
                      "playwright.shard",
                      index + "/" + total,
                      "playwright.timings",
                      "src/test/resources/formats/results-1.json")
                  : Map.of("playwright.shard", index + "/" + total));
      RunFilter filter = new RunFilter(configuration.run(), TestFilter.ALL, TagExpressions::new);
      for (Selection.ProjectTests part : Selection.of(configuration, filter, tests).projects()) {
        for (SelectedTest pick : part.tests()) {
          dealt.add(part.project().project() + pick.test().id());
          if (pick.test().needsOneWorker()) {
            shardsOfSerial
                .computeIfAbsent(
                    part.project().project() + pick.test().className(), unused -> new HashSet<>())
                .add(index);
          }
        }
      }
    }

    assertThat(dealt)
        .containsExactlyInAnyOrderElementsOf(
            tests.stream().flatMap(test -> Stream.of("a" + test.id(), "b" + test.id())).toList());
    assertThat(shardsOfSerial.values()).allMatch(shards -> shards.size() == 1);
  }

  @Property(seed = "2")
  void singleTestsAreDealtEvenlyWithTheFirstShardsTakingTheRest(
      @ForAll @IntRange(max = 200) int tests, @ForAll @IntRange(min = 1, max = 20) int total) {
    long[] ones = LongStream.generate(() -> 1).limit(tests).toArray();

    long[] loads = loads(Shards.byCount(ones, total), ones, total);

    assertThat(loads)
        .containsExactly(
            IntStream.range(0, total)
                .mapToLong(shard -> tests / total + (shard < tests % total ? 1 : 0))
                .toArray());
  }

  /**
   * A simulation, so no clock is read. Classes of 1 to 19 tests, log-normal by class and by test.
   */
  @Test
  void timingsBringTheSlowestShardWithinFivePercentOfTheLeastPossible() {
    Random random = new Random(2026);
    List<long[]> classes = new ArrayList<>();
    for (int left = 5000; left > 0; ) {
      int size = Math.min(left, 1 + random.nextInt(19));
      double pace = 2000 * Math.exp(0.7 * random.nextGaussian());
      classes.add(
          new long[] {
            size,
            LongStream.range(0, size)
                .map(test -> Math.round(pace * Math.exp(0.7 * random.nextGaussian())))
                .sum()
          });
      left -= size;
    }
    long[] sizes = classes.stream().mapToLong(type -> type[0]).toArray();
    long[] millis = classes.stream().mapToLong(type -> type[1]).toArray();
    double least =
        Math.max(
            LongStream.of(millis).sum() / 50.0, (double) LongStream.of(millis).max().orElseThrow());

    double byDuration =
        LongStream.of(loads(Shards.byDuration(millis, 50), millis, 50)).max().orElseThrow() / least;
    double byCount =
        LongStream.of(loads(Shards.byCount(sizes, 50), millis, 50)).max().orElseThrow() / least;

    System.out.printf(
        Locale.ROOT,
        "Slowest shard over the least possible: %.3f by duration, %.3f by count%n",
        byDuration,
        byCount);
    assertThat(byDuration).isLessThan(1.05).isLessThan(byCount);
  }

  private static long[] loads(int[] shards, long[] weights, int total) {
    long[] loads = new long[total];
    IntStream.range(0, shards.length).forEach(unit -> loads[shards[unit] - 1] += weights[unit]);
    return loads;
  }
}
