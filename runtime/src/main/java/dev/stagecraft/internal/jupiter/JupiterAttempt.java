package dev.stagecraft.internal.jupiter;

import dev.stagecraft.TestStatus;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.Work;
import dev.stagecraft.internal.fixtures.Companion;
import dev.stagecraft.internal.fixtures.FixtureSession;
import dev.stagecraft.internal.fixtures.InjectedField;
import dev.stagecraft.internal.lifecycle.AttemptLifecycle;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.report.TestStep;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.opentest4j.TestAbortedException;

/**
 * One attempt at a test or at a class's hook, as Jupiter drives it. It keeps the attempt's verdict
 * and what JUnit knows in step.
 */
final class JupiterAttempt implements AutoCloseable {
  private final AttemptLifecycle lifecycle;
  private final FixtureSession session;
  private final Attempt attempt;
  private final Set<Throwable> thrown = Collections.newSetFromMap(new IdentityHashMap<>());
  private @Nullable Throwable unresolved;
  private boolean failedAsExpected;
  private boolean finished;
  private boolean fieldsUnset;
  private Runnable unbind = () -> {};
  private @Nullable Runnable entered;

  private JupiterAttempt(AttemptLifecycle lifecycle) {
    this.lifecycle = lifecycle;
    this.session = lifecycle.session();
    this.attempt = lifecycle.attempt();
  }

  /** Returns the attempt at the context's test, which begins on first use. */
  static JupiterAttempt ofTest(ExtensionContext context) {
    return StoredResource.in(
        context.getStore(StoredResource.NAMESPACE),
        JupiterAttempt.class,
        () -> begin(context, context.getRequiredTestMethod(), false));
  }

  /** Begins the attempt for a constructor that looks a fixture up, unless it has begun. */
  static Attempt ofConstructor(ExtensionContext context) {
    JupiterAttempt run = ofTest(context);
    run.session.buildAutos(false);
    return run.attempt;
  }

  static Optional<JupiterAttempt> find(ExtensionContext context) {
    return StoredResource.find(context.getStore(StoredResource.NAMESPACE), JupiterAttempt.class);
  }

  /**
   * Begins an attempt at a class's hook. One that cleans up is not cut short when the run stops.
   */
  static JupiterAttempt ofHook(ExtensionContext context, boolean cleansUp) {
    return begin(context, null, cleansUp);
  }

  private static JupiterAttempt begin(
      ExtensionContext context, @Nullable Method method, boolean cleansUp) {
    JupiterTestCase test = JupiterContexts.testCase(context, method);
    if (method != null && test.model().bindingsOf(method).isEmpty()) {
      throw Companion.stale(test.model().testClass());
    }
    // A constructor's fixtures are built before Jupiter reports the test as started.
    JupiterContexts.pass()
        .ifPresent(pass -> pass.acquireLocks(JupiterContexts.positionOf(context)));
    return new JupiterAttempt(
        AttemptLifecycle.begin(
            JupiterContexts.testClass(context),
            test,
            test.graph(),
            JupiterContexts.instances(context),
            cleansUp));
  }

  /** Begins an attempt at one of the dynamic tests of this factory. */
  JupiterAttempt beginDynamicTest(ExtensionContext context) {
    leave();
    Method factory = test().javaMethod();
    return new JupiterAttempt(
        lifecycle.beginDynamicTest(JupiterContexts.testCase(context, factory)));
  }

  /** Tells an attempt that began in the test's constructor which row it is of. */
  void identify(ExtensionContext context) {
    attempt.identify(JupiterContexts.testCase(context, test().javaMethod()));
  }

  JupiterTestCase test() {
    return (JupiterTestCase) attempt.test();
  }

  FixtureSession session() {
    return session;
  }

  /** Builds the automatic fixtures. An error is thrown in place of the next invocation. */
  void buildAutos() {
    prepare(
        () -> {
          session.buildAutos(attempt.test().isHook());
          return Optional.empty();
        });
  }

  /** Like {@link #buildAutos}, and sets the injected fields of what instances there are. */
  void setUp(ExtensionContext context) {
    List<Object> instances = JupiterContexts.instances(context);
    session.useTestInstances(instances);
    List<Object> shared =
        attempt.test().isHook() ? List.of() : JupiterContexts.instancesSharedAtOnce(context);
    boolean done =
        prepare(
                () -> {
                  lifecycle.setUp(instances, shared);
                  return Optional.of(true);
                })
            .isPresent();
    fieldsUnset = !done && !session.graph().fields().stream().allMatch(InjectedField::isLazy);
  }

  /** Lets other extensions look fixtures up on this thread, until the attempt ends. */
  void bindToThread() {
    unbind = Attempt.bindToThread(() -> attempt);
  }

  /**
   * Returns a parameter's value. Jupiter would wrap an error thrown from here, and take a skip for
   * a failure, so it is thrown in place of the invocation, and the parameter gets a placeholder.
   */
  @Nullable Object resolve(String binding, Class<?> type) {
    Object value = prepare(() -> Optional.ofNullable(session.get(binding))).orElse(null);
    if (unresolved != null && entered != null) {
      // Nothing else would keep the method from running.
      throw new ParameterResolutionException("Cannot set up " + binding, unresolved);
    }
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
    // Without its fields, a closing hook would only add an error of its own to the real one.
    tolerantly(invocation, hook, cleansUp ? !fieldsUnset : !failedAsExpected);
  }

  /** Starts the clock for methods that we cannot wrap, or throws what keeps them from running. */
  void enter() {
    entered = observe(attempt::enter);
  }

  void enterCleanup() {
    session.endBody();
    entered = attempt.enter();
  }

  /**
   * Stops that clock, if it runs. A timeout is thrown in place of the next error, or at the end.
   */
  void leave() {
    Runnable exit = entered;
    entered = null;
    if (exit != null) {
      try {
        exit.run();
      } catch (RuntimeException ending) {
        unresolved = ending;
      }
    }
  }

  /** Like {@link #leave}, after such a method has failed. Throws unless that was expected. */
  void leaveWith(Throwable failure) {
    leave();
    tolerantly(
        () -> true,
        () ->
            observe(
                () -> {
                  throw failure;
                }),
        true);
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
    if (!finished) {
      finished = true;
      try {
        lifecycle.finish();
      } finally {
        unbind.run();
      }
      Throwables.throwAll(
          attempt.verdict().failures().stream().filter(each -> !thrown.contains(each)).toList());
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
