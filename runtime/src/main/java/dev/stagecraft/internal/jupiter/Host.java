package dev.stagecraft.internal.jupiter;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptPlan;
import dev.stagecraft.internal.attempt.TestIdentity;
import dev.stagecraft.internal.fixtures.RunScope;
import java.util.Optional;

/** Whoever runs the tests: the goal's runner, or else a stand-in for an IDE or Surefire. */
public interface Host {
  /**
   * The runner's, on the thread that calls the launcher and on those that Jupiter starts from it. A
   * configuration parameter would not reach a {@code ResourceLocksProvider}.
   */
  InheritableThreadLocal<Host> RUNNER = new InheritableThreadLocal<>();

  RunScope runScope();

  /** Settles the project and the retry number of an attempt that is about to begin. */
  AttemptPlan plan(TestIdentity test);

  /** Whether classes keep their worker although their tests share nothing. */
  default boolean leasesByClass() {
    return false;
  }

  /** Returns why a class or test must not run, if so. */
  default Optional<String> veto(String uniqueId) {
    return Optional.empty();
  }

  /** A test is left out for a reason that is not its own. */
  default void keptFromRunning(String uniqueId) {}

  /** An attempt at a test or at a class's hook begins on this thread. */
  default void started(Attempt attempt) {}

  /** An attempt's fixtures are torn down. */
  void finished(Attempt attempt);
}
