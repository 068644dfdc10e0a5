package dev.stagecraft.internal.runner;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.fixtures.RunScope;
import dev.stagecraft.internal.results.CompositeReporter;
import dev.stagecraft.internal.results.Outcomes;
import dev.stagecraft.internal.results.ResultStore;
import dev.stagecraft.internal.schedule.LockTable;
import dev.stagecraft.internal.schedule.Pass;
import dev.stagecraft.internal.schedule.Schedule;
import dev.stagecraft.internal.selection.Selection;
import dev.stagecraft.internal.system.Daemons;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.internal.testcase.SelectedTest;
import dev.stagecraft.internal.text.Log;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;

/** Starts each pass when the {@link Schedule} says so, on a thread of its own if it has company. */
final class ScheduleRunner {
  private record Finished(Pass pass, List<SelectedTest> retries) {}

  private final Selection selection;
  private final RunScope runScope;
  private final PassRunner passes;
  private final ResultStore store;
  private final CompositeReporter reporters;
  private final RecoveryLog recoveryLog;
  private final LockTable locks = new LockTable();
  private final Map<Pass, List<SelectedTest>> retries = new HashMap<>();
  private final Map<String, Integer> errorsAtStart = new HashMap<>();

  ScheduleRunner(
      Selection selection,
      RunScope runScope,
      PassRunner passes,
      ResultStore store,
      CompositeReporter reporters,
      RecoveryLog recoveryLog) {
    this.selection = selection;
    this.runScope = runScope;
    this.passes = passes;
    this.store = store;
    this.reporters = reporters;
    this.recoveryLog = recoveryLog;
  }

  /** Runs every pass. Those in {@code failedEarlier} have failed in a JVM that has died. */
  void run(Schedule schedule, Set<String> failedEarlier) {
    CompletionService<Finished> running =
        new ExecutorCompletionService<>(
            selection.sideBySide() ? task -> Daemons.start("pass", task) : Runnable::run);
    while (!schedule.isDone()) {
      // All are prepared before any starts, so that each has announced its longest class.
      schedule.start().stream().map(this::prepare).toList().forEach(running::submit);
      Finished finished = next(running);
      retries.put(finished.pass.next(), finished.retries);
      if (schedule.finish(finished.pass, !finished.retries.isEmpty())) {
        String project = finished.pass.project();
        schedule.endProject(project, end(project) || failedEarlier.contains(project));
      }
    }
  }

  private Callable<Finished> prepare(Schedule.Turn turn) {
    Pass pass = turn.pass();
    Selection.ProjectTests selected = selection.of(pass.project());
    if (errorsAtStart.putIfAbsent(pass.project(), reporters.errors().size()) == null) {
      turn.failedDependency()
          .map(
              failed ->
                  "The project \"%s\" does not run, as \"%s\" has failed."
                      .formatted(pass.project(), failed))
          .ifPresent(Log::info);
    }
    List<SelectedTest> tests = retries.getOrDefault(pass, selected.tests());
    PassClaims claims = new PassClaims(selected.project(), tests, selection, runScope, locks);
    if (turn.failedDependency().isEmpty()) {
      claims.announce();
    }
    return () -> new Finished(pass, passes.run(turn, claims, tests, selected.tests()));
  }

  /** Tears down what served only this project, and returns whether the project has failed. */
  private boolean end(String project) {
    runScope.endProject(project);
    boolean failed =
        reporters.errors().size() > errorsAtStart.getOrDefault(project, 0)
            || store.results(project).stream().anyMatch(test -> Outcomes.failsRun(test, false));
    if (failed) {
      recoveryLog.write(new RecoveryLog.ProjectFailed(project));
    }
    return failed;
  }

  private static Finished next(CompletionService<Finished> running) {
    try {
      // A test may have left this thread interrupted.
      Thread.interrupted();
      return running.take().get();
    } catch (ExecutionException e) {
      throw Throwables.sneak(requireNonNull(e.getCause()));
    } catch (InterruptedException e) {
      throw Throwables.sneak(e);
    }
  }
}
