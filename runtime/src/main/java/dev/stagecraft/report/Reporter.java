package dev.stagecraft.report;

/**
 * Observes a run of {@code playwright:test}. Register one with {@code Config.reporters}.
 *
 * <p>Calls come one at a time, though not from one thread. An exception fails the run without
 * stopping it. If the test JVM dies, the reporter in its successor is told of the earlier attempts
 * only through {@link #onEnd}.
 */
public interface Reporter {
  /**
   * Called before the first test.
   *
   * @param tests the selected tests, a parameterized one counting once
   * @param workers how many may run at once
   */
  default void onBegin(int tests, int workers) {}

  /**
   * Called after each attempt, which is the last of {@code test}'s attempts.
   *
   * @param willRetry whether the test is going to run again
   */
  default void onTestEnd(TestResult test, boolean willRetry) {}

  /** Called for an error that belongs to no test, such as a failed teardown of a worker fixture. */
  default void onError(TestError error) {}

  /** Called last, also when the run was stopped early. */
  default void onEnd(RunResult run) {}
}
