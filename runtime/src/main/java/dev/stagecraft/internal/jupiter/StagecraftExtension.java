package dev.stagecraft.internal.jupiter;

import dev.stagecraft.ByName;
import dev.stagecraft.internal.allure.AllureBridge;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.fixtures.Companion;
import dev.stagecraft.internal.lifecycle.ClassLifecycle;
import dev.stagecraft.internal.lifecycle.FieldInjector;
import dev.stagecraft.internal.lifecycle.PassEnvironment;
import dev.stagecraft.spi.Declarer;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.platform.commons.support.AnnotationSupport;
import org.opentest4j.TestAbortedException;

/** The extension that {@code @Fixtures} registers. Its state is in the contexts' stores. */
public final class StagecraftExtension
    implements ParameterResolver,
        InvocationInterceptor,
        ExecutionCondition,
        BeforeAllCallback,
        BeforeEachCallback,
        AfterEachCallback,
        AfterAllCallback {

  @Override
  public ExtensionContextScope getTestInstantiationExtensionContextScope(ExtensionContext root) {
    // A constructor gets the same instances as its test.
    return ExtensionContextScope.TEST_METHOD;
  }

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    JupiterAttempt.find(context)
        .filter(run -> context.getTestInstance().isPresent())
        .ifPresent(run -> run.identify(context));
    return reasonToLeaveOut(context)
        .map(ConditionEvaluationResult::disabled)
        .orElseGet(() -> ConditionEvaluationResult.enabled(null));
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    // A class without generated code, or a bad configuration, fails before any of the user's hooks.
    JupiterContexts.testClass(context);
    FieldInjector.setSuppliers(
        TestClassModel.of(context).graph(), JupiterContexts.instances(context));
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    JupiterAttempt run = JupiterAttempt.ofTest(context);
    run.bindToThread();
    JupiterTimeouts.takeOver(context, run.test());
    run.setUp(context);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    JupiterAttempt.find(context)
        .ifPresent(
            run -> {
              run.endBody(context);
              run.close();
            });
  }

  @Override
  public void afterAll(ExtensionContext context) {
    boolean outermost = JupiterContexts.outermost(context).equals(context);
    ClassLifecycle ending = outermost ? JupiterContexts.findClass(context).orElse(null) : null;
    try (ending) {
      ClassHooks.of(context).close();
    }
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    if (context.getTestClass().isEmpty()
        || bindingOf(parameter, context).equals(Declarer.EXTERNAL)) {
      return false;
    }
    // The compiler cannot know how many arguments a row has. One that reaches this far wins.
    if (!JupiterRows.hasArgumentFor(parameter, context)) {
      return true;
    }
    if (parameter.isAnnotated(ByName.class)) {
      throw new ParameterResolutionException(
          "The row has an argument for parameter %d of %s, which asks for the fixture \"%s\". Remove the argument, or replace @ByName with @External."
              .formatted(
                  parameter.getIndex() + 1,
                  parameter.getDeclaringExecutable().getName(),
                  bindingOf(parameter, context)));
    }
    return false;
  }

  @Override
  public @Nullable Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Executable executable = parameter.getDeclaringExecutable();
    String binding = bindingOf(parameter, context);
    Class<?> type = parameter.getParameter().getType();
    if (context.getTestMethod().isEmpty()) {
      return ClassHooks.of(context).resolve(executable, binding, type);
    }
    JupiterAttempt run = JupiterAttempt.ofTest(context);
    if (executable instanceof Constructor) {
      run.buildAutos();
    } else if (AnnotationSupport.isAnnotated(executable, AfterEach.class)) {
      run.endBody(context);
    }
    return run.resolve(binding, type);
  }

  @Override
  public <T> T interceptTestClassConstructor(
      Invocation<T> invocation,
      ReflectiveInvocationContext<Constructor<T>> call,
      ExtensionContext context)
      throws Throwable {
    if (context.getTestMethod().isEmpty()) {
      return ClassHooks.of(context).construct(invocation, call.getExecutable());
    }

    Optional<JupiterAttempt> run = JupiterAttempt.find(context);
    if (run.isPresent()) {
      return run.get().invoke(invocation::proceed);
    }
    // Jupiter also makes instances for disabled tests, so the attempt begins only on a look-up.
    Runnable unbind = Attempt.bindToThread(() -> JupiterAttempt.ofConstructor(context));
    try {
      return invocation.proceed();
    } finally {
      unbind.run();
    }
  }

  @Override
  public void interceptBeforeAllMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context) {
    ClassHooks.of(context).invoke(invocation, call.getExecutable(), "@BeforeAll");
  }

  @Override
  public void interceptBeforeEachMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context) {
    JupiterAttempt.ofTest(context)
        .invokeHook(invocation, "@BeforeEach " + call.getExecutable().getName(), false);
  }

  @Override
  public void interceptTestMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context) {
    JupiterAttempt.ofTest(context).invokeBody(invocation);
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context) {
    JupiterAttempt.ofTest(context).invokeBody(invocation);
  }

  @Override
  public <T extends @Nullable Object> T interceptTestFactoryMethod(
      Invocation<T> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context) {
    return JupiterAttempt.ofTest(context).<T>invoke(invocation::proceed);
  }

  @Override
  public void interceptDynamicTest(
      Invocation<@Nullable Void> invocation,
      DynamicTestInvocationContext call,
      ExtensionContext context) {
    Optional<String> reason = reasonToLeaveOut(context);
    if (reason.isPresent()) {
      throw new TestAbortedException(reason.get());
    }
    try (JupiterAttempt run =
        JupiterAttempt.find(context).orElseThrow().beginDynamicTest(context)) {
      run.invokeBody(invocation);
    }
  }

  @Override
  public void interceptAfterEachMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context) {
    JupiterAttempt run = JupiterAttempt.ofTest(context);
    if (!run.session().attempt().isCleaningUp()) {
      run.endBody(context);
    }
    run.invokeHook(invocation, "@AfterEach " + call.getExecutable().getName(), true);
  }

  @Override
  public void interceptAfterAllMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context) {
    ClassHooks.of(context).invoke(invocation, call.getExecutable(), "@AfterAll");
  }

  private static Optional<String> reasonToLeaveOut(ExtensionContext context) {
    if (JupiterContexts.identify(context).isEmpty()) {
      return Optional.of(AllureBridge.LEFT_OUT);
    }
    Optional<String> reason =
        JupiterContexts.pass()
            .flatMap(PassEnvironment::stopReason)
            .or(
                () ->
                    JupiterContexts.findClass(context)
                        .filter(
                            owner ->
                                owner.hasFailedSerialGroup(
                                    () ->
                                        TestClassModel.of(context).classes().stream()
                                            .map(Class::getName)
                                            .toList()))
                        .map(owner -> "An earlier test of its serial class failed"));
    if (reason.isPresent()) {
      JupiterContexts.pass()
          .ifPresent(pass -> pass.keptFromRunning(JupiterContexts.positionOf(context)));
    }
    return reason;
  }

  private static String bindingOf(ParameterContext parameter, ExtensionContext context) {
    Executable executable = parameter.getDeclaringExecutable();
    return TestClassModel.of(context)
        .bindingsOf(executable)
        .map(
            bindings ->
                bindings.get(parameter.getIndex() - Companion.firstDeclaredParameter(executable)))
        .orElse(Declarer.EXTERNAL);
  }
}
