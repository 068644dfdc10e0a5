package dev.stagecraft.internal.results;

import dev.stagecraft.Config;
import dev.stagecraft.TestStatus;
import dev.stagecraft.WorkerInfo;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.report.TestAnnotation;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestError;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** Makes and combines the records that reports keep of attempts. */
public final class AttemptRecords {
  private AttemptRecords() {}

  /**
   * Records a test, or what a class did outside its tests, when the framework has ended it.
   *
   * @param attempts what ran under Stagecraft's control, in order
   * @param thrown what the framework reports. It counts unless it is one of the attempts' failures.
   * @param startTime that of the record if there is no attempt
   */
  public static TestAttempt of(
      List<Attempt> attempts,
      @Nullable Throwable thrown,
      Settings project,
      int retry,
      long startTime) {
    boolean outside =
        thrown != null
            && attempts.stream().noneMatch(attempt -> attempt.verdict().failsWith(thrown));
    boolean aborted = thrown instanceof TestAbortedException;
    attempts.forEach(attempt -> discardUnwantedOutput(attempt, outside && !aborted));
    TestAttempt own =
        attempts.stream()
            .map(AttemptRecords::of)
            .reduce((first, second) -> joined(first, second, first))
            .orElseGet(
                () -> bare(retry, TestStatus.PASSED, TestStatus.PASSED, startTime, 0, List.of()));
    if (thrown == null || !outside || (aborted && own.status() != TestStatus.PASSED)) {
      return own;
    }
    return aborted
        ? skipped(retry, String.valueOf(thrown.getMessage()))
        : withError(own, TestErrors.of(thrown, List.of(), project));
  }

  /** Records an attempt as it stands. */
  public static TestAttempt of(Attempt attempt) {
    List<TestError> errors =
        (attempt.verdict().failed() ? attempt.verdict().failures() : attempt.errors())
            .stream()
                .map(
                    each -> TestErrors.of(each, attempt.steps().originOf(each), attempt.settings()))
                .toList();
    WorkerInfo worker = attempt.workerContext().worker();
    return new TestAttempt(
        attempt.retry(),
        attempt.status(),
        attempt.expectedStatus(),
        attempt.startTime(),
        attempt.duration().toMillis(),
        worker.workerIndex(),
        worker.parallelIndex(),
        errors,
        new StepRecords(attempt.settings()).of(attempt.steps().finished()),
        attempt.outputs().attachments(),
        attempt.verdict().annotations(),
        attempt.stdout().text(),
        attempt.stderr().text());
  }

  public static TestAttempt passed(int retry) {
    return bare(
        retry, TestStatus.PASSED, TestStatus.PASSED, System.currentTimeMillis(), 0, List.of());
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
    return withError(passed(retry), error);
  }

  public static boolean isDidNotRun(TestAttempt attempt) {
    return attempt.status() == TestStatus.SKIPPED && attempt.expectedStatus() != TestStatus.SKIPPED;
  }

  /** Whether it has nothing to show. */
  static boolean isBlank(TestAttempt attempt) {
    return Stream.of(attempt.steps(), attempt.attachments(), attempt.annotations())
            .allMatch(List::isEmpty)
        && (attempt.stdout() + attempt.stderr()).isEmpty();
  }

  /** Adds an error from outside the test's own code, which is a failure whatever was expected. */
  private static TestAttempt withError(TestAttempt attempt, TestError error) {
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

  private static void discardUnwantedOutput(Attempt attempt, boolean failedOutside) {
    Config.PreserveOutput preserve = attempt.settings().get(RunSettings.PRESERVE_OUTPUT);
    boolean failed = failedOutside || attempt.verdict().needsEvidence();
    if (preserve == Config.PreserveOutput.NEVER
        || (preserve == Config.PreserveOutput.FAILURES_ONLY && !failed)) {
      attempt.outputs().discard();
    }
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
