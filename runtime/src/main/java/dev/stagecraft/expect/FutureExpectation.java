package dev.stagecraft.expect;

import dev.stagecraft.internal.expect.FutureOutcome;
import dev.stagecraft.internal.expect.Subject;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * An assertion about how a future ends. It waits for the assertion's timeout while Playwright's
 * events are dispatched, so an event handler may be what completes the future.
 *
 * @param <T> the type of the future's result
 */
public final class FutureExpectation<T extends @Nullable Object>
    extends Expectation<Future<T>, FutureExpectation<T>> {
  FutureExpectation(Subject<Future<T>> subject) {
    super(subject, FutureExpectation::new);
  }

  /** Applies the matcher that follows to the result. A failed future fails it, negated or not. */
  public ObjectExpectation<T> resolves() {
    return new ObjectExpectation<>(FutureOutcome.result(subject));
  }

  /** Applies the matcher that follows to the exception. A result fails it, negated or not. */
  public ObjectExpectation<Throwable> rejects() {
    return new ObjectExpectation<>(FutureOutcome.failure(subject));
  }
}
