package dev.stagecraft.internal.runner;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.TestStatus;
import dev.stagecraft.internal.attempt.Verdict;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.results.AttemptRecords;
import dev.stagecraft.internal.results.TestErrors;
import dev.stagecraft.internal.runner.RoundHost.Finished;
import dev.stagecraft.internal.selection.UniqueIds;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.report.TestAttempt;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Joins the extension's attempts with JUnit's own results. JUnit has the last word on failures:
 * what it calls failed never counts as passed.
 */
final class RoundListener implements TestExecutionListener {
  /** The state of one outermost class. */
  private static final class ClassState {
    /** The latest test, which waits to be told until it is clear that no closing hook failed. */
    @Nullable Node held;

    int runningTests;
  }

  private final Run run;
  private final RoundBook book;
  private final RoundHost host;
  private final Map<String, ClassState> classes = new HashMap<>();
  private final Map<String, Long> startTimes = new HashMap<>();
  private @Nullable TestPlan plan;

  RoundListener(Run run, RoundBook book, RoundHost host) {
    this.run = run;
    this.book = book;
    this.host = host;
  }

  @Override
  public void testPlanExecutionStarted(TestPlan testPlan) {
    plan = testPlan;
  }

  @Override
  public synchronized void executionStarted(TestIdentifier identifier) {
    if (identifier.getParentId().isEmpty()) {
      return;
    }
    run.inFlight().started(nodeOf(identifier));
    if (identifier.isTest()) {
      startTimes.put(identifier.getUniqueId(), System.currentTimeMillis());
      ClassState state = stateOf(identifier.getUniqueId());
      state.runningTests++;
      release(state);
    }
  }

  @Override
  public synchronized void executionSkipped(TestIdentifier identifier, String reason) {
    String id = identifier.getUniqueId();
    // Jupiter constructs a test's instance before it asks whether the test is disabled.
    Optional<TestAttempt> failedToConstruct =
        host.takeTest(id).map(Finished::record).filter(TestAttempt::failed);
    if (host.ranInEarlierJvm(id)) {
      return;
    }
    TestAttempt skip =
        host.wasKeptFromRunning(id)
            ? AttemptRecords.didNotRun(book.key.retry())
            : AttemptRecords.skipped(book.key.retry(), reason);
    TestAttempt record = failedToConstruct.orElse(skip);
    testsOf(identifier).forEach(node -> book.report(node, record, record.failed()));
  }

  @Override
  public synchronized void executionFinished(
      TestIdentifier identifier, TestExecutionResult result) {
    try {
      if (identifier.getParentId().isEmpty()) {
        result.getThrowable().ifPresent(failure -> run.broadcast().error(failure, List.of()));
        return;
      }
      if (identifier.isTest()) {
        testFinished(identifier, result);
      } else {
        containerFinished(identifier, result);
      }
      run.inFlight().finished(nodeOf(identifier));
    } catch (RuntimeException e) {
      // The launcher would only log it, and the run would pass without this result.
      run.broadcast().error(e, List.of("recording " + identifier.getDisplayName()));
    }
  }

  private void testFinished(TestIdentifier identifier, TestExecutionResult result) {
    Node node = nodeOf(identifier);
    ClassState state = stateOf(node.id());
    long startTime = requireNonNull(startTimes.remove(node.id()));
    Finished own =
        host.takeTest(node.id())
            .orElseGet(
                () ->
                    new Finished(
                        AttemptRecords.passed(book.key.retry(), startTime), List.of(), true));
    TestAttempt record = withResult(own.record(), own.errors(), result);
    // A failed hook belongs to a nested class beside this test, or another extension forgave it.
    Optional<TestAttempt> hooks =
        joined(host.takeHooks(node.id(), hook -> !hook.record().failed()));
    if (hooks.isPresent()) {
      record = AttemptRecords.joined(hooks.get(), record, record);
    }
    release(state);
    book.enter(node, record, record.failed() && own.retryable());
    state.held = node;
    if (--state.runningTests > 0
        || (record.failed() && book.project.get(RunSettings.MAX_FAILURES) > 0)) {
      // The next test must not begin if this one stops the run.
      release(state);
    }
  }

  private void containerFinished(TestIdentifier identifier, TestExecutionResult result) {
    String id = identifier.getUniqueId();
    ClassState state = stateOf(id);
    boolean isMethod = run.ledger().methodOf(id).isPresent();
    List<Finished> own =
        isMethod ? host.takeTest(id).stream().toList() : host.takeHooks(id, hook -> true);
    TestAttempt passed = AttemptRecords.passed(book.key.retry(), System.currentTimeMillis());
    TestAttempt hooks = joined(own).orElse(passed);
    TestAttempt record =
        withResult(
            hooks, own.stream().flatMap(finished -> finished.errors().stream()).toList(), result);

    if (UniqueIds.isClassTemplate(id) && !requireNonNull(plan).getChildren(identifier).isEmpty()) {
      book.settleWithin(id);
    }
    if (result.getStatus() == TestExecutionResult.Status.SUCCESSFUL) {
      if (!own.isEmpty() && !hooks.failed() && state.held != null) {
        book.amend(state.held, last -> AttemptRecords.joined(last, hooks, last));
      }
      if (isMethod && run.ledger().hasFailed(book.key, id)) {
        // What failed was the test's source of arguments, or a hook before it.
        book.report(nodeOf(identifier), passed, false);
      }
    } else {
      containerEnded(identifier, record, state);
    }
    book.settle(id);
    if (id.equals(UniqueIds.outermostClassOf(id))) {
      release(state);
      classes.remove(id);
    }
  }

  /** Finds the tests that bear a container's failure or skip. */
  private void containerEnded(TestIdentifier identifier, TestAttempt record, ClassState state) {
    List<Node> prevented = testsOf(identifier);
    if (!record.failed()) {
      TestAttempt skip =
          record.status() == TestStatus.INTERRUPTED
              ? AttemptRecords.didNotRun(book.key.retry())
              : record;
      prevented.forEach(node -> book.report(node, skip, false));
    } else if (!prevented.isEmpty()) {
      book.failBefore(prevented, record);
    } else {
      Optional<Node> last =
          Optional.ofNullable(state.held)
              .filter(held -> UniqueIds.isWithin(held.id(), identifier.getUniqueId()))
              .or(() -> book.lastTestIn(identifier.getUniqueId()));
      last.ifPresentOrElse(
          node -> chargeAfter(node, record, state),
          () -> record.errors().forEach(run.broadcast()::error));
    }
  }

  private void chargeAfter(Node node, TestAttempt failure, ClassState state) {
    book.amend(node, attempt -> AttemptRecords.joined(attempt, failure, attempt));
    if (!node.equals(state.held)) {
      book.publish(node);
    }
  }

  /** Adds what JUnit knows and the attempt does not: the errors and skips of other extensions. */
  private TestAttempt withResult(
      TestAttempt record, List<Throwable> known, TestExecutionResult result) {
    Throwable thrown = result.getThrowable().orElse(null);
    if (thrown == null) {
      return record;
    }
    if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
      return record.status() == TestStatus.PASSED
          ? AttemptRecords.skipped(record.retry(), String.valueOf(thrown.getMessage()))
          : record;
    }
    boolean ours =
        Throwables.withCauses(thrown)
            .limit(3)
            .anyMatch(
                failure ->
                    known.contains(failure)
                        || Arrays.stream(failure.getSuppressed()).anyMatch(known::contains)
                        || Verdict.PASSED_UNEXPECTEDLY.equals(failure.getMessage()));
    return ours && record.failed()
        ? record
        : AttemptRecords.withError(record, TestErrors.of(thrown, List.of(), book.project));
  }

  /** The tests that a node stands for if nothing more happens within it. */
  private List<Node> testsOf(TestIdentifier identifier) {
    List<Node> selected =
        identifier.isTest() ? List.of() : book.pendingWithin(identifier.getUniqueId());
    return selected.isEmpty() && run.ledger().methodOf(identifier.getUniqueId()).isPresent()
        ? List.of(nodeOf(identifier))
        : selected;
  }

  private static Optional<TestAttempt> joined(List<Finished> attempts) {
    return attempts.stream()
        .map(Finished::record)
        .reduce((first, second) -> AttemptRecords.joined(first, second, first));
  }

  private void release(ClassState state) {
    Optional.ofNullable(state.held).ifPresent(book::publish);
    state.held = null;
  }

  private ClassState stateOf(String id) {
    return classes.computeIfAbsent(UniqueIds.outermostClassOf(id), unused -> new ClassState());
  }

  /** Titles an invocation after its method, and a test after the invocation of its class. */
  private Node nodeOf(TestIdentifier identifier) {
    Deque<String> titles = new ArrayDeque<>(List.of(identifier.getDisplayName()));
    if (UniqueIds.isInvocation(identifier.getUniqueId())) {
      TestPlan known = requireNonNull(plan);
      for (TestIdentifier at = known.getParent(identifier).orElse(null);
          at != null;
          at = known.getParent(at).orElse(null)) {
        if (at.getUniqueIdObject().getLastSegment().getValue().startsWith("#")
            || run.ledger().methodOf(at.getUniqueId()).isPresent()) {
          titles.push(at.getDisplayName());
        }
      }
    }
    return new Node(book.key, identifier.getUniqueId(), String.join(" ", titles));
  }
}
