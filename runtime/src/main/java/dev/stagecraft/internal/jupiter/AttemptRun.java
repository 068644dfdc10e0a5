package dev.stagecraft.internal.jupiter;

import dev.stagecraft.ExpectFailure;
import dev.stagecraft.Slow;
import dev.stagecraft.TestStatus;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptPlan;
import dev.stagecraft.internal.attempt.Budget;
import dev.stagecraft.internal.attempt.TestIdentity;
import dev.stagecraft.internal.attempt.TimeoutFailure;
import dev.stagecraft.internal.attempt.Verdict;
import dev.stagecraft.internal.attempt.Work;
import dev.stagecraft.internal.builtin.ErrorContextFile;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.fixtures.Companion;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.fixtures.FixtureSession;
import dev.stagecraft.internal.fixtures.Lease;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.report.TestStep;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/**
 * One attempt at a test or at a class's hook, as Jupiter drives it. It keeps the attempt's verdict
 * and what JUnit knows in step.
 */
final class AttemptRun implements StoredResource {
  private final ClassRun classRun;
  private final Lease lease;
  private final FixtureSession session;
  private final Attempt attempt;
  private final Set<Throwable> thrown = Collections.newSetFromMap(new IdentityHashMap<>());
  private @Nullable Throwable unresolved;
  private boolean failedAsExpected;
  private boolean finished;

  private AttemptRun(ExtensionContext context, @Nullable Method test, boolean cleansUp) {
    TestClassModel suite = TestClassModel.of(context);
    if (test != null && suite.bindingsOf(test).isEmpty()) {
      throw Companion.stale(suite.testClass());
    }
    FixtureGraph graph = test == null ? suite.graph() : suite.graph().forMethod(test);
    this.classRun = ClassRun.of(context);
    AttemptPlan plan =
        classRun.host.plan(
            new TestIdentity(
                context.getUniqueId(),
                suite.classes(),
                test,
                context.getDisplayName(),
                context.getTags()));
    Duration limit =
        Optional.ofNullable(test)
            .flatMap(method -> TestClassModel.innermost(Timeout.class, suite.classes(), method))
            .map(timeout -> Duration.of(timeout.value(), timeout.unit().toChronoUnit()))
            .orElse(plan.settings().get(RunSettings.TIMEOUT));
    this.lease = classRun.lease(plan.settings());
    this.session = lease.begin(graph, plan, new Budget(test == null ? "Hook" : "Test", limit));
    this.attempt = session.attempt();
    context
        .getTestInstances()
        .ifPresent(instances -> session.useTestInstances(instances.getAllInstances()));
    if (test != null) {
      TestClassModel.innermost(Slow.class, suite.classes(), test)
          .ifPresent(slow -> attempt.slow(slow.value()));
      TestClassModel.innermost(ExpectFailure.class, suite.classes(), test)
          .ifPresent(expected -> attempt.fail(expected.value()));
    }
    if (cleansUp) {
      attempt.beginCleanup();
    }
    classRun.host.started(attempt);
    session.start();
  }

  /** Returns the attempt at the context's test, which begins on first use. */
  static AttemptRun ofTest(ExtensionContext context) {
    return StoredResource.in(
        context.getStore(NAMESPACE),
        AttemptRun.class,
        () -> new AttemptRun(context, context.getRequiredTestMethod(), false));
  }

  static Optional<AttemptRun> find(ExtensionContext context) {
    return Optional.ofNullable(context.getStore(NAMESPACE).get(AttemptRun.class, AttemptRun.class));
  }

  /**
   * Begins an attempt at a class's hook. One that cleans up is not cut short when the run stops.
   */
  static AttemptRun ofHook(ExtensionContext context, boolean cleansUp) {
    return new AttemptRun(context, null, cleansUp);
  }

  FixtureSession session() {
    return session;
  }

  /** Builds the automatic fixtures. An error is thrown in place of the next invocation. */
  void buildAutos() {
    prepare(
        () -> {
          session.buildAutos(attempt.test().method() == null);
          return Optional.empty();
        });
  }

  /**
   * Returns a parameter's value. Jupiter would wrap an error thrown from here, and take a skip for
   * a failure, so it is thrown in place of the invocation, and the parameter gets a placeholder.
   */
  @Nullable Object resolve(String binding, Class<?> type) {
    Object value = prepare(() -> Optional.ofNullable(session.get(binding))).orElse(null);
    return value == null && type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : value;
  }

  /** Runs a constructor or a test's body. */
  <T extends @Nullable Object> T invoke(Work<T> invocation) {
    Work<T> timed = () -> attempt.<T>run(invocation);
    return observe(timed);
  }

  /** Runs a body, unless an expected failure has prevented it; swallows that failure. */
  void invokeBody(InvocationInterceptor.Invocation<?> invocation) {
    tolerantly(invocation, () -> invoke(Work.of(invocation::proceed)), !failedAsExpected);
  }

  void invokeHook(InvocationInterceptor.Invocation<?> invocation, String title, boolean cleansUp) {
    Work.Step hook =
        () ->
            observe(
                () ->
                    attempt
                        .steps()
                        .run(
                            title,
                            TestStep.Kind.HOOK,
                            false,
                            () -> attempt.run(Work.of(invocation::proceed))));
    tolerantly(invocation, hook, cleansUp || !failedAsExpected);
  }

  /** Takes over what JUnit made of the errors so far, and begins the clean-up. */
  void endBody(ExtensionContext context) {
    Optional<Throwable> known = context.getExecutionException();
    List<Throwable> kept =
        known.stream()
            .flatMap(first -> Stream.concat(Stream.of(first), Arrays.stream(first.getSuppressed())))
            .toList();
    // Another extension's handler may have swallowed or replaced one.
    thrown.stream().filter(failure -> !kept.contains(failure)).forEach(attempt.verdict()::forget);
    known.ifPresent(attempt.verdict()::add);
    thrown.addAll(kept);
    if (unresolved != null) {
      attempt.verdict().add(unresolved);
      unresolved = null;
    }
    session.endBody();
  }

  /** Tears down, gives the worker back, and throws the errors that JUnit has not seen. */
  @Override
  public void close() {
    if (finished) {
      return;
    }
    finished = true;
    try {
      session.finish();
      replaceWorkerIfSpoiled();
      ErrorContextFile.attachTo(attempt, session::describeFixtures);
      // A story goes on after a failure that only wrote a missing baseline.
      if (attempt.verdict().failed() && attempt.verdict().retryable()) {
        classRun.failed(attempt.test().classes());
      }
    } finally {
      classRun.release(lease);
      classRun.host.finished(attempt);
    }
    if (attempt.expectedStatus() == TestStatus.FAILED && attempt.status() == TestStatus.PASSED) {
      throw new AssertionFailedError(Verdict.PASSED_UNEXPECTEDLY);
    }
    if (attempt.verdict().failed()) {
      Throwables.throwAll(
          attempt.errors().stream().filter(failure -> !thrown.contains(failure)).toList());
    }
  }

  private void replaceWorkerIfSpoiled() {
    List<String> causes =
        attempt.observers().stream()
            .flatMap(observer -> observer.diagnose(attempt).stream())
            .toList();
    boolean timedOut = attempt.errors().stream().anyMatch(TimeoutFailure.class::isInstance);
    if (!attempt.errors().isEmpty()) {
      causes.forEach(attempt.verdict()::explain);
    }
    boolean fresh =
        attempt.verdict().failed()
            && attempt.settings().get(RunSettings.FRESH_WORKER_AFTER_FAILURE);
    if (!causes.isEmpty() || timedOut || fresh || session.workerFixtureFailed()) {
      classRun.replaceWorker(
          lease, !causes.isEmpty(), (failure, during) -> attempt.addError(failure));
    }
  }

  private <T> Optional<T> prepare(Work<Optional<T>> work) {
    if (unresolved == null && !(failedAsExpected && !attempt.isCleaningUp())) {
      try {
        return work.run();
      } catch (Throwable failure) {
        unresolved = failure;
      }
    }
    return Optional.empty();
  }

  private <T extends @Nullable Object> T observe(Work<T> work) {
    try {
      Throwable pending = unresolved;
      unresolved = null;
      if (pending != null) {
        throw pending;
      }
      return work.run();
    } catch (Throwable failure) {
      attempt.verdict().add(failure);
      thrown.add(failure);
      throw Throwables.sneak(failure);
    }
  }

  private void tolerantly(
      InvocationInterceptor.Invocation<?> invocation, Work.Step step, boolean due) {
    boolean proceeds = due && unresolved == null;
    try {
      if (due) {
        step.run();
      }
    } catch (Throwable failure) {
      if (attempt.status() != TestStatus.FAILED
          || attempt.expectedStatus() != TestStatus.FAILED
          || failure instanceof TestAbortedException) {
        throw Throwables.sneak(failure);
      }
      thrown.remove(failure);
      failedAsExpected = true;
    }
    if (!proceeds) {
      invocation.skip();
    }
  }
}
