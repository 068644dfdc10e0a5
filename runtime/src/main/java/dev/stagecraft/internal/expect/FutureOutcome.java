package dev.stagecraft.internal.expect;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Waits for a future while Playwright's events, which may be what completes it, are dispatched. */
public final class FutureOutcome {
  private FutureOutcome() {}

  /** The subject that is the future's result. */
  public static <T extends @Nullable Object> Subject<T> result(Subject<Future<T>> subject) {
    return subject.then(
        "resolves",
        assertionOptions -> {
          try {
            return finished(subject.value(), assertionOptions, "resolves").get();
          } catch (ExecutionException | CancellationException e) {
            Throwable cause = causeOf(e);
            throw new AssertionFailedError(
                describe(assertionOptions, "resolves", "The future failed with " + cause), cause);
          }
        });
  }

  /** The subject that is the exception with which the future fails. */
  public static <T extends @Nullable Object> Subject<Throwable> failure(
      Subject<Future<T>> subject) {
    return subject.then(
        "rejects",
        assertionOptions -> {
          try {
            T result = finished(subject.value(), assertionOptions, "rejects").get();
            throw new AssertionFailedError(
                describe(
                    assertionOptions,
                    "rejects",
                    "The future succeeded with " + ValuePrinter.brief(result)));
          } catch (ExecutionException | CancellationException e) {
            return causeOf(e);
          }
        });
  }

  private static <T extends @Nullable Object> Future<T> finished(
      Future<T> future, AssertionOptions assertionOptions, String step) {
    PollSchedule schedule =
        new PollSchedule(assertionOptions.timeLimit(), PollSchedule.BRISK, null);
    while (!future.isDone()) {
      if (!schedule.again()) {
        throw new AssertionFailedError(
            describe(assertionOptions, step, "The future did not complete.\n" + schedule.ending()));
      }
    }
    return future;
  }

  /** A {@code not()} belongs to the matcher that follows, not to this step. */
  private static String describe(AssertionOptions assertionOptions, String step, String body) {
    return (assertionOptions.negated() ? assertionOptions.negate() : assertionOptions)
        .describe("expect(future)", step, body);
  }

  private static Throwable causeOf(Exception failure) {
    return failure instanceof ExecutionException
        ? Objects.requireNonNullElse(failure.getCause(), failure)
        : failure;
  }
}
