package dev.stagecraft.internal.runner;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.results.AttemptRecord;
import dev.stagecraft.internal.results.TestErrors;
import dev.stagecraft.internal.results.TestNode;
import dev.stagecraft.internal.schedule.Pass;
import dev.stagecraft.internal.schedule.StopRules;
import dev.stagecraft.internal.testcase.TestId;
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

  final List<AttemptRecord> records = new ArrayList<>();
  final List<TestError> errors = new ArrayList<>();
  final Map<String, Integer> notes = new HashMap<>();
  final List<StopRules.Stop> stops = new ArrayList<>();
  final Set<String> begunProjects = new HashSet<>();
  final Set<String> failedProjects = new HashSet<>();
  long startTime = System.currentTimeMillis();

  private final List<TestNode> ended = new ArrayList<>();
  private final Map<TestNode, TestError> blames = new LinkedHashMap<>();
  private final Set<TestNode> running = new LinkedHashSet<>();

  /** Those that were running side by side when a JVM died, and so run again alone. */
  private final Set<TestNode> suspects = new LinkedHashSet<>();

  /** Such deaths that no test has caused again yet. */
  private final Map<Set<TestNode>, TestError> unexplained = new LinkedHashMap<>();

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

  /** The classes and tests of a pass that have had their turn, in order. */
  List<TestNode> endedIn(Pass pass) {
    return ended.stream().filter(node -> node.pass().equals(pass)).toList();
  }

  /** The nodes of a pass that killed a JVM, and are not yet on record as having done so. */
  Map<TestNode, TestError> blamesIn(Pass pass) {
    Map<TestNode, TestError> open = new LinkedHashMap<>(blames);
    open.keySet().removeIf(node -> !node.pass().equals(pass));
    return open;
  }

  List<TestId> suspectsIn(Pass pass) {
    return suspects.stream().filter(node -> node.pass().equals(pass)).map(TestNode::id).toList();
  }

  /** A death that did not come back must still fail the run. */
  Collection<TestError> unexplainedDeaths() {
    return unexplained.values();
  }

  private void replay(RecoveryLog.Event event) {
    if (event instanceof RecoveryLog.Began began) {
      startTime = began.time();
    } else if (event instanceof RecoveryLog.Started started) {
      running.add(started.node());
      begunProjects.add(started.node().pass().project());
    } else if (event instanceof RecoveryLog.Ended end) {
      running.remove(end.node());
      if (end.hadTurn()) {
        ended.add(end.node());
        blames.remove(end.node());
      }
    } else if (event instanceof RecoveryLog.Recorded recorded) {
      records.add(recorded.record());
      deathsWithoutProgress = 0;
    } else if (event instanceof RecoveryLog.Noted noted) {
      notes.put(noted.key(), noted.value());
    } else if (event instanceof RecoveryLog.Stopped stopped) {
      stops.add(stopped.stop());
    } else if (event instanceof RecoveryLog.ProjectFailed failed) {
      failedProjects.add(failed.project());
    } else if (event instanceof RecoveryLog.Failed failed) {
      errors.add(failed.error());
    } else if (event instanceof RecoveryLog.Blamed blamed) {
      blame(blamed.node(), blamed.error());
      explained = true;
    } else if (event instanceof RecoveryLog.Died died) {
      died(died.exitCode());
    }
  }

  private void died(int exitCode) {
    deaths++;
    List<TestNode> innermost =
        running.stream()
            .filter(
                node -> running.stream().noneMatch(at -> !at.equals(node) && isWithin(at, node)))
            .toList();
    String death = "The test JVM " + causeOf(exitCode);
    if (!explained && innermost.size() == 1) {
      blame(innermost.get(0), TestErrors.trouble(death + " during this test."));
    } else if (!explained && innermost.size() > 1) {
      // Suspects that die together again, as the rows of one test may, would do so forever.
      deathsWithoutProgress += suspects.addAll(innermost) ? 0 : 1;
      unexplained.put(
          Set.copyOf(innermost),
          TestErrors.trouble(
              death
                  + " while it ran "
                  + innermost.stream().map(TestNode::title).collect(joining(" and "))
                  + ". Run again one at a time, they did not end it."));
    } else if (!explained) {
      errors.add(TestErrors.trouble(death + " while no test was running."));
      deathsWithoutProgress++;
    }
    running.clear();
    explained = false;
  }

  private void blame(TestNode node, TestError error) {
    if (blames.put(node, error) != null) {
      deathsWithoutProgress++;
    }
    unexplained
        .keySet()
        .removeIf(together -> together.stream().anyMatch(suspect -> isWithin(node, suspect)));
  }

  private static boolean isWithin(TestNode node, TestNode container) {
    return node.pass().equals(container.pass()) && node.id().isWithin(container.id());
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
