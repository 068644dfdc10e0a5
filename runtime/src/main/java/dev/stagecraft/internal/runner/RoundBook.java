package dev.stagecraft.internal.runner;

import dev.stagecraft.Retries;
import dev.stagecraft.internal.attempt.Debugging;
import dev.stagecraft.internal.attempt.TestIdentity;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.jupiter.SourceOrder;
import dev.stagecraft.internal.jupiter.TestClassModel;
import dev.stagecraft.internal.results.AttemptRecords;
import dev.stagecraft.internal.selection.Pick;
import dev.stagecraft.internal.selection.UniqueIds;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Enters one round's outcomes into the ledger, and tells the reporters. It knows no JUnit. */
final class RoundBook {
  final RoundKey key;
  final Settings project;
  private final Run run;
  private final List<Pick> picks;

  /** The selected ids that have had their turn, whether or not that gave them an entry. */
  private final Set<String> settled = new HashSet<>();

  RoundBook(Run run, RoundKey key, Settings project, List<Pick> picks) {
    this.run = run;
    this.key = key;
    this.project = project;
    this.picks = picks;
  }

  /** What is selected and has not had its turn. */
  synchronized List<Pick> pending() {
    return picks.stream()
        .map(
            pick ->
                new Pick(
                    pick.test(), pick.ids().stream().filter(id -> !settled.contains(id)).toList()))
        .filter(pick -> !pick.ids().isEmpty())
        .toList();
  }

  /** The pending tests that a class, or one of its invocations, was going to run. */
  List<Node> pendingWithin(String container) {
    String method = UniqueIds.methodOf(container);
    List<Node> nodes = new ArrayList<>();
    for (Pick pick : picks) {
      for (String id : pick.ids()) {
        if (UniqueIds.isWithin(id, container) && !isSettled(id)) {
          nodes.add(new Node(key, id, pick.test().title()));
        } else if (!method.equals(container)
            && id.equals(pick.test().uniqueId())
            && UniqueIds.isWithin(id, method)
            && !id.equals(method)) {
          // Within one invocation of a parameterized class.
          String invoked = container + id.substring(method.length());
          if (!isSettled(invoked)) {
            nodes.add(new Node(key, invoked, pick.test().title()));
          }
        }
      }
    }
    return nodes;
  }

  synchronized void settle(String id) {
    settled.add(id);
  }

  /** Notes that a parameterized class has run its methods, which it did under other ids. */
  void settleWithin(String classTemplate) {
    pendingWithin(classTemplate).forEach(node -> settle(node.id()));
  }

  /** The latest test that is on record within a class. */
  Optional<Node> lastTestIn(String container) {
    return run.ledger().entriesOf(key).stream()
        .map(Ledger.Entry::node)
        .filter(node -> UniqueIds.isWithin(node.id(), container))
        .reduce((first, second) -> second);
  }

  synchronized void reopen(Pick pick) {
    pick.ids().forEach(settled::remove);
  }

  synchronized boolean isSettled(String id) {
    return settled.contains(id);
  }

  /** Records an attempt without telling anyone yet. */
  void enter(Node node, TestAttempt attempt, boolean again) {
    run.ledger().put(new Ledger.Entry(node, attempt, again));
    settle(node.id());
  }

  /** Adds to a recorded attempt what its class's closing hooks did. */
  void amend(Node node, UnaryOperator<TestAttempt> change) {
    Ledger.Entry before = run.ledger().find(key, node.id()).orElseThrow();
    TestAttempt after = change.apply(before.attempt());
    enter(node, after, before.again() || (after.failed() && !before.attempt().failed()));
  }

  void publish(Node node) {
    Ledger.Entry entry = run.ledger().find(key, node.id()).orElseThrow();
    boolean willRetry = wantsRetry(entry) && run.brake().reason().isEmpty();
    TestResult result = run.ledger().resultOf(node);
    run.broadcast().tell(reporter -> reporter.onTestEnd(result, willRetry));
    int limit = Debugging.inspector(project) ? 1 : project.get(RunSettings.MAX_FAILURES);
    if (entry.attempt().failed() && !willRetry && run.failures().incrementAndGet() == limit) {
      run.brake().apply(RunResult.Status.FAILED, "maxFailures (" + limit + ") is reached");
    }
  }

  void report(Node node, TestAttempt attempt, boolean again) {
    enter(node, attempt, again);
    publish(node);
  }

  /** Charges a failure to the first of the tests that it kept from running. All may be retried. */
  void failBefore(List<Node> prevented, TestAttempt failure) {
    report(prevented.get(0), failure, true);
    prevented.stream()
        .skip(1)
        .forEach(node -> report(node, AttemptRecords.didNotRun(key.retry()), true));
  }

  void leaveOut(List<Node> nodes) {
    nodes.forEach(node -> report(node, AttemptRecords.didNotRun(key.retry()), false));
  }

  /** What the next round runs: the tests that failed, and serial classes whole. */
  List<Pick> retries() {
    Map<String, List<String>> failedIds = new HashMap<>();
    Set<Class<?>> stories = new HashSet<>();
    for (Ledger.Entry entry : run.ledger().entriesOf(key)) {
      if (wantsRetry(entry)) {
        TestIdentity test = run.ledger().methodOf(entry.node().id()).orElseThrow();
        failedIds
            .computeIfAbsent(test.uniqueId(), unused -> new ArrayList<>())
            .add(entry.node().id());
        SourceOrder.serialClassOf(test.classes()).ifPresent(stories::add);
      }
    }
    List<Pick> next = new ArrayList<>();
    for (Pick pick : picks) {
      List<String> ids = failedIds.getOrDefault(pick.test().uniqueId(), List.of());
      if (SourceOrder.serialClassOf(pick.test().classes()).filter(stories::contains).isPresent()
          || ids.contains(pick.test().uniqueId())) {
        next.add(pick);
      } else if (!ids.isEmpty()) {
        next.add(new Pick(pick.test(), ids));
      }
    }
    return next;
  }

  private boolean wantsRetry(Ledger.Entry entry) {
    if (!entry.again()) {
      return false;
    }
    TestIdentity test = run.ledger().methodOf(entry.node().id()).orElseThrow();
    return key.retry()
        < TestClassModel.innermost(Retries.class, test.classes(), test.method())
            .map(Retries::value)
            .orElse(project.get(RunSettings.RETRIES));
  }
}
