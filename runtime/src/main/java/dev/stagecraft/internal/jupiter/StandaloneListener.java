package dev.stagecraft.internal.jupiter;

import dev.stagecraft.internal.lifecycle.StandaloneEnvironment;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.opentest4j.TestAbortedException;

/**
 * Gives the report JUnit's results when an IDE or a build's own runner starts the tests. JUnit
 * loads it as a service.
 */
public final class StandaloneListener implements TestExecutionListener, LauncherSessionListener {
  /** The listener of the execution that this thread works for. */
  private static final InheritableThreadLocal<StandaloneListener> CURRENT =
      new InheritableThreadLocal<>();

  /** What ended before any test needed an environment, as a disabled class may. */
  private final List<Consumer<StandaloneEnvironment>> early = new ArrayList<>();

  private @Nullable StandaloneEnvironment environment;
  private @Nullable StandaloneListener outer;
  private volatile @Nullable TestPlan plan;

  /** Tells the running execution's listener where its results go. */
  static void reportTo(StandaloneEnvironment environment) {
    Optional.ofNullable(CURRENT.get()).ifPresent(listener -> listener.use(environment));
  }

  @Override
  public void launcherSessionClosed(LauncherSession session) {
    SharedEnvironment.close();
  }

  @Override
  public synchronized void testPlanExecutionStarted(TestPlan testPlan) {
    environment = null;
    plan = JupiterContexts.pass().isEmpty() ? testPlan : null;
    outer = CURRENT.get();
    CURRENT.set(this);
  }

  @Override
  public synchronized void testPlanExecutionFinished(TestPlan testPlan) {
    CURRENT.set(outer);
  }

  @Override
  public void executionSkipped(TestIdentifier node, String reason) {
    reportSkipped(node, new TestAbortedException(reason));
  }

  @Override
  public void executionFinished(TestIdentifier node, TestExecutionResult result) {
    Throwable thrown = JupiterListener.thrownBy(result).orElse(null);
    if (thrown instanceof TestAbortedException skip && !node.isTest()) {
      reportSkipped(node, skip);
    } else {
      report(node, thrown, node.isTest());
    }
  }

  private void reportSkipped(TestIdentifier node, TestAbortedException skip) {
    Set<TestIdentifier> children = plan == null ? Set.of() : plan.getChildren(node);
    children.forEach(child -> reportSkipped(child, skip));
    if (children.isEmpty()) {
      report(node, skip, true);
    }
  }

  private void report(TestIdentifier node, @Nullable Throwable thrown, boolean isTest) {
    TestPlan known = plan;
    if (known != null && node.getUniqueId().contains("[engine:junit-jupiter]/")) {
      testCase(known, node)
          .ifPresent(test -> whenKnown(target -> target.report(test, thrown, isTest)));
    }
  }

  private synchronized void use(StandaloneEnvironment used) {
    environment = used;
    early.forEach(event -> event.accept(used));
    early.clear();
  }

  private synchronized void whenKnown(Consumer<StandaloneEnvironment> event) {
    if (environment == null) {
      early.add(event);
    } else {
      event.accept(environment);
    }
  }

  /** Empty unless the node is in a class that has {@code @Fixtures}. */
  private static Optional<TestCase> testCase(TestPlan plan, TestIdentifier node) {
    Deque<Class<?>> classes = new ArrayDeque<>();
    Method method = null;
    for (TestIdentifier at = node;
        at.getUniqueId().contains("[engine:junit-jupiter]/");
        at = plan.getParent(at).orElseThrow()) {
      // A dynamic test may claim any source.
      Object source =
          new TestId(at.getUniqueId()).isInvocation() ? null : at.getSource().orElse(null);
      if (source instanceof MethodSource methodSource) {
        method = methodSource.getJavaMethod();
      } else if (source instanceof ClassSource classSource) {
        classes.push(classSource.getJavaClass());
      }
    }
    if (classes.stream().noneMatch(TestClassModel::hasFixtures)) {
      return Optional.empty();
    }
    return Optional.of(
        new JupiterTestCase(
            new TestId(node.getUniqueId()),
            List.copyOf(classes),
            method,
            method == null ? "the class's hooks" : JupiterListener.titleOf(plan, node),
            node.getTags().stream().map(TestTag::getName).collect(Collectors.toSet()),
            List.of()));
  }
}
