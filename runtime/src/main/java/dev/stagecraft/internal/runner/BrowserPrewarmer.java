package dev.stagecraft.internal.runner;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.attempt.AttemptPlan;
import dev.stagecraft.internal.builtin.BuiltinGraph;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.fixtures.RunScope;
import dev.stagecraft.internal.jupiter.JupiterTestCase;
import dev.stagecraft.internal.selection.ProjectFilter;
import dev.stagecraft.internal.selection.Projects;
import dev.stagecraft.internal.selection.RunFilter;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Starts drivers and browsers while JUnit loads and discovers. It does so only where reflection
 * shows that a selected test is going to need them, and runs none of the user's fixtures.
 */
final class BrowserPrewarmer {
  /** Looking further would delay a large suite by more than it gains. */
  private static final int CLASSES_LOOKED_AT = 16;

  private BrowserPrewarmer() {}

  static void begin(
      RunScope runScope,
      RunCancellation cancellation,
      Projects projects,
      RunFilter filter,
      List<Class<?>> classes) {
    Settings project = projects.selected().get(0);
    if (project.get(RunSettings.LIST)
        || project.find(RunSettings.SHARD).isPresent()
        || !filter.ignoresTitlesAndIds()) {
      return;
    }
    ProjectFilter belongs = filter.ofProject(project);
    // A dependency runs first, with options of its own.
    boolean runsFirst = projects.prerequisitesOf(project.project()).isEmpty();
    Iterator<JupiterTestCase> tests =
        classes.stream()
            .limit(CLASSES_LOOKED_AT)
            .flatMap(
                type ->
                    JupiterTestCase.unconditionalIn(type)
                        .filter(
                            test ->
                                belongs.accepts(test)
                                    && filter.apply(project.project(), test).isPresent())
                        .filter(test -> usageOf(test).names().contains(BuiltinGraph.DRIVER))
                        .limit(project.get(RunSettings.FULLY_PARALLEL) ? Long.MAX_VALUE : 1))
            .iterator();
    try {
      for (int slot = 0; slot < runScope.workersFor(project) && tests.hasNext(); slot++) {
        prepare(runScope, cancellation, slot, tests.next(), project, runsFirst);
      }
    } catch (IllegalStateException | LinkageError unsound) {
      // The class fails for that when its turn comes.
    }
  }

  private static void prepare(
      RunScope runScope,
      RunCancellation cancellation,
      int slot,
      JupiterTestCase test,
      Settings project,
      boolean runsFirst) {
    AttemptPlan plan = new AttemptPlan(test, project, 0, 0, runScope.services());
    FixtureGraph graph = test.graph();
    // An automatic fixture may provide what the browser needs, such as a display.
    boolean launches =
        runsFirst
            && graph.autoNames().isEmpty()
            && usageOf(test).names().contains(BuiltinGraph.BROWSER);
    (launches
            ? Stream.of(BuiltinGraph.BROWSER, BuiltinGraph.DRIVER)
            : Stream.of(BuiltinGraph.DRIVER))
        .filter(name -> graph.usageOf(List.of(name)).userClasses().isEmpty())
        .findFirst()
        .ifPresent(
            name ->
                runScope.prepare(
                    slot,
                    graph,
                    plan,
                    session -> {
                      cancellation.started(session.attempt(), false);
                      try {
                        session.get(name);
                      } finally {
                        cancellation.finished(session.attempt());
                      }
                    }));
  }

  private static FixtureGraph.Usage usageOf(JupiterTestCase test) {
    return test.model().usageOf(requireNonNull(test.javaMethod()));
  }
}
