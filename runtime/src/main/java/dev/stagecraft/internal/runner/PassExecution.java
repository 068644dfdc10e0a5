package dev.stagecraft.internal.runner;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptPlan;
import dev.stagecraft.internal.attempt.AttemptStartListener;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.fixtures.Lease;
import dev.stagecraft.internal.fixtures.RunScope;
import dev.stagecraft.internal.lifecycle.PassEnvironment;
import dev.stagecraft.internal.results.AttemptRecords;
import dev.stagecraft.internal.results.PendingTests;
import dev.stagecraft.internal.results.ResultRecorder;
import dev.stagecraft.internal.results.RowArguments;
import dev.stagecraft.internal.results.TestErrors;
import dev.stagecraft.internal.results.TestNode;
import dev.stagecraft.internal.schedule.Pass;
import dev.stagecraft.internal.schedule.Schedule;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.report.TestAttempt;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One execution of a pass's tests. It turns what the framework reports into results. */
final class PassExecution implements PassEnvironment {
  /** A class, method or test that has started. */
  private record Open(TestNode node, boolean isTest, long startTime, List<TestNode> ran) {}

  /** What the pending tests say a position holds. */
  private record Identity(Optional<TestId> id, @Nullable RowArguments arguments) {}

  private final Pass pass;
  private final boolean cleansUp;
  private final PassClaims claims;
  private final RunCancellation cancellation;
  private final RecoveryLog recoveryLog;
  private final PendingTests pending;
  private final ResultRecorder recorder;
  private final boolean onlyReadsRows;
  private final Map<TestId, Identity> identities = new ConcurrentHashMap<>();
  private final Map<TestId, Open> open = new ConcurrentHashMap<>();
  private final Map<TestId, List<Attempt>> finishedAttempts = new ConcurrentHashMap<>();
  private final Set<TestId> keptFromRunning = ConcurrentHashMap.newKeySet();

  /**
   * With {@code onlyReadsRows} no test runs: the sources of arguments are read, and that is all.
   */
  PassExecution(
      Schedule.Turn turn,
      PassClaims claims,
      RunCancellation cancellation,
      RecoveryLog recoveryLog,
      PendingTests pending,
      ResultRecorder recorder,
      boolean onlyReadsRows) {
    this.pass = turn.pass();
    this.cleansUp = turn.cleansUp();
    this.claims = claims;
    this.cancellation = cancellation;
    this.recoveryLog = recoveryLog;
    this.pending = pending;
    this.recorder = recorder;
    this.onlyReadsRows = onlyReadsRows;
  }

  @Override
  public RunScope runScope() {
    return claims.runScope;
  }

  @Override
  public Settings project() {
    return claims.project;
  }

  @Override
  public AttemptPlan plan(TestCase test) {
    return new AttemptPlan(
        test, project(), pass.retry(), pass.repeatIndex(), runScope().services());
  }

  @Override
  public Lease lease(AttemptPlan plan, boolean forClass) {
    return claims.lease(plan.test().id(), forClass);
  }

  @Override
  public boolean holdsLocks(String className) {
    return claims.holdsLocks(className);
  }

  @Override
  public void acquireLocks(TestId position) {
    claims.acquire(position);
  }

  @Override
  public Optional<TestId> identify(
      TestId position, String title, Supplier<Optional<String>> arguments) {
    return identityOf(position, () -> RowArguments.of(title, arguments.get())).id;
  }

  @Override
  public Optional<String> stopReason() {
    return cancellation.rules.reason(cleansUp);
  }

  @Override
  public void keptFromRunning(TestId position) {
    keptFromRunning.add(position);
  }

  @Override
  public void attemptStarted(Attempt attempt) {
    cancellation.started(attempt, cleansUp);
    runScope()
        .services()
        .all(AttemptStartListener.class)
        .forEach(listener -> listener.attemptStarted(attempt));
  }

  @Override
  public void attemptFinished(Attempt attempt) {
    cancellation.finished(attempt);
    finishedAttempts
        .computeIfAbsent(attempt.test().id(), unused -> new CopyOnWriteArrayList<>())
        .add(attempt);
  }

  @Override
  public void started(TestId position, String title, boolean isTest) {
    if (isTest || position.equals(position.outermostClass())) {
      acquireLocks(position);
    }
    nodeAt(position, title, isTest, () -> RowArguments.of(title, Optional.empty()))
        .ifPresent(
            node -> {
              long now = System.currentTimeMillis();
              open.put(position, new Open(node, isTest, now, new CopyOnWriteArrayList<>()));
              recoveryLog.started(node);
              if (isTest) {
                recorder.testStarted(node);
              }
            });
  }

  @Override
  public void skipped(TestId position, String title, boolean isTest, String reason) {
    claims.release(position);
    Optional<TestNode> node = nodeAt(position, title, isTest, () -> null);
    identities.remove(position);
    // A framework may construct a test's instance before it asks whether the test is disabled.
    TestAttempt constructed = recordOf(take(node.map(TestNode::id).orElse(position)), 0, null);
    if (node.isPresent() && !onlyReadsRows) {
      recorder.skipped(
          node.get(),
          isTest,
          constructed.failed()
              ? constructed
              : keptFromRunning.remove(position)
                  ? AttemptRecords.didNotRun(pass.retry())
                  : AttemptRecords.skipped(pass.retry(), reason));
    }
  }

  @Override
  public void finished(TestId position, @Nullable Throwable thrown) {
    claims.release(position);
    identities.remove(position);
    Open ended = open.remove(position);
    // A row whose constructor has failed never got the id of its arguments.
    List<Attempt> attempts =
        take(
            ended != null && finishedAttempts.containsKey(ended.node.id())
                ? ended.node.id()
                : position);
    if (ended == null) {
      return;
    }
    if (ended.isTest) {
      testFinished(position, ended, attempts, thrown);
    } else if (!onlyReadsRows) {
      // Another extension has handled the errors of hooks that the framework does not report.
      List<Attempt> own = thrown == null ? passed(attempts) : attempts;
      recorder.containerFinished(ended.node, recordOf(own, ended.startTime, thrown), ended.ran);
    }
    recoveryLog.ended(ended.node, !onlyReadsRows);
  }

  @Override
  public void failed(Throwable failure) {
    recorder.error(TestErrors.of(failure, List.of(), project()));
  }

  private void testFinished(
      TestId position, Open test, List<Attempt> attempts, @Nullable Throwable thrown) {
    if (keptFromRunning.remove(position)) {
      recorder.skipped(test.node, true, AttemptRecords.didNotRun(pass.retry()));
      return;
    }
    TestAttempt record = recordOf(attempts, test.startTime, thrown);
    List<TestId> path = position.path();
    for (int i = path.size() - 2; i >= 0; i--) {
      Open container = requireNonNull(open.get(path.get(i)));
      // A class's opening hooks show on its first test.
      if (container.ran.isEmpty() && finishedAttempts.containsKey(container.node.id())) {
        record =
            AttemptRecords.joined(recordOf(passed(take(path.get(i))), 0, null), record, record);
      }
      container.ran.add(test.node);
    }
    recorder.testFinished(
        test.node, record, attempts.stream().allMatch(each -> each.verdict().retryable()));
  }

  private TestAttempt recordOf(List<Attempt> attempts, long startTime, @Nullable Throwable thrown) {
    return AttemptRecords.of(attempts, thrown, project(), pass.retry(), startTime);
  }

  private List<Attempt> take(TestId id) {
    return Objects.requireNonNullElse(finishedAttempts.remove(id), List.of());
  }

  private static List<Attempt> passed(List<Attempt> hooks) {
    return hooks.stream().filter(hook -> !hook.verdict().failed()).toList();
  }

  private Identity identityOf(TestId position, Supplier<@Nullable RowArguments> arguments) {
    return identities.computeIfAbsent(
        position,
        unused -> {
          RowArguments row = pending.mayVary(position) ? arguments.get() : null;
          return new Identity(pending.identify(position, row, onlyReadsRows), row);
        });
  }

  /** Empty for a row that is left out. */
  private Optional<TestNode> nodeAt(
      TestId position, String title, boolean isTest, Supplier<@Nullable RowArguments> arguments) {
    Identity identity =
        isTest ? identityOf(position, arguments) : new Identity(Optional.of(position), null);
    return identity.id.map(id -> new TestNode(pass, id, title, identity.arguments));
  }
}
