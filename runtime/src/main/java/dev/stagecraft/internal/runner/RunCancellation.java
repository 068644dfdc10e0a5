package dev.stagecraft.internal.runner;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.Debugging;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.schedule.StopRules;
import dev.stagecraft.internal.system.Daemons;
import dev.stagecraft.internal.text.Durations;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.report.RunResult;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stops a run early: running tests are interrupted and cleaned up, and no more begin. */
final class RunCancellation {
  final StopRules rules;
  private final Settings run;

  /** What a stop interrupts, and whether it belongs to a project that cleans up. */
  private final Map<Attempt, Boolean> running = new HashMap<>();

  private @Nullable Thread waiting;

  RunCancellation(Settings run, RecoveryLog recoveryLog) {
    this.run = run;
    this.rules =
        new StopRules(
            Debugging.inspector(run) ? 1 : run.get(RunSettings.MAX_FAILURES),
            stop -> {
              recoveryLog.write(new RecoveryLog.Stopped(stop));
              Log.info(stop.reason() + "; stopping.");
              interruptAll();
            });
  }

  synchronized void started(Attempt attempt, boolean cleansUp) {
    running.put(attempt, cleansUp);
    rules.reason(cleansUp).ifPresent(attempt::interrupt);
  }

  synchronized void finished(Attempt attempt) {
    running.remove(attempt);
  }

  /** Has the run stop when its time is up, unless the returned thread is interrupted first. */
  Optional<Thread> startGlobalTimeout(long startTime) {
    Duration limit = run.get(RunSettings.GLOBAL_TIMEOUT);
    if (limit.isZero() || Debugging.suspendsTimeouts(run)) {
      return Optional.empty();
    }
    Runnable stop =
        () ->
            rules.stop(
                RunResult.Status.TIMED_OUT,
                "The global timeout of " + Durations.format(limit) + " is exceeded");
    Duration left = limit.minusMillis(System.currentTimeMillis() - startTime);
    if (left.isNegative()) {
      stop.run();
    }
    return Optional.of(Daemons.after(left, "global-timeout", stop));
  }

  /** Runs a wait that stopping interrupts. */
  void during(Runnable wait) {
    synchronized (this) {
      // A project that cleans up needs what is waited for, too.
      if (rules.reason(true).isPresent()) {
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

  private synchronized void interruptAll() {
    running.forEach((attempt, cleansUp) -> rules.reason(cleansUp).ifPresent(attempt::interrupt));
    Optional.ofNullable(waiting).ifPresent(Thread::interrupt);
  }
}
