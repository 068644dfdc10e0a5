package dev.stagecraft.internal.runner;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.TestStatus;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptPlan;
import dev.stagecraft.internal.attempt.TestIdentity;
import dev.stagecraft.internal.attempt.Verdict;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.engine.Stage;
import dev.stagecraft.internal.jupiter.Host;
import dev.stagecraft.internal.report.TestErrors;
import dev.stagecraft.internal.selection.UniqueIds;
import dev.stagecraft.report.TestAttempt;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Hosts one launcher execution, and joins the extension's attempts with JUnit's own results. JUnit
 * has the last word on failures: what it calls failed never counts as passed.
 */
final class RoundListener implements Host, TestExecutionListener {
  /** What is kept of a finished attempt until JUnit reports its node. */
  private record Finished(TestAttempt record, List<Throwable> errors, boolean retryable) {}

  /** The state of one outermost class. */
  private static final class ClassState {
    /** Hooks that have run and that no test has been charged with yet. */
    final List<Finished> hooks = new ArrayList<>();

    /** The latest test, which waits to be told until it is clear that no closing hook failed. */
    @Nullable Node held;

    int runningTests;
  }

  private final Run run;
  private final RoundBook book;
  private final Set<String> done;
  private final Map<String, Finished> attempts = new ConcurrentHashMap<>();
  private final Set<String> keptFromRunning = ConcurrentHashMap.newKeySet();
  private final Map<String, ClassState> classes = new HashMap<>();
  private final Map<String, Long> startTimes = new HashMap<>();
  private @Nullable TestPlan plan;

  RoundListener(Run run, RoundBook book, Set<String> done) {
    this.run = run;
    this.book = book;
    this.done = done;
  }

  @Override
  public Stage stage() {
    return run.stage();
  }

  @Override
  public AttemptPlan plan(TestIdentity test) {
    return new AttemptPlan(
        test, book.project, book.key.retry(), book.key.repeatIndex(), run.stage().services());
  }

  @Override
  public boolean leasesByClass() {
    return !book.project.get(RunSettings.FULLY_PARALLEL);
  }

  @Override
  public Optional<String> veto(String uniqueId) {
    if (done.contains(uniqueId) && uniqueId.contains(":#")) {
      return Optional.of("It ran before the JVM died");
    }
    Optional<String> stop = run.brake().reason();
    stop.ifPresent(reason -> keptFromRunning.add(uniqueId));
    return stop;
  }

  @Override
  public void keptFromRunning(String uniqueId) {
    keptFromRunning.add(uniqueId);
  }

  @Override
  public void started(Attempt attempt) {
    run.brake().started(attempt);
  }

  @Override
  public void finished(Attempt attempt) {
    run.brake().finished(attempt);
    Finished finished =
        new Finished(AttemptRecords.of(attempt), attempt.errors(), attempt.verdict().retryable());
    if (attempt.test().method() == null) {
      synchronized (this) {
        stateOf(attempt.test().uniqueId()).hooks.add(finished);
      }
    } else {
      attempts.put(attempt.test().uniqueId(), finished);
    }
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
    Finished constructed = attempts.remove(id);
    if (done.contains(id) && id.contains(":#")) {
      return;
    }
    TestAttempt skip =
        keptFromRunning.remove(id)
            ? AttemptRecords.didNotRun(book.key.retry())
            : AttemptRecords.skipped(book.key.retry(), reason);
    // Jupiter constructs a test's instance before it asks whether the test is disabled.
    TestAttempt record =
        constructed != null && constructed.record().failed() ? constructed.record() : skip;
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
        Objects.requireNonNullElseGet(
            attempts.remove(node.id()),
            () ->
                new Finished(AttemptRecords.passed(book.key.retry(), startTime), List.of(), true));
    TestAttempt record = withResult(own.record(), own.errors(), result);
    for (int i = state.hooks.size() - 1; i >= 0; i--) {
      // A failed hook belongs to a nested class beside this test, or another extension forgave it.
      if (!state.hooks.get(i).record().failed()) {
        record = AttemptRecords.joined(state.hooks.remove(i).record(), record, record);
      }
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
    List<Finished> own = new ArrayList<>();
    Optional.ofNullable(attempts.remove(id)).ifPresent(own::add);
    if (!isMethod) {
      own.addAll(state.hooks);
      state.hooks.clear();
    }
    TestAttempt passed = AttemptRecords.passed(book.key.retry(), System.currentTimeMillis());
    TestAttempt hooks =
        own.stream()
            .map(Finished::record)
            .reduce((first, second) -> AttemptRecords.joined(first, second, first))
            .orElse(passed);
    TestAttempt record =
        withResult(
            hooks, own.stream().flatMap(finished -> finished.errors().stream()).toList(), result);

    if (identifier.getUniqueIdObject().getLastSegment().getType().endsWith("class-template")
        && !requireNonNull(plan).getChildren(identifier).isEmpty()) {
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
              .or(() -> lastTestIn(identifier.getUniqueId()));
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

  private Optional<Node> lastTestIn(String container) {
    return run.ledger().entriesOf(book.key).stream()
        .map(Ledger.Entry::node)
        .filter(node -> UniqueIds.isWithin(node.id(), container))
        .reduce((first, second) -> second);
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
        Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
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
    if (identifier.getUniqueId().contains(":#")) {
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
