package dev.stagecraft.internal.results;

import dev.stagecraft.TestStatus;
import dev.stagecraft.internal.schedule.Pass;
import dev.stagecraft.internal.schedule.StopRules;
import dev.stagecraft.internal.testcase.SelectedTest;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestError;
import dev.stagecraft.report.TestResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Turns what happens in a pass into records, and tells the reporters. Reports know only tests, so
 * what happens to a class or a parameterized method is recorded on its tests.
 */
public final class ResultRecorder {

  private final Pass pass;
  private final ResultStore store;
  private final PendingTests pending;
  private final CompositeReporter reporters;
  private final StopRules stop;
  private final boolean cleansUp;

  /** By outermost class, the tests that wait to be told as a closing hook may still fail them. */
  private final Map<TestId, List<TestNode>> untold = new HashMap<>();

  /** A pass that {@code cleansUp} has its retries although the run has been stopped. */
  public ResultRecorder(
      Pass pass,
      ResultStore store,
      PendingTests pending,
      CompositeReporter reporters,
      StopRules stop,
      boolean cleansUp) {
    this.pass = pass;
    this.store = store;
    this.pending = pending;
    this.reporters = reporters;
    this.stop = stop;
    this.cleansUp = cleansUp;
  }

  /** A test begins, so the one before it was not its class's last. */
  public synchronized void testStarted(TestNode test) {
    tell(test.id(), other -> classTestsBefore(other).isEmpty());
  }

  public synchronized void testFinished(TestNode test, TestAttempt attempt, boolean retryable) {
    testStarted(test);
    record(test, attempt, retryable, List.of());
    if (attempt.failed() && stop.limitsFailures()) {
      // The next test must not begin if this one stops the run.

      tell(test.id(), other -> other.equals(test));
    }
  }

  /** A test, or a class or method with all its tests, is not run. */
  public synchronized void skipped(TestNode node, boolean isTest, TestAttempt skip) {
    List<TestNode> within = isTest ? List.of() : pending.within(node.id());
    for (TestNode test :
        within.isEmpty() && store.caseOf(node.id()).isPresent() ? List.of(node) : within) {
      record(test, skip, skip.failed(), List.of());
      tell(test.id(), test::equals);
    }
  }

  /** Fails what was running when a JVM died: a test, or else the tests next to a class's hook. */
  public synchronized void endedTheJvm(TestNode culprit, TestAttempt failure) {
    List<TestNode> left = pending.within(culprit.id());
    if (store.caseOf(culprit.id()).isPresent()) {
      failBefore(List.of(culprit), failure);
    } else if (!left.isEmpty()) {
      failBefore(left, failure);
    } else {
      failAfter(culprit, failure, recordedWithin(culprit), left);
      tell(culprit.id(), test -> true);
    }
  }

  /** After a JVM has died, a serial class ends at its failure, or else starts over. */
  public synchronized void resumeSerialGroup(List<TestCase> group) {
    List<TestNode> left =
        group.stream().flatMap(test -> pending.within(test.id()).stream()).toList();
    if (store.of(pass).stream()
        .filter(record -> record.attempt().failed())
        .anyMatch(
            record -> group.stream().anyMatch(test -> record.node().id().isWithin(test.id())))) {
      left.forEach(test -> skipped(test, true, AttemptRecords.didNotRun(pass.retry())));
    } else if (!left.isEmpty()) {
      group.forEach(test -> pending.reopen(test.id()));
    }
  }

  /** Reports an error that belongs to no test. */
  public void error(TestError error) {
    reporters.error(error);
  }

  /**
   * A class, a parameterized method or a factory has ended.
   *
   * @param own what happened in it outside its tests
   * @param ran the tests that ran in it, in order
   */
  public synchronized void containerFinished(
      TestNode container, TestAttempt own, List<TestNode> ran) {
    List<TestNode> left = pending.within(container.id());
    boolean isMethod = store.caseOf(container.id()).isPresent();
    if (own.failed() && ran.isEmpty() && !left.isEmpty()) {
      failBefore(left, own);
    } else if (own.failed()) {
      failAfter(container, own, ran, left);
    } else if (own.status() != TestStatus.PASSED) {
      skipped(
          container,
          false,
          own.status() == TestStatus.INTERRUPTED ? AttemptRecords.didNotRun(pass.retry()) : own);
    } else {
      keepEvidence(own, ran, isMethod);
    }
    List<TestNode> invoked = pending.markEnded(container.id());
    if (own.status() == TestStatus.PASSED) {
      (isMethod ? List.of(container) : invoked).forEach(this::clearOwnFailure);
    }
    if (container.id().equals(container.id().outermostClass())) {
      List.copyOf(untoldOf(container.id())).forEach(this::checkClassFailure);
      tell(container.id(), test -> true);
      untold.remove(container.id());
    }
  }

  /** Records what is still pending, when nothing more is going to run. */
  public synchronized void finish() {
    for (SelectedTest test : pending.all()) {
      for (TestNode left : pending.within(test.test().id())) {
        boolean lost =
            left.id().hasInvocation() && failedBefore(left).isPresent() && allowsRetries();
        record(
            left,
            lost
                ? failure(
                    "This test was not retried, so its failure stands: its source no longer gives the same arguments. Have the source give the same rows each time, in any order.")
                : AttemptRecords.didNotRun(pass.retry()),
            false,
            List.of());
      }
    }
    List.copyOf(untold.keySet()).forEach(testClass -> tell(testClass, test -> true));
  }

  /**
   * What the next pass runs: the tests that failed, with the serial classes and the other tests of
   * failed classes that they belong to.
   *
   * @param selection that of the first pass
   */
  public synchronized List<SelectedTest> retries(List<SelectedTest> selection) {
    Map<TestId, Set<TestId>> wanted = new HashMap<>();
    Map<TestId, List<TestId>> failedRows = new HashMap<>();
    Set<String> serialGroups = new HashSet<>();
    for (AttemptRecord record : store.of(pass)) {
      TestId id = record.node().id();
      if (record.attempt().failed() && record.retryable() && id.hasInvocation()) {
        failedRows.computeIfAbsent(id.withoutInvocations(), unused -> new ArrayList<>()).add(id);
      }
      if (willRetry(record.node())) {
        Stream.concat(Stream.of(id), record.classTests().stream())
            .forEach(
                each ->
                    wanted
                        .computeIfAbsent(each.withoutInvocations(), unused -> new LinkedHashSet<>())
                        .add(each));
        store.caseOf(id).flatMap(TestCase::serialGroup).ifPresent(serialGroups::add);
      }
    }
    List<SelectedTest> next = new ArrayList<>();
    for (SelectedTest test : selection) {
      TestId id = test.test().id();
      Set<TestId> ids = new LinkedHashSet<>(wanted.getOrDefault(id, Set.of()));
      if (ids.remove(id)
          || (!serialGroups.isEmpty()
              && test.test().serialGroup().filter(serialGroups::contains).isPresent())) {
        // Failed rows are named, so that it shows if the source no longer gives them.
        ids = new LinkedHashSet<>(test.ids());
        ids.addAll(failedRows.getOrDefault(id, List.of()));
      }
      if (!ids.isEmpty()) {
        next.add(new SelectedTest(test.test(), List.copyOf(ids)));
      }
    }
    return next;
  }

  /** The first of the tests that a failure kept from running bears it. All may be retried. */
  private void failBefore(List<TestNode> prevented, TestAttempt failure) {
    TestAttempt attempt = failure;
    for (TestNode test : prevented) {
      record(test, attempt, true, List.of());
      tell(test.id(), test::equals);
      attempt = AttemptRecords.didNotRun(pass.retry());
    }
  }

  /**
   * A method bears its own failure. A class's goes to the test that bore it before, or its last.
   */
  private void failAfter(
      TestNode container, TestAttempt failure, List<TestNode> ran, List<TestNode> left) {
    List<TestId> tests =
        Stream.concat(ran.stream(), left.stream()).map(TestNode::id).distinct().toList();
    if (store.caseOf(container.id()).isPresent()) {
      record(container, failure, true, tests);
      return;
    }
    ran.stream()
        .filter(test -> !classTestsBefore(test).isEmpty())
        .findFirst()
        .or(
            () ->
                (ran.isEmpty() ? recordedWithin(container) : ran)
                    .stream().reduce((earlier, later) -> later))
        .ifPresentOrElse(
            bearer -> addFailure(bearer, failure, tests),
            () -> failure.errors().forEach(reporters::error));
  }

  /** A class's failure is cleared only by a pass of the same tests. */
  private void checkClassFailure(TestNode bearer) {
    List<TestId> tests = classTestsBefore(bearer);
    AttemptRecord now = store.find(pass, bearer.id()).orElseThrow();
    if (tests.isEmpty() || !now.classTests().isEmpty()) {
      return;
    }
    tests.stream()
        .flatMap(
            id ->
                store
                    .before(pass, id)
                    .filter(earlier -> earlier.attempt().status() != TestStatus.SKIPPED))
        .map(AttemptRecord::node)
        .filter(test -> store.find(pass, test.id()).filter(ResultRecorder::passed).isEmpty())
        .findFirst()
        .ifPresent(
            test -> {
              String message =
                  "The failure of this class stands: only a pass of the same tests clears it, and \"%s\" did not pass on this retry."
                      .formatted(test.title());
              addFailure(bearer, now.attempt().failed() ? now.attempt() : failure(message), tests);
            });
  }

  private void addFailure(TestNode bearer, TestAttempt failure, List<TestId> classTests) {
    AttemptRecord own = store.find(pass, bearer.id()).orElseThrow();
    record(
        bearer,
        failure.equals(own.attempt())
            ? failure
            : AttemptRecords.joined(own.attempt(), failure, own.attempt()),
        own.retryable() || !own.attempt().failed(),
        Stream.concat(own.classTests().stream(), classTests.stream()).distinct().toList());
  }

  /** Closing hooks show on the last test; what a factory recorded, on its first failed test. */
  private void keepEvidence(TestAttempt own, List<TestNode> ran, boolean isMethod) {
    if (ran.isEmpty() || AttemptRecords.isBlank(own)) {
      return;
    }
    List<AttemptRecord> records =
        ran.stream().flatMap(test -> store.find(pass, test.id()).stream()).toList();
    AttemptRecord target =
        records.stream()
            .filter(record -> isMethod && record.attempt().failed())
            .findFirst()
            .orElse(records.get(records.size() - 1));
    store.put(
        new AttemptRecord(
            target.node(),
            AttemptRecords.joined(target.attempt(), own, target.attempt()),
            target.retryable(),
            target.classTests()));
  }

  /** What failed before was not an invocation, but the source of arguments or a hook. */
  private void clearOwnFailure(TestNode test) {
    if (failedBefore(test).isPresent() && store.find(pass, test.id()).isEmpty()) {
      record(test, AttemptRecords.passed(pass.retry()), true, List.of());
    }
  }

  /** The one place where a record is made. */
  private void record(
      TestNode test, TestAttempt attempt, boolean retryable, List<TestId> classTests) {
    store.put(new AttemptRecord(test, attempt, retryable, classTests));
    pending.markDone(test.id());
    if (!untoldOf(test.id()).contains(test)) {
      untoldOf(test.id()).add(test);
    }
  }

  /** Tells the reporters of the waiting tests of a class that match. */
  private void tell(TestId inClass, Predicate<TestNode> due) {
    for (TestNode test : untoldOf(inClass).stream().filter(due).toList()) {
      untoldOf(inClass).remove(test);
      TestResult result = store.resultOf(test.resultId());
      boolean willRetry = willRetry(test);
      reporters.tell(reporter -> reporter.onTestEnd(result, willRetry));
      if (result.lastAttempt().failed() && !willRetry) {
        stop.testFailed(result.id());
      }
    }
  }

  private boolean willRetry(TestNode test) {
    return store.decide(test).retry() && allowsRetries();
  }

  private boolean allowsRetries() {
    return stop.reason(cleansUp).isEmpty();
  }

  private List<TestNode> recordedWithin(TestNode container) {
    return store.of(pass).stream()
        .map(AttemptRecord::node)
        .filter(test -> test.id().isWithin(container.id()))
        .toList();
  }

  private List<TestNode> untoldOf(TestId inClass) {
    return untold.computeIfAbsent(inClass.outermostClass(), unused -> new ArrayList<>());
  }

  private Optional<AttemptRecord> failedBefore(TestNode test) {
    return store
        .before(pass, test.id())
        .reduce((older, newer) -> newer)
        .filter(record -> record.attempt().failed());
  }

  private List<TestId> classTestsBefore(TestNode test) {
    return failedBefore(test).map(AttemptRecord::classTests).orElse(List.of());
  }

  private TestAttempt failure(String message) {
    return AttemptRecords.failed(pass.retry(), TestErrors.failure(message));
  }

  private static boolean passed(AttemptRecord record) {
    TestAttempt attempt = record.attempt();
    return attempt.status() == attempt.expectedStatus() && attempt.status() != TestStatus.SKIPPED;
  }
}
