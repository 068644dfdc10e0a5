package dev.stagecraft.internal.lifecycle;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptObserver;
import dev.stagecraft.internal.attempt.StepNode;
import dev.stagecraft.internal.attempt.TimeoutFailure;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestLock;
import dev.stagecraft.report.TestStep;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/**
 * An attempt under a framework that runs the user's code itself, and only says when each piece of
 * it begins and ends. All calls come on the test's thread.
 */
public final class CallbackAttempt {
  private final StandaloneEnvironment environment;
  private final AttemptLifecycle lifecycle;
  private final Attempt attempt;
  private final Set<TestLock> locks;
  private final Runnable unbind;
  private final Set<Throwable> known = Collections.newSetFromMap(new IdentityHashMap<>());
  private @Nullable Throwable setUpFailure;
  private @Nullable Runnable stopClock;
  private @Nullable StepNode step;

  /**
   * Takes the test's locks and a worker, builds the automatic fixtures and sets the fields.
   *
   * @param shared whether other tests may run on the instance at the same time
   */
  public CallbackAttempt(
      StandaloneEnvironment environment,
      ClassLifecycle testClass,
      TestCase test,
      FixtureGraph graph,
      Object instance,
      boolean shared) {
    List<Object> instances = List.of(instance);
    this.environment = environment;
    this.locks = test.locks();
    environment.locks().acquire(locks);
    this.lifecycle = AttemptLifecycle.begin(testClass, test, graph, instances, false);
    this.attempt = lifecycle.attempt();
    this.unbind = Attempt.bindToThread(lifecycle::attempt);
    try {
      lifecycle.setUp(instances, shared ? instances : List.of());
    } catch (Throwable failure) {
      setUpFailure = failure;
      attempt.verdict().add(failure);
    }
  }

  public Attempt attempt() {
    return attempt;
  }

  /**
   * What kept the fixtures from being built, if anything did. The user's code must then not run.
   */
  public Optional<Throwable> setUpFailure() {
    return Optional.ofNullable(setUpFailure);
  }

  /** A piece of the user's code begins, and spends the test's time. */
  public void enter() {
    stopClock = attempt.enter();
  }

  /** Like {@link #enter()}, for a piece that reports show as a step. */
  public void enter(String title, TestStep.Kind kind) {
    step = attempt.steps().begin(title, kind);
    if (kind == TestStep.Kind.STEP) {
      attempt.observers().forEach(observer -> observer.stepStarted(title));
    }
    enter();
  }

  /**
   * Ends that piece, if one has begun.
   *
   * @param thrown what the framework has caught from it
   */
  public void leave(@Nullable Throwable thrown) {
    Throwable failure = thrown;
    Optional.ofNullable(thrown).ifPresent(known::add);
    try {
      Optional.ofNullable(stopClock).ifPresent(Runnable::run);
    } catch (TimeoutFailure timeout) {
      // What the code threw then is only the effect of its interrupt.
      failure = timeout;
    }
    if (failure instanceof TestAbortedException) {
      attempt.verdict().add(failure);
    } else if (failure != null) {
      attempt.addError(failure);
    }
    if (step != null) {
      if (step.kind() == TestStep.Kind.STEP) {
        attempt.observers().forEach(AttemptObserver::stepFinished);
      }
      attempt.steps().end(step);
    }
    stopClock = null;
    step = null;
  }

  /** What follows is clean-up. */
  public void endBody() {
    lifecycle.session().endBody();
  }

  /** Returns the attempt's failures that the framework does not know yet, which it now does. */
  public List<Throwable> takeFailures() {
    return attempt.verdict().failures().stream().filter(known::add).toList();
  }

  /** Tears the fixtures down, and gives the worker and the locks back. */
  public void finish() {
    try {
      leave(null);
      lifecycle.finish();
    } finally {
      unbind.run();
      environment.locks().release(locks);
    }
  }
}
