package dev.stagecraft.internal.lifecycle;

import dev.stagecraft.internal.allure.AllureBridge;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptPlan;
import dev.stagecraft.internal.attempt.Budget;
import dev.stagecraft.internal.attempt.FixtureLookUp;
import dev.stagecraft.internal.attempt.TimeoutFailure;
import dev.stagecraft.internal.builtin.ErrorContextFile;
import dev.stagecraft.internal.builtin.MisuseHints;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.fixtures.FixtureSession;
import dev.stagecraft.internal.fixtures.Lease;
import dev.stagecraft.internal.testcase.TestCase;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes one attempt at a test, or at a class's hook, from its lease to its teardown. In between,
 * the adapter gets fixtures from {@link #session} and runs the user's code in {@link #attempt}.
 */
public final class AttemptLifecycle {
  private final ClassLifecycle testClass;
  private final Lease lease;
  private final FixtureSession session;
  private final Attempt attempt;
  private final @Nullable AttemptLifecycle factory;
  private final FieldInjector fields;
  private boolean workerUnfit;
  private boolean workerDead;

  private AttemptLifecycle(
      ClassLifecycle testClass,
      Lease lease,
      FixtureSession session,
      @Nullable AttemptLifecycle factory) {
    this.testClass = testClass;
    this.lease = lease;
    this.session = session;
    this.attempt = session.attempt();
    this.factory = factory;
    this.fields = new FieldInjector(testClass, session);
  }

  /**
   * Waits for a worker, and begins an attempt on it.
   *
   * @param instances the test's instance and those around it, if they exist yet
   * @param cleansUp whether it is a closing hook, which is not cut short when the run stops
   */
  public static AttemptLifecycle begin(
      ClassLifecycle testClass,
      TestCase test,
      FixtureGraph graph,
      List<Object> instances,
      boolean cleansUp) {
    AttemptPlan plan = testClass.environment.plan(test);
    Lease lease = testClass.lease(plan);
    FixtureSession session = lease.begin(graph, plan, budgetOf(plan));
    session.useTestInstances(instances);
    if (cleansUp) {
      session.attempt().beginCleanup();
    }
    return new AttemptLifecycle(testClass, lease, session, null).start();
  }

  /** Begins an attempt at a test that this one has made, and whose fixtures it shares. */
  public AttemptLifecycle beginDynamicTest(TestCase test) {
    AttemptPlan plan = testClass.environment.plan(test);
    return new AttemptLifecycle(testClass, lease, session.share(plan, budgetOf(plan)), this)
        .start();
  }

  public FixtureSession session() {
    return session;
  }

  public Attempt attempt() {
    return attempt;
  }

  /**
   * Builds the automatic fixtures and sets the injected fields, or throws what kept it from that.
   *
   * @param instances the test's instance and those around it, as far as they exist
   * @param shared those of them that tests share while they run at once
   */
  public void setUp(List<Object> instances, List<Object> shared) {
    session.useTestInstances(instances);
    FieldInjector.setSuppliers(session.graph(), instances);
    fields.checkShared(shared);
    session.buildAutos(attempt.test().isHook());
    fields.setValues(instances);
  }

  /** Tears down, saves the artifacts and gives the worker back. The attempt keeps all errors. */
  public void finish() {
    try {
      session.finish();
      MisuseHints.explain(attempt);
      checkWorker();
      ErrorContextFile.attachTo(attempt, session::describeFixtures);
      AllureBridge.attemptFinished(attempt);
      // A serial class goes on after a failure that only wrote a missing baseline.
      if (attempt.verdict().failed() && attempt.verdict().retryable()) {
        testClass.failed(attempt.test());
      }
    } finally {
      fields.release();
      if (factory == null) {
        testClass.release(lease);
      } else if (attempt.verdict().failed()) {
        factory.attempt.verdict().dynamicTestFailed();
      }
      testClass.environment.attemptFinished(attempt);
    }
  }

  private AttemptLifecycle start() {
    attempt.services().get(FixtureLookUp.class, () -> new CheckedLookUp(testClass, session));
    attempt.test().slow().ifPresent(attempt::slow);
    attempt.test().expectedFailure().ifPresent(attempt::fail);
    testClass.environment.attemptStarted(attempt);
    AllureBridge.attemptStarted(attempt);
    session.start();
    return this;
  }

  /**
   * Replaces a worker that is unfit for more tests: after a dynamic test, when its factory ends.
   */
  private void checkWorker() {
    List<String> causes =
        attempt.observers().stream()
            .flatMap(observer -> observer.diagnose(attempt).stream())
            .toList();
    if (!attempt.errors().isEmpty()) {
      causes.forEach(attempt.verdict()::explain);
    }
    AttemptLifecycle holder = Objects.requireNonNullElse(factory, this);
    holder.workerDead |= !causes.isEmpty();
    holder.workerUnfit |=
        session.workerFixtureFailed()
            || attempt.errors().stream().anyMatch(TimeoutFailure.class::isInstance)
            || (attempt.verdict().failed()
                && attempt.settings().get(RunSettings.FRESH_WORKER_AFTER_FAILURE));
    if (workerDead || workerUnfit) {
      testClass.replaceWorker(lease, session, workerDead);
    }
  }

  private static Budget budgetOf(AttemptPlan plan) {
    return new Budget(
        plan.test().isHook() ? "Hook" : "Test",
        plan.test().timeout().orElse(plan.settings().get(RunSettings.TIMEOUT)));
  }
}
