package dev.stagecraft.internal.results;

import dev.stagecraft.TestStatus;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestResult;
import java.util.List;

/** What attempts add up to. No other class decides whether a test or a run has passed. */
public final class Outcomes {
  /** A test's outcome so far, and whether it is to run again. */
  public record Decision(TestResult.Outcome outcome, boolean retry) {}

  private Outcomes() {}

  /**
   * Judges a test.
   *
   * @param records its attempts in order, at least one
   * @param retries how many retries it may have
   */
  public static Decision decide(List<AttemptRecord> records, int retries) {
    if (records.stream().anyMatch(record -> record.attempt().failed() && !record.retryable())) {
      return new Decision(TestResult.Outcome.FAILED, false);
    }
    AttemptRecord last = records.get(records.size() - 1);
    boolean unproven = last.attempt().failed() || AttemptRecords.isDidNotRun(last.attempt());
    return new Decision(
        of(records.stream().map(AttemptRecord::attempt).toList()),
        unproven && last.retryable() && last.attempt().retry() < retries);
  }

  /** The outcome of attempts, in order, of which any may clear an earlier one's failure. */
  public static TestResult.Outcome of(List<TestAttempt> attempts) {
    TestResult.Outcome outcome = TestResult.Outcome.SKIPPED;
    for (TestAttempt attempt : attempts) {
      if (attempt.failed()) {
        outcome = TestResult.Outcome.FAILED;
      } else if (attempt.status() == attempt.expectedStatus()) {
        outcome =
            switch (outcome) {
              case FAILED, FLAKY -> TestResult.Outcome.FLAKY;
              case PASSED, SKIPPED ->
                  attempt.status() == TestStatus.SKIPPED ? outcome : TestResult.Outcome.PASSED;
            };
      }
    }
    return outcome;
  }

  /** Whether a test keeps its run from passing. One that did not run has not been shown to pass. */
  public static boolean failsRun(TestResult test, boolean failOnFlaky) {
    return switch (test.outcome()) {
      case PASSED -> false;
      case FAILED -> true;
      case FLAKY -> failOnFlaky;
      case SKIPPED -> test.lastAttempt().expectedStatus() != TestStatus.SKIPPED;
    };
  }
}
