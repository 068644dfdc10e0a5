package dev.stagecraft.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.Teardown;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.Budget;
import dev.stagecraft.internal.attempt.Work;
import dev.stagecraft.report.TestStep;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;

/** The teardown actions of one fixture, test or class. */
public final class Undo implements Teardown {
  private final Deque<Action> actions = new ConcurrentLinkedDeque<>();
  private volatile boolean done;

  @Override
  public void add(Action action) {
    if (done) {
      throw new IllegalStateException(
          "This Teardown has already run, so the action never would. Ask for a Teardown in the fixture or test that is running.");
    }
    actions.push(requireNonNull(action, "action"));
  }

  public boolean isEmpty() {
    return actions.isEmpty();
  }

  /**
   * Runs every action, last to first, and adds their errors to the attempt.
   *
   * @param budget null to spend the attempt's
   */
  public void run(Attempt attempt, String title, boolean boxed, @Nullable Budget budget) {
    if (!actions.isEmpty()) {
      attempt
          .steps()
          .run(title, TestStep.Kind.TEARDOWN, boxed, Work.of(() -> drain(attempt, budget)));
    }
    done = true;
  }

  private void drain(Attempt attempt, @Nullable Budget budget) {
    for (Action action = actions.poll(); action != null; action = actions.poll()) {
      Work<Boolean> work = Work.of(action::run);
      try {
        if (budget == null) {
          attempt.run(work);
        } else {
          attempt.runCleanup(budget, work);
        }
      } catch (Throwable failure) {
        attempt.addError(failure);
      }
    }
  }
}
