package dev.stagecraft.internal.attempt;

import java.util.Optional;

/**
 * Implemented by an attempt's or a worker's services to take part in the attempt. Called on its
 * thread.
 */
public interface AttemptObserver {
  /** An attempt begins on the worker that this is a service of. */
  default void attemptStarted(Attempt attempt) {}

  /** A fixture that outlives the test is about to be set up. */
  default void wideSetUpStarted(Attempt attempt) {}

  /** That set-up has ended, well or not. */
  default void wideSetUpFinished(Attempt attempt) {}

  /** The attempt's dynamic tests begin, each as an attempt of its own with the same fixtures. */
  default void suspended() {}

  /** Its dynamic tests have ended. */
  default void resumed() {}

  /** A user's step begins. */
  default void stepStarted(String title) {}

  /** The innermost user's step has ended. */
  default void stepFinished() {}

  /** The body has ended or been prevented; no {@code @AfterEach} hook or teardown has run yet. */
  default void bodyFinished(Attempt attempt) {}

  /** All test-scoped fixtures are torn down. */
  default void attemptFinished(Attempt attempt) {}

  /** Returns why the worker cannot be used again, if so. Asked last. */
  default Optional<String> diagnose(Attempt attempt) {
    return Optional.empty();
  }
}
