package dev.stagecraft.internal.attempt;

import dev.stagecraft.TestStatus;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.report.TestAnnotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.MultipleFailuresError;
import org.opentest4j.TestAbortedException;

/** An attempt's errors and marks, and the status that follows from them. */
public final class Verdict {
  public static final String PASSED_UNEXPECTEDLY = "Expected to fail, but passed.";

  private final List<Throwable> errors = new ArrayList<>();
  private final List<TestAnnotation> annotations = new ArrayList<>();
  private TestStatus expected = TestStatus.PASSED;
  private boolean interrupted;
  private boolean retryable = true;
  private boolean dynamicTestFailed;
  private @Nullable Throwable unexpectedPass;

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

  /** Notes that a baseline was missing. No retry can mend that, and no test may expect it. */
  public synchronized void lacksBaseline() {
    retryable = false;
    expected = TestStatus.PASSED;
  }

  public synchronized void dynamicTestFailed() {
    dynamicTestFailed = true;
  }

  /** Whether what it recorded shows a failure: its own, or that of a dynamic test it made. */
  public synchronized boolean needsEvidence() {
    return failed() || dynamicTestFailed;
  }

  /** What fails the attempt; empty if it has ended as expected. */
  public synchronized List<Throwable> failures() {
    if (!failed() || !errors.isEmpty()) {
      return failed() ? errors() : List.of();
    }
    if (unexpectedPass == null) {
      unexpectedPass = new AssertionError(PASSED_UNEXPECTEDLY);
      unexpectedPass.setStackTrace(new StackTraceElement[0]);
    }
    return List.of(unexpectedPass);
  }

  /** Whether a framework's exception is one of the {@link #failures}, or only wraps them. */
  public synchronized boolean failsWith(Throwable thrown) {
    return Throwables.withCauses(thrown)
        .limit(3)
        .flatMap(
            each ->
                Stream.concat(
                    Stream.of(each),
                    each instanceof MultipleFailuresError all
                        ? all.getFailures().stream()
                        : Stream.empty()))
        .anyMatch(failures()::contains);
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
    if (expected != TestStatus.SKIPPED && retryable) {
      expected = TestStatus.FAILED;
    }
  }
}
