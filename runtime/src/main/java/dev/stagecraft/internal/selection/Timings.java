package dev.stagecraft.internal.selection;

import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.report.ResultsJson;
import dev.stagecraft.internal.testcase.SelectedTest;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.report.TestResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
                      TestId.of(test).withoutInvocations().resultId(test.project(), 0),
                      Math.max(1, last.durationMs()),
                      Long::sum));
    }
    this.typical =
        Math.round(millis.values().stream().mapToLong(Long::longValue).average().orElse(1));
  }

  /** Reads the results that the {@code timings} setting names. */
  static Optional<Timings> read(Settings run) {
    Optional<Path> file = run.find(RunSettings.TIMINGS).map(run::resolve);
    if (file.filter(Files::notExists).isPresent()) {
      // As on a pipeline's first run. If only some shards lack it, merging their reports fails.
      Log.warn("There are no timings at " + file.get() + ", so tests are arranged by count.");
      return Optional.empty();
    }
    return file.map(found -> new Timings(ResultsJson.read(found).tests()));
  }

  /** The expected milliseconds; a new test counts as an average one. */
  public long of(String project, List<SelectedTest> tests) {
    return tests.stream()
        .mapToLong(each -> millis.getOrDefault(each.test().id().resultId(project, 0), typical))
        .sum();
  }
}
