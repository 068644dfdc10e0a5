package dev.stagecraft.internal.lifecycle;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.report.merge.ForkResults;
import dev.stagecraft.internal.results.Outcomes;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestError;
import dev.stagecraft.report.TestResult;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gathers the results of a JVM that another runner has started, for the report of all its forks.
 */
final class StandaloneReport {
  private final Settings run;
  private final ForkResults forks;
  private final long startTime = System.currentTimeMillis();
  private final List<TestResult> attempts = new ArrayList<>();
  private final Map<String, Integer> failures = new HashMap<>();

  StandaloneReport(Settings run, ForkResults forks) {
    this.run = run;
    this.forks = forks;
    forks.soFar().forEach(this::count);
  }

  /** How often a test has failed in this run, also in forks that have ended. */
  synchronized int failuresOf(TestCase test, Settings project) {
    return failures.getOrDefault(test.id().resultId(project.project(), 0), 0);
  }

  synchronized void add(TestCase test, Settings project, TestAttempt attempt) {
    TestResult result =
        new TestResult(
            test.id().resultId(project.project(), 0),
            project.project(),
            test.className(),
            test.method(),
            test.shorten(test.title()),
            test.tags().stream().sorted().toList(),
            0,
            Outcomes.of(List.of(attempt)),
            List.of(attempt));
    attempts.add(result);
    count(result);
  }

  /** The runner has the last word on the build, so a report that cannot be written only warns. */
  synchronized void write(List<TestError> errors) {
    if (attempts.isEmpty()) {
      return;
    }
    try {
      if (forks.add(startTime, attempts, errors).status() != RunResult.Status.PASSED) {
        Log.info("Report: " + run.reportDir().resolve("index.html"));
      }
    } catch (UncheckedIOException e) {
      Log.warn(String.valueOf(e.getMessage()));
    }
  }

  private void count(TestResult test) {
    failures.merge(
        test.id(),
        (int) test.attempts().stream().filter(TestAttempt::failed).count(),
        Integer::sum);
  }
}
