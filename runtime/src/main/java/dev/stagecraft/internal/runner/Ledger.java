package dev.stagecraft.internal.runner;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.TestStatus;
import dev.stagecraft.internal.attempt.TestIdentity;
import dev.stagecraft.internal.selection.UniqueIds;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestResult;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every attempt of the run, and the results that they add up to. */
final class Ledger {
  /**
   * One attempt at one test.
   *
   * @param again whether it calls for a retry, if the test has any left
   */
  record Entry(Node node, TestAttempt attempt, boolean again) {}

  private final RecoveryLog recoveryLog;
  private final Map<String, TestIdentity> methods = new HashMap<>();
  private final Map<String, SortedMap<Integer, Entry>> byResultId = new LinkedHashMap<>();

  Ledger(RecoveryLog recoveryLog, List<TestIdentity> tests, List<Entry> earlier) {
    this.recoveryLog = recoveryLog;
    tests.forEach(test -> methods.put(test.uniqueId(), test));
    earlier.stream()
        .filter(entry -> methods.containsKey(UniqueIds.methodOf(entry.node().id())))
        .forEach(this::keep);
  }

  /** The method that a test, or an invocation, belongs to; empty for a class. */
  Optional<TestIdentity> methodOf(String id) {
    return Optional.ofNullable(methods.get(UniqueIds.methodOf(id)));
  }

  /** Records an attempt, in place of any that the test has in that round. */
  synchronized void put(Entry entry) {
    keep(entry);
    recoveryLog.entry(entry);
  }

  synchronized Optional<Entry> find(RoundKey round, String id) {
    return Optional.ofNullable(byResultId.get(round.resultId(id)))
        .map(attempts -> attempts.get(round.retry()));
  }

  /** Whether a test has failed before this round. */
  synchronized boolean hasFailed(RoundKey round, String id) {
    SortedMap<Integer, Entry> attempts = byResultId.get(round.resultId(id));
    return attempts != null
        && attempts.headMap(round.retry()).values().stream()
            .anyMatch(entry -> entry.attempt().failed());
  }

  synchronized boolean hasFailedTest(String project) {
    return byResultId.values().stream()
        .filter(entries -> entries.values().stream().anyMatch(entry -> entry.attempt().failed()))
        .map(this::resultOf)
        .anyMatch(
            test -> test.project().equals(project) && test.outcome() == TestResult.Outcome.FAILED);
  }

  synchronized List<Entry> entriesOf(RoundKey round) {
    return byResultId.values().stream()
        .flatMap(attempts -> Stream.ofNullable(attempts.get(round.retry())))
        .filter(entry -> entry.node().round().equals(round))
        .toList();
  }

  synchronized TestResult resultOf(Node node) {
    return resultOf(requireNonNull(byResultId.get(node.round().resultId(node.id()))));
  }

  /** All results, in the order of the projects and of discovery. */
  synchronized List<TestResult> results(List<String> projects, List<TestIdentity> tests) {
    Map<String, Integer> places = new HashMap<>();
    tests.forEach(test -> places.put(test.uniqueId(), places.size()));
    List<TestResult> all = byResultId.values().stream().map(this::resultOf).toList();
    Set<String> invoked =
        all.stream()
            .filter(test -> UniqueIds.isInvocation(test.id()))
            .map(test -> UniqueIds.methodOf(test.id()))
            .collect(Collectors.toSet());
    return all.stream()
        // A parameterized test that was first kept from running has its invocations to show by now.
        .filter(
            test ->
                !invoked.contains(test.id())
                    || test.attempts().stream().anyMatch(TestAttempt::failed))
        .map(
            test -> Map.entry(test, places.getOrDefault(UniqueIds.methodOf(UniqueIds.of(test)), 0)))
        .sorted(
            Comparator.<Map.Entry<TestResult, Integer>>comparingInt(
                    placed -> projects.indexOf(placed.getKey().project()))
                .thenComparing(Map.Entry::getValue)
                // Shorter first, so that invocation 10 follows invocation 9.
                .thenComparingInt(placed -> placed.getKey().id().length())
                .thenComparing(placed -> placed.getKey().id()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private void keep(Entry entry) {
    RoundKey round = entry.node().round();
    byResultId
        .computeIfAbsent(round.resultId(entry.node().id()), unused -> new TreeMap<>())
        .put(round.retry(), entry);
  }

  private TestResult resultOf(SortedMap<Integer, Entry> entries) {
    Node node = entries.values().iterator().next().node();
    TestIdentity test = methodOf(node.id()).orElseThrow();
    List<TestAttempt> attempts = entries.values().stream().map(Entry::attempt).toList();
    return new TestResult(
        node.round().resultId(node.id()),
        node.round().project(),
        test.testClass().getName(),
        requireNonNull(test.method()).getName(),
        node.title(),
        test.tags().stream().sorted().toList(),
        node.round().repeatIndex(),
        outcomeOf(attempts),
        attempts);
  }

  private static TestResult.Outcome outcomeOf(List<TestAttempt> attempts) {
    List<TestStatus> asExpected =
        attempts.stream()
            .filter(attempt -> attempt.status() == attempt.expectedStatus())
            .map(TestAttempt::status)
            .toList();
    if (attempts.stream().anyMatch(TestAttempt::failed)) {
      return asExpected.isEmpty() ? TestResult.Outcome.FAILED : TestResult.Outcome.FLAKY;
    }
    return asExpected.stream().allMatch(TestStatus.SKIPPED::equals)
        ? TestResult.Outcome.SKIPPED
        : TestResult.Outcome.PASSED;
  }
}
