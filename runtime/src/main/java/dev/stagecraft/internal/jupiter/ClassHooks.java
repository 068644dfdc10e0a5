package dev.stagecraft.internal.jupiter;

import dev.stagecraft.Scope;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.fixtures.TeardownStack;
import dev.stagecraft.spi.Declarer;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.platform.commons.support.AnnotationSupport;

/** Runs the hooks of one class, each as an attempt with test-scoped fixtures of its own. */
final class ClassHooks implements AutoCloseable {
  private final ExtensionContext context;

  /** What hooks register: it is meant for the class's end, not the hook's. */
  private final TeardownStack teardown = new TeardownStack();

  private @Nullable JupiterAttempt open;
  private @Nullable Executable openHook;

  private ClassHooks(ExtensionContext context) {
    this.context = context;
  }

  static ClassHooks of(ExtensionContext context) {
    // Keyed by context, as a store also answers for its ancestors.
    ExtensionContext.Namespace own = StoredResource.NAMESPACE.append(context.getUniqueId());
    return StoredResource.in(
        context.getStore(own), ClassHooks.class, () -> new ClassHooks(context));
  }

  @Nullable Object resolve(Executable hook, String binding, Class<?> type) {
    if (binding.equals(Declarer.TEARDOWN)) {
      return teardown;
    }
    JupiterAttempt run = attemptAt(hook);
    FixtureGraph.Usage usage = run.session().graph().usageOf(List.of(binding));
    if (hook instanceof Constructor && usage.scopes().contains(Scope.TEST)) {
      throw new ParameterResolutionException(
          "One instance of %s serves all its tests, so its constructor cannot have the test-scoped `%s`. Ask for it in a test or a @BeforeEach method."
              .formatted(hook.getDeclaringClass().getName(), binding));
    }
    if (usage.staysOnWorker()) {
      JupiterContexts.testClass(context).holdWorkerFixtures();
    }
    return run.resolve(binding, type);
  }

  void invoke(InvocationInterceptor.Invocation<?> invocation, Method hook, String kind) {
    try (JupiterAttempt run = take(hook)) {
      run.invokeHook(invocation, kind + " " + hook.getName(), false);
    }
  }

  <T> T construct(InvocationInterceptor.Invocation<T> invocation, Constructor<T> constructor)
      throws Throwable {
    if (open == null) {
      return invocation.proceed();
    }
    try (JupiterAttempt run = take(constructor)) {
      return run.invoke(invocation::proceed);
    }
  }

  @Override
  public void close() {
    closeOpen();
    if (!teardown.isEmpty()) {
      try (JupiterAttempt run = JupiterAttempt.ofHook(context, true)) {
        teardown.run(run.session().attempt(), context.getDisplayName(), false, null);
      }
    }
  }

  private JupiterAttempt attemptAt(Executable hook) {
    if (open == null || !hook.equals(openHook)) {
      closeOpen();
      open = JupiterAttempt.ofHook(context, AnnotationSupport.isAnnotated(hook, AfterAll.class));
      openHook = hook;
      open.setUp(context);
    }
    return open;
  }

  private JupiterAttempt take(Executable hook) {
    JupiterAttempt run = attemptAt(hook);
    open = null;
    return run;
  }

  /** Ends an attempt whose hook was never called, as another resolver failed. */
  private void closeOpen() {
    JupiterAttempt run = open;
    open = null;
    if (run != null) {
      run.close();
    }
  }
}
