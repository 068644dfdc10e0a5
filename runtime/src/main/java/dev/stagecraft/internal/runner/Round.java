package dev.stagecraft.internal.runner;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.jupiter.Host;
import dev.stagecraft.internal.jupiter.SourceOrder;
import dev.stagecraft.internal.results.AttemptRecords;
import dev.stagecraft.internal.selection.Pick;
import dev.stagecraft.internal.selection.UniqueIds;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestError;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs some of a project's tests once, going on from where a JVM that died had left them. */
final class Round {
  private final Run run;
  private final RoundBook book;
  private final List<Pick> picks;

  /** What a dead JVM had finished within tests that are still pending, such as invocations. */
  private final Set<String> done = new HashSet<>();

  Round(Run run, RoundKey key, Settings project, List<Pick> picks) {
    this.run = run;
    this.book = new RoundBook(run, key, project, picks);
    this.picks = picks;
  }

  /** Runs the tests, and returns those to retry. */
  List<Pick> run() {
    if (run.recovery().resumes()) {
      resume();
    }
    List<String> suspects = run.recovery().suspectsIn(book.key);
    execute(
        book.pending().stream()
            .filter(pick -> suspects.stream().anyMatch(suspect -> isPartOf(pick, suspect)))
            .toList(),
        1);
    execute(book.pending(), run.runScope().workersFor(book.project));
    leaveOut();
    return run.brake().reason().isPresent() ? List.of() : book.retries();
  }

  /** Reports the tests that have not had their turn as not run. */
  void leaveOut() {
    book.leaveOut(
        book.pending().stream()
            .flatMap(
                pick -> pick.ids().stream().map(id -> new Node(book.key, id, pick.test().title())))
            .filter(node -> run.ledger().find(book.key, node.id()).isEmpty())
            .toList());
  }

  private void execute(List<Pick> tests, int workers) {
    if (tests.isEmpty() || run.brake().reason().isPresent()) {
      return;
    }
    RoundHost host = new RoundHost(run, book, done);
    Host outer = Host.RUNNER.get();
    Host.RUNNER.set(host);
    try {
      run.launcher()
          .execute(
              JupiterRequests.execution(book.project, tests, workers),
              new RoundListener(run, book, host));
    } finally {
      Host.RUNNER.set(outer);
    }
  }

  private void resume() {
    done.addAll(run.recovery().finishedIn(book.key));
    run.ledger().entriesOf(book.key).forEach(entry -> done.add(entry.node().id()));
    done.forEach(book::settle);
    done.stream().filter(UniqueIds::isClassTemplate).forEach(book::settleWithin);
    run.recovery().blamesIn(book.key).forEach(this::charge);
    Map<Class<?>, List<Pick>> stories = new LinkedHashMap<>();
    picks.forEach(
        pick ->
            SourceOrder.serialClassOf(pick.test().classes())
                .ifPresent(
                    story ->
                        stories.computeIfAbsent(story, unused -> new ArrayList<>()).add(pick)));
    stories.values().forEach(this::resumeStory);
  }

  /** Fails the test that killed a JVM, or for a class's hook the test next to it. */
  private void charge(Node culprit, TestError error) {
    TestAttempt failure = AttemptRecords.failed(book.key.retry(), error);
    List<Node> prevented =
        run.ledger().methodOf(culprit.id()).isPresent()
            ? List.of(culprit)
            : book.pendingWithin(culprit.id());
    if (prevented.isEmpty()) {
      book.lastTestIn(culprit.id())
          .ifPresentOrElse(
              last -> {
                book.amend(last, attempt -> AttemptRecords.withError(attempt, error));
                book.publish(last);
              },
              () -> run.broadcast().error(error));
    } else {
      book.failBefore(prevented, failure);
    }
    run.recoveryLog().finished(culprit);
    done.add(culprit.id());
  }

  /** A serial class cannot go on in the middle: it ends at its failure, or starts over. */
  private void resumeStory(List<Pick> story) {
    if (story.stream().flatMap(pick -> pick.ids().stream()).allMatch(book::isSettled)) {
      return;
    }
    Set<String> methods =
        story.stream().map(pick -> pick.test().uniqueId()).collect(Collectors.toSet());
    if (run.ledger().entriesOf(book.key).stream()
        .anyMatch(
            entry ->
                entry.attempt().failed()
                    && methods.contains(UniqueIds.methodOf(entry.node().id())))) {
      story.forEach(pick -> book.leaveOut(book.pendingWithin(pick.test().uniqueId())));
    } else {
      story.forEach(book::reopen);
      done.removeIf(
          id ->
              methods.stream()
                  .anyMatch(
                      method -> UniqueIds.isWithin(id, method) || UniqueIds.isWithin(method, id)));
    }
  }

  private static boolean isPartOf(Pick pick, String suspect) {
    // A serial class must not be split.
    Optional<Class<?>> story = SourceOrder.serialClassOf(pick.test().classes());
    String method = pick.test().uniqueId();
    return story.isPresent()
        ? UniqueIds.isWithin(suspect, UniqueIds.outermostClassOf(method))
        : UniqueIds.isWithin(method, UniqueIds.methodOf(suspect));
  }
}
