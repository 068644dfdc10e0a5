package dev.stagecraft.internal.jupiter;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.lifecycle.PassEnvironment;
import dev.stagecraft.internal.testcase.TestId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.opentest4j.TestAbortedException;

/** Passes on what JUnit reports of an execution. */
final class JupiterListener implements TestExecutionListener {
  private final PassEnvironment pass;
  private volatile @Nullable TestPlan plan;

  JupiterListener(PassEnvironment pass) {
    this.pass = pass;
  }

  @Override
  public void testPlanExecutionStarted(TestPlan testPlan) {
    plan = testPlan;
  }

  @Override
  public void executionStarted(TestIdentifier node) {
    report(
        node,
        position -> pass.started(position, titleOf(requireNonNull(plan), node), node.isTest()));
  }

  @Override
  public void executionSkipped(TestIdentifier node, String reason) {
    report(
        node,
        position ->
            pass.skipped(position, titleOf(requireNonNull(plan), node), node.isTest(), reason));
  }

  @Override
  public void executionFinished(TestIdentifier node, TestExecutionResult result) {
    Optional<Throwable> thrown = thrownBy(result);
    if (node.getParentId().isEmpty()) {
      thrown.ifPresent(pass::failed);
    }
    report(node, position -> pass.finished(position, thrown.orElse(null)));
  }

  /** A failure, or for any kind of abort a {@link TestAbortedException}. */
  static Optional<Throwable> thrownBy(TestExecutionResult result) {
    return result.getStatus() == TestExecutionResult.Status.ABORTED
        ? Optional.of(
            new TestAbortedException(result.getThrowable().map(Throwable::getMessage).orElse("")))
        : result.getThrowable();
  }

  private void report(TestIdentifier node, Consumer<TestId> event) {
    try {
      if (node.getParentId().isPresent()) {
        event.accept(new TestId(node.getUniqueId()));
      }
    } catch (RuntimeException e) {
      // The launcher would only log it, and the run would pass without this result.
      pass.failed(new IllegalStateException("Cannot record " + node.getDisplayName(), e));
    }
  }

  /** Titles an invocation after its method, and a test after the invocation of its class. */
  static String titleOf(TestPlan plan, TestIdentifier node) {
    Deque<String> titles = new ArrayDeque<>(List.of(node.getDisplayName()));

    TestIdentifier at = node;
    while (new TestId(at.getUniqueId()).hasInvocation()) {
      at = plan.getParent(at).orElseThrow();
      if (new TestId(at.getUniqueId()).isInvocation()
          || at.getSource().orElse(null) instanceof MethodSource) {
        titles.push(at.getDisplayName());
      }
    }
    return String.join(" ", titles);
  }
}
