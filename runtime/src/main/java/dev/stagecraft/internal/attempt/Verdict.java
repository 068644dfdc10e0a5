package dev.stagecraft.internal.attempt;

import dev.stagecraft.TestStatus;
import dev.stagecraft.report.TestAnnotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.opentest4j.TestAbortedException;

/** An attempt's errors and marks, and the status that follows from them. */
public final class Verdict {
  public static final String PASSED_UNEXPECTEDLY = "Expected to fail, but passed.";

  private final List<Throwable> errors = new ArrayList<>();
  private final List<TestAnnotation> annotations = new ArrayList<>();
  private TestStatus expected = TestStatus.PASSED;
  private boolean interrupted;
  private boolean retryable = true;

  /** Records how some code ended: as an error, once, or as a skip. */
  public synchronized void add(Throwable failure) {
    if (failure instanceof RunStopped) {
      interrupted = true;
    } else if (failure instanceof TestAbortedException) {
      skip("skip", Objects.requireNonNullElse(failure.getMessage(), ""));
    } else if (!interrupted && !errors.contains(failure)) {
      errors.add(failure);
    }
  }

  /** Adds the cause behind the errors so far. It is not the failure that a test may expect. */
  public synchronized void explain(String cause) {
    IllegalStateException explanation = new IllegalStateException(cause);
    explanation.setStackTrace(new StackTraceElement[0]);
    add(explanation);
    expected = TestStatus.PASSED;
  }

  /** Takes back an error that another extension has handled. */
  public synchronized void forget(Throwable failure) {
    errors.remove(failure);
  }

  /**
   * Keeps a retry from turning this failure into a pass, as it would after a baseline was written.
   */
  public synchronized void forbidRetry() {
    retryable = false;
  }

  public synchronized boolean retryable() {
    return retryable;
  }

  public synchronized TestStatus status() {
    if (!errors.isEmpty()) {
      Throwable first = errors.get(0);
      return first instanceof TimeoutFailure ? TestStatus.TIMED_OUT : TestStatus.FAILED;
    }
    if (interrupted) {
      return TestStatus.INTERRUPTED;
    }
    return expected == TestStatus.SKIPPED ? TestStatus.SKIPPED : TestStatus.PASSED;
  }

  public synchronized TestStatus expected() {
    return expected;
  }

  /** Whether the attempt, as it stands, ended other than expected. */
  public synchronized boolean failed() {
    return status() != expected && status() != TestStatus.INTERRUPTED;
  }

  public synchronized List<Throwable> errors() {
    return List.copyOf(errors);
  }

  public synchronized List<TestAnnotation> annotations() {
    return List.copyOf(annotations);
  }

  synchronized void annotate(String type, String description) {
    annotations.add(new TestAnnotation(type, description));
  }

  synchronized void skip(String type, String reason) {
    if (expected != TestStatus.SKIPPED) {
      expected = TestStatus.SKIPPED;
      annotate(type, reason);
    }
  }

  synchronized void expectFailure(String reason) {
    annotate("fail", reason);
    if (expected != TestStatus.SKIPPED) {
      expected = TestStatus.FAILED;
    }
  }
}
