package dev.stagecraft.internal.results;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.schedule.Pass;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Every attempt of the run, by test and project. */
public final class ResultStore {
  private final Map<TestId, TestCase> cases = new LinkedHashMap<>();
  private final ToIntFunction<String> retriesOfProject;
  private final Consumer<AttemptRecord> log;
  private final Map<String, SortedMap<Integer, AttemptRecord>> byResultId = new LinkedHashMap<>();

  /**
   * Makes a store.
   *
   * @param tests all that were discovered, in order
   * @param earlier what JVMs that died had recorded
   * @param log is told of each new record
   */
  public ResultStore(
      List<? extends TestCase> tests,
      ToIntFunction<String> retriesOfProject,
      List<AttemptRecord> earlier,
      Consumer<AttemptRecord> log) {
    this.retriesOfProject = retriesOfProject;
    this.log = log;
    tests.forEach(test -> cases.put(test.id(), test));
    earlier.stream().filter(record -> caseOf(record.node().id()).isPresent()).forEach(this::keep);
  }

  /** The method that a test or an invocation belongs to; empty for a class. */
  public Optional<TestCase> caseOf(TestId id) {
    return Optional.ofNullable(cases.get(id.withoutInvocations()));
  }

  /** Records an attempt, in place of any that the test has in that pass. */
  synchronized void put(AttemptRecord record) {
    keep(record);
    log.accept(record);
  }

  synchronized Optional<AttemptRecord> find(Pass pass, TestId id) {
    return Optional.ofNullable(attemptsOf(pass, id).get(pass.retry()));
  }

  /** A test's attempts before a pass, without those that were kept from running. */
  synchronized Stream<AttemptRecord> before(Pass pass, TestId id) {
    return List.copyOf(attemptsOf(pass, id).headMap(pass.retry()).values()).stream()
        .filter(record -> !AttemptRecords.isDidNotRun(record.attempt()));
  }

  /** The records of a pass and of those that it is a retry of. */
  public synchronized List<AttemptRecord> upTo(Pass pass) {
    return byResultId.values().stream()
        .flatMap(attempts -> attempts.headMap(pass.retry() + 1).values().stream())
        .filter(
            record ->
                record.node().pass().project().equals(pass.project())
                    && record.node().pass().repeatIndex() == pass.repeatIndex())
        .toList();
  }

  public List<AttemptRecord> of(Pass pass) {
    return upTo(pass).stream().filter(record -> record.node().pass().equals(pass)).toList();
  }

  /** Judges a test by its attempts up to the node's pass. */
  synchronized Outcomes.Decision decide(TestNode node) {
    Pass pass = node.pass();
    return Outcomes.decide(
        List.copyOf(attemptsOf(pass, node.id()).headMap(pass.retry() + 1).values()),
        caseOf(node.id())
            .flatMap(TestCase::retries)
            .orElseGet(() -> retriesOfProject.applyAsInt(pass.project())));
  }

  /** The ids of the results that have failed with no retry left. */
  public synchronized List<String> failedForGood() {
    return byResultId.values().stream()
        .map(attempts -> requireNonNull(attempts.get(attempts.lastKey())).node())
        .filter(
            node -> decide(node).equals(new Outcomes.Decision(TestResult.Outcome.FAILED, false)))
        .map(TestNode::resultId)
        .toList();
  }

  synchronized TestResult resultOf(String resultId) {
    List<AttemptRecord> records = List.copyOf(requireNonNull(byResultId.get(resultId)).values());
    TestNode first = records.get(0).node();
    TestCase test = caseOf(first.id()).orElseThrow();
    return new TestResult(
        resultId,
        first.pass().project(),
        test.className(),
        test.method(),
        test.shorten(first.title()),
        test.tags().stream().sorted().toList(),
        first.pass().repeatIndex(),
        Outcomes.decide(records, 0).outcome(),
        records.stream().map(AttemptRecord::attempt).toList());
  }

  /** If a test bears the failure of its class, the tests that must pass with it to clear that. */
  public synchronized List<TestId> classTestsOf(TestResult test) {
    return requireNonNull(byResultId.get(test.id())).values().stream()
        .flatMap(record -> record.classTests().stream())
        .toList();
  }

  /** A project's results, in the order of discovery. */
  public synchronized List<TestResult> results(String project) {
    Map<TestId, List<TestResult>> byCase = new HashMap<>();
    byResultId.forEach(
        (resultId, attempts) -> {
          TestNode node = attempts.values().iterator().next().node();
          if (node.pass().project().equals(project)) {
            byCase
                .computeIfAbsent(node.id().withoutInvocations(), unused -> new ArrayList<>())
                .add(resultOf(resultId));
          }
        });
    return cases.keySet().stream()
        .map(id -> byCase.getOrDefault(id, List.of()))
        .flatMap(ResultStore::withoutPlaceholders)
        .toList();
  }

  /** A parameterized test that was first kept from running has its invocations to show by now. */
  private static Stream<TestResult> withoutPlaceholders(List<TestResult> ofCase) {
    Set<String> invoked = new HashSet<>();
    for (TestResult test : ofCase) {
      TestId id = TestId.of(test);
      Stream.concat(id.path().stream(), Stream.of(id.withoutInvocations()))
          .filter(above -> !above.equals(id))
          .forEach(above -> invoked.add(above.resultId(test.project(), test.repeatIndex())));
    }
    return ofCase.stream()
        .filter(
            test ->
                !invoked.contains(test.id())
                    || test.attempts().stream().anyMatch(TestAttempt::failed))
        // Shorter first, so that invocation 10 follows invocation 9.
        .sorted(
            Comparator.comparingInt((TestResult test) -> test.id().length())
                .thenComparing(TestResult::id));
  }

  private SortedMap<Integer, AttemptRecord> attemptsOf(Pass pass, TestId id) {
    return byResultId.getOrDefault(pass.resultId(id), Collections.emptySortedMap());
  }

  private void keep(AttemptRecord record) {
    byResultId
        .computeIfAbsent(record.node().resultId(), unused -> new TreeMap<>())
        .put(record.node().pass().retry(), record);
  }
}
