package dev.stagecraft.internal.lifecycle;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptPlan;
import dev.stagecraft.internal.fixtures.Lease;
import dev.stagecraft.internal.fixtures.RunScope;
import dev.stagecraft.internal.testcase.TestCase;

/** Whoever runs the tests: a pass of the goal's runner, or else an IDE or a build's own runner. */
public interface ExecutionEnvironment {
  RunScope runScope();

  /** Settles the project and the retry number of an attempt that is about to begin. */
  AttemptPlan plan(TestCase test);

  /** Waits for a worker, which a whole class keeps or else one attempt. */
  default Lease lease(AttemptPlan plan, boolean forClass) {
    return runScope().lease(plan.settings(), 0);
  }

  /** An attempt at a test or at a class's hook begins on this thread. */
  default void attemptStarted(Attempt attempt) {}

  /** An attempt's fixtures are torn down. */
  void attemptFinished(Attempt attempt);
}
