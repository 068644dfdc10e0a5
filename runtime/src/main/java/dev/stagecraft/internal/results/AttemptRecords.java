package dev.stagecraft.internal.results;

import dev.stagecraft.TestStatus;
import dev.stagecraft.WorkerInfo;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.Verdict;
import dev.stagecraft.report.TestAnnotation;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestError;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Makes and combines the records that reports keep of attempts. */
public final class AttemptRecords {
  private AttemptRecords() {}

  /** Records an attempt as it stands. */
  public static TestAttempt of(Attempt attempt) {
    List<TestError> errors = new ArrayList<>();
    attempt
        .errors()
        .forEach(
            failure ->
                errors.add(
                    TestErrors.of(failure, attempt.steps().originOf(failure), attempt.settings())));
    if (attempt.expectedStatus() == TestStatus.FAILED && attempt.status() == TestStatus.PASSED) {
      errors.add(TestErrors.failure(Verdict.PASSED_UNEXPECTEDLY));
    }
    WorkerInfo worker = attempt.seat().worker();
    return new TestAttempt(
        attempt.retry(),
        attempt.status(),
        attempt.expectedStatus(),
        attempt.startTime(),
        attempt.duration().toMillis(),
        worker.workerIndex(),
        worker.parallelIndex(),
        List.copyOf(errors),
        new StepRecords(attempt.settings()).of(attempt.steps().finished()),
        attempt.outputs().attachments(),
        attempt.verdict().annotations(),
        attempt.stdout().text(),
        attempt.stderr().text());
  }

  /** For what ran outside any attempt, such as a dynamic test. */
  public static TestAttempt passed(int retry, long startTime) {
    return bare(retry, TestStatus.PASSED, TestStatus.PASSED, startTime, 0, List.of());
  }

  public static TestAttempt skipped(int retry, String reason) {
    return bare(
        retry,
        TestStatus.SKIPPED,
        TestStatus.SKIPPED,
        System.currentTimeMillis(),
        -1,
        List.of(new TestAnnotation("skip", reason)));
  }

  public static TestAttempt didNotRun(int retry) {
    return bare(
        retry, TestStatus.SKIPPED, TestStatus.PASSED, System.currentTimeMillis(), -1, List.of());
  }

  /** For an error that no attempt has run into, such as the death of a JVM. */
  public static TestAttempt failed(int retry, TestError error) {
    return withError(passed(retry, System.currentTimeMillis()), error);
  }

  public static boolean isDidNotRun(TestAttempt attempt) {
    return attempt.status() == TestStatus.SKIPPED && attempt.expectedStatus() != TestStatus.SKIPPED;
  }

  /** Adds an error from outside the test's own code, which is a failure whatever was expected. */
  public static TestAttempt withError(TestAttempt attempt, TestError error) {
    TestAttempt failure =
        new TestAttempt(
            attempt.retry(),
            TestStatus.FAILED,
            TestStatus.PASSED,
            attempt.startTime(),
            0,
            attempt.workerIndex(),
            attempt.parallelIndex(),
            List.of(error),
            List.of(),
            List.of(),
            List.of(),
            "",
            "");
    return joined(attempt, failure, attempt);
  }

  /**
   * Joins what happened one after the other, such as a class's hook and a test.
   *
   * @param main the one of them that gives the times and, unless the other failed, the status
   */
  public static TestAttempt joined(TestAttempt first, TestAttempt second, TestAttempt main) {
    TestAttempt deciding =
        first.failed() && !first.errors().isEmpty() ? first : second.failed() ? second : main;
    return new TestAttempt(
        main.retry(),
        deciding.status(),
        deciding.expectedStatus(),
        main.startTime(),
        main.durationMs(),
        main.workerIndex(),
        main.parallelIndex(),
        both(first.errors(), second.errors()),
        both(first.steps(), second.steps()),
        both(first.attachments(), second.attachments()),
        both(first.annotations(), second.annotations()),
        first.stdout() + second.stdout(),
        first.stderr() + second.stderr());
  }

  private static TestAttempt bare(
      int retry,
      TestStatus status,
      TestStatus expected,
      long startTime,
      int worker,
      List<TestAnnotation> annotations) {
    return new TestAttempt(
        retry,
        status,
        expected,
        startTime,
        System.currentTimeMillis() - startTime,
        worker,
        worker,
        List.of(),
        List.of(),
        List.of(),
        annotations,
        "",
        "");
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
