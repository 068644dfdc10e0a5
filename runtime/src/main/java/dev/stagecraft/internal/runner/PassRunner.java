package dev.stagecraft.internal.runner;

import dev.stagecraft.internal.jupiter.JupiterLauncher;
import dev.stagecraft.internal.results.AttemptRecords;
import dev.stagecraft.internal.results.CompositeReporter;
import dev.stagecraft.internal.results.PendingTests;
import dev.stagecraft.internal.results.ResultRecorder;
import dev.stagecraft.internal.results.ResultStore;
import dev.stagecraft.internal.schedule.Pass;
import dev.stagecraft.internal.schedule.Schedule;
import dev.stagecraft.internal.testcase.SelectedTest;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Runs a pass, going on from where a JVM that died had left it. */
final class PassRunner {
  private final JupiterLauncher launcher;
  private final ResultStore store;
  private final CompositeReporter reporters;
  private final RunCancellation cancellation;
  private final RecoveryLog recoveryLog;
  private final Recovery recovery;

  PassRunner(
      JupiterLauncher launcher,
      ResultStore store,
      CompositeReporter reporters,
      RunCancellation cancellation,
      RecoveryLog recoveryLog,
      Recovery recovery) {
    this.launcher = launcher;
    this.store = store;
    this.reporters = reporters;
    this.cancellation = cancellation;
    this.recoveryLog = recoveryLog;
    this.recovery = recovery;
  }

  /**
   * Runs the tests, and returns those to retry.
   *
   * @param selected what the project's first pass has
   */
  List<SelectedTest> run(
      Schedule.Turn turn,
      PassClaims claims,
      List<SelectedTest> tests,
      List<SelectedTest> selected) {
    PendingTests pending = new PendingTests(turn.pass(), tests, store);
    ResultRecorder recorder =
        new ResultRecorder(
            turn.pass(), store, pending, reporters, cancellation.rules, turn.cleansUp());
    if (recovery.resumes()) {
      resume(turn.pass(), tests, pending, recorder);
    }
    int workers = turn.oneAtATime() ? 1 : claims.runScope.workersFor(claims.project);
    Execution execution =
        (wanted, threads, onlyReadsRows) -> {
          List<SelectedTest> due = pending.all().stream().filter(wanted).toList();
          if (!due.isEmpty() && cancellation.rules.reason(turn.cleansUp()).isEmpty()) {
            pending.beginExecution();
            launcher.execute(
                due,
                threads,
                claims.sideBySide,
                new PassExecution(
                    turn, claims, cancellation, recoveryLog, pending, recorder, onlyReadsRows));
          }
        };
    if (turn.failedDependency().isEmpty()) {
      // Rows with random parts are found only by a second reading of their source. Where they run
      // with other tests, the first reading comes before those.
      Set<TestId> grouped = pending.rowsInGroups();
      execution.run(test -> grouped.contains(test.test().id()), workers, true);
      List<TestId> suspects = recovery.suspectsIn(turn.pass());
      execution.run(test -> suspects.stream().anyMatch(id -> isPartOf(test.test(), id)), 1, false);
      execution.run(test -> true, workers, false);
      execution.run(
          test ->
              !test.isWhole() && test.test().rowsMayVary() && !grouped.contains(test.test().id()),
          workers,
          false);
    }
    recorder.finish();
    return recorder.retries(selected);
  }

  private interface Execution {
    void run(Predicate<SelectedTest> wanted, int threads, boolean onlyReadsRows);
  }

  private void resume(
      Pass pass, List<SelectedTest> tests, PendingTests pending, ResultRecorder recorder) {
    store.of(pass).forEach(record -> pending.markDone(record.node().id()));
    recovery.endedIn(pass).forEach(node -> pending.markEnded(node.id()));
    recovery
        .blamesIn(pass)
        .forEach(
            (culprit, error) -> {
              recorder.endedTheJvm(culprit, AttemptRecords.failed(pass.retry(), error));
              recoveryLog.ended(culprit, true);
            });
    tests.stream()
        .map(SelectedTest::test)
        .filter(test -> test.serialGroup().isPresent())
        .collect(Collectors.groupingBy(TestCase::serialGroup))
        .values()
        .forEach(recorder::resumeSerialGroup);
  }

  /** A serial class must not be split. */
  private static boolean isPartOf(TestCase test, TestId suspect) {
    return test.serialGroup().isPresent()
        ? suspect.isWithin(test.id().outermostClass())
        : test.id().isWithin(suspect.withoutInvocations());
  }
}
