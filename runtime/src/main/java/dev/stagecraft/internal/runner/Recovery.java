package dev.stagecraft.internal.runner;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.results.TestErrors;
import dev.stagecraft.internal.selection.UniqueIds;
import dev.stagecraft.report.TestError;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the JVMs that died during this run had got done, and who is to blame for their deaths. */
final class Recovery {
  private static final int OUT_OF_MEMORY = 3;
  private static final int HOPELESS = 2;

  final List<Ledger.Entry> entries = new ArrayList<>();
  final List<TestError> errors = new ArrayList<>();
  long startTime = System.currentTimeMillis();

  private final Map<RoundKey, Set<String>> finished = new HashMap<>();
  private final Map<Node, TestError> blames = new LinkedHashMap<>();
  private final Set<Node> running = new LinkedHashSet<>();

  /** Those that were running side by side when a JVM died, and so run again alone. */
  private final Set<Node> suspects = new LinkedHashSet<>();

  /** Such deaths that no test has owned up to yet. */
  private final Map<Set<Node>, TestError> unexplained = new LinkedHashMap<>();

  private boolean explained;
  private int deaths;
  private int deathsWithoutProgress;

  Recovery(List<RecoveryLog.Event> events) {
    events.forEach(this::replay);
    if (deathsWithoutProgress > HOPELESS) {
      throw new IllegalStateException(
          "The test JVM keeps dying before it can write the reports. Its output above may show why.");
    }
  }

  boolean resumes() {
    return deaths > 0;
  }

  /** Whether JVMs keep dying with no test to blame, so that only the reports can be written. */
  boolean isHopeless() {
    return deathsWithoutProgress == HOPELESS;
  }

  Set<String> finishedIn(RoundKey round) {
    return finished.getOrDefault(round, Set.of());
  }

  /** The nodes of a round that killed a JVM, and are not yet on record as having done so. */
  Map<Node, TestError> blamesIn(RoundKey round) {
    Map<Node, TestError> open = new LinkedHashMap<>(blames);
    open.keySet()
        .removeIf(node -> !node.round().equals(round) || finishedIn(round).contains(node.id()));
    return open;
  }

  List<String> suspectsIn(RoundKey round) {
    return suspects.stream().filter(node -> node.round().equals(round)).map(Node::id).toList();
  }

  /** A death that did not come back must still fail the run. */
  Collection<TestError> unexplainedDeaths() {
    return unexplained.values();
  }

  private void replay(RecoveryLog.Event event) {
    if (event.began() != null) {
      startTime = event.began();
    } else if (event.started() != null) {
      running.add(event.started());
    } else if (event.finished() != null) {
      running.remove(event.finished());
      finished
          .computeIfAbsent(event.finished().round(), unused -> new HashSet<>())
          .add(event.finished().id());
    } else if (event.entry() != null) {
      entries.add(event.entry());
      deathsWithoutProgress = 0;
    } else if (event.blamed() != null) {
      blame(event.blamed(), requireNonNull(event.error()));
      explained = true;
    } else if (event.error() != null) {
      errors.add(event.error());
    } else if (event.diedWith() != null) {
      died(event.diedWith());
    }
  }

  private void died(int exitCode) {
    deaths++;
    List<Node> innermost =
        running.stream()
            .filter(
                node ->
                    running.stream()
                        .noneMatch(
                            other ->
                                !other.equals(node) && UniqueIds.isWithin(other.id(), node.id())))
            .toList();
    String death = "The test JVM " + causeOf(exitCode);
    if (!explained && innermost.size() == 1) {
      blame(innermost.get(0), TestErrors.trouble(death + " during this test."));
    } else if (!explained && innermost.size() > 1) {
      suspects.addAll(innermost);
      unexplained.put(
          Set.copyOf(innermost),
          TestErrors.trouble(
              death
                  + " while it ran "
                  + innermost.stream().map(Node::title).collect(joining(" and "))
                  + ". Run again one at a time, they did not end it."));
    } else if (!explained) {
      errors.add(TestErrors.trouble(death + " while no test was running."));
      deathsWithoutProgress++;
    }
    running.clear();
    explained = false;
  }

  private void blame(Node node, TestError error) {
    if (blames.put(node, error) != null) {
      deathsWithoutProgress++;
    }
    unexplained
        .keySet()
        .removeIf(
            together ->
                together.stream().anyMatch(suspect -> UniqueIds.isWithin(node.id(), suspect.id())));
  }

  private static String causeOf(int exitCode) {
    return switch (exitCode) {
      case OUT_OF_MEMORY -> "ran out of memory (exit code 3; argLine can raise -Xmx)";
      case 134 -> "crashed (exit code 134; look for an hs_err_pid file)";
      case 137 -> "was killed (exit code 137), perhaps by the system for want of memory,";
      default -> "ended with exit code " + exitCode + ", as by Runtime.halt or System.exit,";
    };
  }
}
