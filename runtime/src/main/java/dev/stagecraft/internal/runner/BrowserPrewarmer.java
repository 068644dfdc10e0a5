package dev.stagecraft.internal.runner;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.attempt.AttemptPlan;
import dev.stagecraft.internal.attempt.TestIdentity;
import dev.stagecraft.internal.builtin.BuiltinGraph;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.fixtures.Companion;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.fixtures.RunScope;
import dev.stagecraft.internal.jupiter.TestClassModel;
import dev.stagecraft.internal.jupiter.TestClasses;
import dev.stagecraft.internal.selection.ProjectFilter;
import java.lang.reflect.AnnotatedElement;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * Starts drivers and browsers while JUnit loads and discovers. It does so only where reflection
 * shows that a selected test is going to need them, and runs none of the user's fixtures.
 */
final class BrowserPrewarmer {
  /** Looking further would delay a large suite by more than it gains. */
  private static final int CLASSES_LOOKED_AT = 16;

  private BrowserPrewarmer() {}

  static void begin(RunScope runScope, Brake brake, Candidates candidates) {
    Settings project = candidates.projects().selected().get(0);
    if (project.get(RunSettings.LIST)
        || project.find(RunSettings.SHARD).isPresent()
        || !candidates.filter().ignoresTitlesAndIds()) {
      return;
    }
    ProjectFilter belongs = new ProjectFilter(project);
    // A dependency runs first, with options of its own.
    boolean runsFirst = candidates.projects().prerequisitesOf(project.project()).isEmpty();
    Iterator<TestIdentity> tests =
        candidates.classes().stream()
            .limit(CLASSES_LOOKED_AT)
            .filter(type -> Companion.of(type).isPresent() && !isConditional(type))
            .flatMap(
                type ->
                    testsOf(type)
                        .filter(
                            test ->
                                belongs.accepts(test)
                                    && candidates
                                        .filter()
                                        .apply(project.project(), test)
                                        .isPresent())
                        .filter(test -> usageOf(test).names().contains(BuiltinGraph.DRIVER))
                        .limit(project.get(RunSettings.FULLY_PARALLEL) ? Long.MAX_VALUE : 1))
            .iterator();
    try {
      for (int seat = 0; seat < runScope.workersFor(project) && tests.hasNext(); seat++) {
        prepare(
            runScope,
            brake,
            seat,
            new AttemptPlan(tests.next(), project, 0, 0, runScope.services()),
            runsFirst);
      }
    } catch (IllegalStateException | LinkageError unsound) {
      // The class fails for that when its turn comes.
    }
  }

  private static void prepare(
      RunScope runScope, Brake brake, int seat, AttemptPlan plan, boolean runsFirst) {
    TestIdentity test = plan.test();
    FixtureGraph graph =
        TestClassModel.of(test.classes()).graph().forMethod(requireNonNull(test.method()));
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
                    seat,
                    graph,
                    plan,
                    session -> {
                      brake.started(session.attempt());
                      try {
                        session.get(name);
                      } finally {
                        brake.finished(session.attempt());
                      }
                    }));
  }

  private static Stream<TestIdentity> testsOf(Class<?> type) {
    TestClassModel suite = TestClasses.suiteOf(type);
    List<Class<?>> classes = suite.classes();
    return suite.tests().stream()
        .filter(method -> !isConditional(method))
        .map(
            method ->
                new TestIdentity(
                    "",
                    classes,
                    method,
                    "",
                    Stream.concat(classes.stream(), Stream.of(method))
                        .flatMap(
                            element ->
                                AnnotationSupport.findRepeatableAnnotations(element, Tag.class)
                                    .stream())
                        .map(tag -> tag.value().strip())
                        .collect(Collectors.toSet())));
  }

  private static FixtureGraph.Usage usageOf(TestIdentity test) {
    return TestClassModel.of(test.classes()).usageOf(requireNonNull(test.method()));
  }

  private static boolean isConditional(AnnotatedElement element) {
    return Arrays.stream(element.getAnnotations())
        .anyMatch(
            annotation -> annotation.annotationType().getSimpleName().matches("(Dis|En)abled.*"));
  }
}
