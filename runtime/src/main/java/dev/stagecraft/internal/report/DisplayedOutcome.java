package dev.stagecraft.internal.report;

import dev.stagecraft.TestStatus;
import dev.stagecraft.internal.attempt.Verdict;
import dev.stagecraft.internal.results.TestErrors;
import dev.stagecraft.report.TestAnnotation;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestError;
import dev.stagecraft.report.TestResult;
import java.util.List;
import java.util.Optional;

/** A test's outcome as people read it, which tells the three kinds of skipped test apart. */
enum DisplayedOutcome {
  FAILED("failed"),
  FLAKY("flaky"),
  INTERRUPTED("interrupted"),
  DID_NOT_RUN("did not run"),
  SKIPPED("skipped"),
  PASSED("passed");

  final String words;

  DisplayedOutcome(String words) {
    this.words = words;
  }

  static DisplayedOutcome of(TestResult test) {
    return switch (test.outcome()) {
      case PASSED -> PASSED;
      case FAILED -> FAILED;
      case FLAKY -> FLAKY;
      case SKIPPED -> of(test.lastAttempt());
    };
  }

  static DisplayedOutcome of(TestAttempt attempt) {
    if (attempt.status() == TestStatus.INTERRUPTED) {
      return INTERRUPTED;
    }
    if (attempt.status() == TestStatus.SKIPPED) {
      return attempt.expectedStatus() == TestStatus.SKIPPED ? SKIPPED : DID_NOT_RUN;
    }
    return attempt.failed() ? FAILED : PASSED;
  }

  /** Why an attempt was skipped or kept from running, if it says. */
  static Optional<String> reasonOf(TestAttempt attempt) {
    return attempt.annotations().stream()
        .filter(note -> note.type().equals("skip") || note.type().equals("fixme"))
        .map(TestAnnotation::description)
        .filter(reason -> !reason.isBlank())
        .findFirst();
  }

  /** Why an attempt failed, in its errors or, where it has none, in one made up to say so. */
  static List<TestError> errorsOf(TestAttempt attempt) {
    if (!attempt.errors().isEmpty() || !attempt.failed()) {
      return attempt.errors();
    }
    return List.of(
        TestErrors.failure(
            attempt.status() == TestStatus.PASSED
                ? Verdict.PASSED_UNEXPECTEDLY
                : "Failed without an error."));
  }
}
