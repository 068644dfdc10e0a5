package dev.stagecraft.internal.runner;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.report.RunResult;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Stops a run early: running tests are interrupted and cleaned up, and no more begin. */
public final class Brake {
  private final Set<Attempt> running = new HashSet<>();
  private RunResult.@Nullable Status status;
  private String reason = "";
  private boolean yielding;
  private @Nullable Thread waiting;

  /**
   * Stops the run.
   *
   * @param outcome the run's status; only an interrupt replaces an earlier one
   */
  public synchronized void apply(RunResult.Status outcome, String why) {
    if (status == null || (outcome == RunResult.Status.INTERRUPTED && status != outcome)) {
      status = outcome;
      reason = why;
      Log.info(why + "; stopping.");
      if (holds()) {
        running.forEach(attempt -> attempt.interrupt(why));
        Optional.ofNullable(waiting).ifPresent(Thread::interrupt);
      }
    }
  }

  synchronized Optional<RunResult.Status> status() {
    return Optional.ofNullable(status);
  }

  /** Why no further test may begin, if so. */
  synchronized Optional<String> reason() {
    return holds() ? Optional.of(reason) : Optional.empty();
  }

  /** Lets tests run in spite of all but an interrupt, as those of a teardown project must. */
  synchronized void yieldToCleanup(boolean cleanup) {
    yielding = cleanup;
  }

  synchronized void started(Attempt attempt) {
    running.add(attempt);
    reason().ifPresent(attempt::interrupt);
  }

  synchronized void finished(Attempt attempt) {
    running.remove(attempt);
  }

  /** Runs a wait that stopping interrupts. */
  void during(Runnable wait) {
    synchronized (this) {
      if (holds()) {
        return;
      }
      waiting = Thread.currentThread();
    }
    try {
      wait.run();
    } finally {
      synchronized (this) {
        waiting = null;
        Thread.interrupted();
      }
    }
  }

  private boolean holds() {
    return status != null && (!yielding || status == RunResult.Status.INTERRUPTED);
  }
}
