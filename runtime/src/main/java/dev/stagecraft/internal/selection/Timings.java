package dev.stagecraft.internal.selection;

import dev.stagecraft.report.TestResult;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How long tests took in an earlier run. */
public final class Timings {
  private final Map<String, Long> millis = new HashMap<>();
  private final long typical;

  public Timings(List<TestResult> earlier) {
    for (TestResult test : earlier) {
      test.attempts().stream()
          .filter(attempt -> attempt.workerIndex() >= 0 && test.repeatIndex() == 0)
          .reduce((first, second) -> second)
          .ifPresent(
              last ->
                  millis.merge(
                      keyOf(UniqueIds.methodOf(UniqueIds.of(test)), test.project()),
                      Math.max(1, last.durationMs()),
                      Long::sum));
    }
    this.typical =
        Math.round(millis.values().stream().mapToLong(Long::longValue).average().orElse(1));
  }

  /** The expected milliseconds; a new test counts as an average one. */
  public long of(String project, List<Pick> picks) {
    return picks.stream()
        .mapToLong(pick -> millis.getOrDefault(keyOf(pick.test().uniqueId(), project), typical))
        .sum();
  }

  private static String keyOf(String id, String project) {
    return UniqueIds.resultId(id, project, 0);
  }
}
