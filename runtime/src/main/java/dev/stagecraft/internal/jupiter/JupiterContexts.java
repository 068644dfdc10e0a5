package dev.stagecraft.internal.jupiter;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.lifecycle.ClassLifecycle;
import dev.stagecraft.internal.lifecycle.ExecutionEnvironment;
import dev.stagecraft.internal.lifecycle.PassEnvironment;
import dev.stagecraft.internal.lifecycle.StandaloneEnvironment;
import dev.stagecraft.internal.reflect.ValueText;
import dev.stagecraft.internal.testcase.TestId;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestInstances;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.platform.commons.support.AnnotationSupport;

/** Reads from Jupiter's contexts what runs there, and who runs it. */
final class JupiterContexts {
  /**
   * The goal's pass, on the thread that calls the launcher and on those that Jupiter starts from
   * it. A configuration parameter would not reach a {@code ResourceLocksProvider}.
   */
  static final InheritableThreadLocal<PassEnvironment> PASS = new InheritableThreadLocal<>();

  private JupiterContexts() {}

  /** The goal's pass; empty under an IDE or Surefire. */
  static Optional<PassEnvironment> pass() {
    return Optional.ofNullable(PASS.get());
  }

  static TestId positionOf(ExtensionContext context) {
    return new TestId(context.getUniqueId());
  }

  /** The test that a context is for; empty for a row that the pass leaves out. */
  static Optional<TestId> identify(ExtensionContext context) {
    TestId position = positionOf(context);
    boolean isRow =
        position.hasInvocation()
            && (context.getTestMethod().isPresent() || context.getTestClass().isEmpty())
            && (position.isInvocation()
                || AnnotationSupport.isAnnotated(context.getTestMethod(), Test.class));
    return isRow && pass().isPresent()
        ? pass().get().identify(position, titleOf(context), () -> argumentsOf(context))
        : Optional.of(position);
  }

  /** Describes the test or, with no method, the class hooks that a context is for. */
  static JupiterTestCase testCase(ExtensionContext context, @Nullable Method method) {
    // A row's arguments can be seen only once its instance is made.
    boolean constructs = context.getTestMethod().isPresent() && context.getTestInstance().isEmpty();
    return new JupiterTestCase(
        constructs ? positionOf(context) : identify(context).orElse(positionOf(context)),
        TestClassModel.of(context).classes(),
        method,
        context.getDisplayName(),
        context.getTags(),
        List.of());
  }

  /** The test's instance and those around it, outermost first, if they exist yet. */
  static List<Object> instances(ExtensionContext context) {
    List<Object> instances =
        context.getTestInstances().map(TestInstances::getAllInstances).orElse(List.of());
    return QuarkusTests.includes(instances.stream().<Class<?>>map(Object::getClass).toList())
        ? QuarkusTests.actualInstances(instances)
        : instances;
  }

  /** Those of a test's instances that belong to a class whose tests may run at once. */
  static List<Object> instancesSharedAtOnce(ExtensionContext test) {
    if (!isParallel(test) || FixtureLocks.keepsWorker(TestClassModel.of(outermost(test)))) {
      return List.of();
    }
    // A class has instances only if they serve all its tests.
    return lineage(test)
        .filter(at -> at.getExecutionMode() == ExecutionMode.CONCURRENT)
        .flatMap(at -> lineage(at).skip(1))
        .flatMap(at -> instances(at).stream())
        .toList();
  }

  private static boolean isParallel(ExtensionContext context) {
    return context
        .getConfigurationParameter(
            "junit.jupiter.execution.parallel.enabled", Boolean::parseBoolean)
        .orElse(false);
  }

  static Optional<ClassLifecycle> findClass(ExtensionContext context) {
    return StoredResource.find(context.getStore(StoredResource.NAMESPACE), ClassLifecycle.class);
  }

  /** The state of the outermost class, which begins on first use. */
  static ClassLifecycle testClass(ExtensionContext context) {
    return findClass(context)
        .orElseGet(
            () -> {
              ExtensionContext outermost = outermost(context);
              return StoredResource.in(
                  outermost.getStore(StoredResource.NAMESPACE),
                  ClassLifecycle.class,
                  () ->
                      new ClassLifecycle(
                          environment(outermost),
                          FixtureLocks.keepsWorker(TestClassModel.of(outermost))
                              // With one thread it costs nothing, and any fixture can be looked up.
                              || (pass().isEmpty() && !isParallel(outermost))));
            });
  }

  /** The context of the outermost class that has {@code @Fixtures}. */
  static ExtensionContext outermost(ExtensionContext context) {
    return lineage(context)
        .filter(at -> at.getTestClass().filter(TestClassModel::hasFixtures).isPresent())
        .reduce(context, (inner, outer) -> outer);
  }

  /** The context, then those around it. */
  static Stream<ExtensionContext> lineage(ExtensionContext context) {
    return Stream.iterate(context, Objects::nonNull, at -> at.getParent().orElse(null));
  }

  private static ExecutionEnvironment environment(ExtensionContext context) {
    if (pass().isPresent()) {
      return pass().get();
    }
    StandaloneEnvironment environment =
        StoredResource.in(
            widestStore(context),
            StandaloneEnvironment.class,
            () ->
                SharedEnvironment.start(
                    context.getRequiredTestClass(), StandaloneEnvironment.Workers.AS_CONFIGURED));
    StandaloneListener.reportTo(environment);
    return environment;
  }

  /**
   * Surefire may execute the launcher once a class, and again for reruns; the session spans them.
   * JUnit 5.12 has no store for it.
   */
  private static ExtensionContext.Store widestStore(ExtensionContext context) {
    try {
      return context.getStore(
          ExtensionContext.StoreScope.LAUNCHER_SESSION, StoredResource.NAMESPACE);
    } catch (NoClassDefFoundError | NoSuchMethodError e) {
      return context.getRoot().getStore(StoredResource.NAMESPACE);
    }
  }

  /** The title that {@link JupiterListener} gives a row. */
  private static String titleOf(ExtensionContext context) {
    return lineage(context)
        .filter(at -> positionOf(at).isInvocation() || at.getTestMethod().isPresent())
        .map(ExtensionContext::getDisplayName)
        .reduce("", (inner, outer) -> outer + " " + inner)
        .stripTrailing();
  }

  /** The arguments of each invocation around a test. One that has none is known by its name. */
  private static Optional<String> argumentsOf(ExtensionContext context) {
    List<ExtensionContext> invocations =
        lineage(context).filter(at -> positionOf(at).isInvocation()).toList();
    return invocations.stream().anyMatch(at -> parametersOf(at).isPresent())
        ? Optional.of(
            invocations.stream()
                .map(at -> parametersOf(at).orElseGet(at::getDisplayName))
                .collect(joining("\n")))
        : Optional.empty();
  }

  @SuppressWarnings("removal") // Its successor came only with JUnit 5.14.
  private static Optional<String> parametersOf(ExtensionContext context) {
    try {
      var own = org.junit.jupiter.params.support.ParameterInfo.get(context);
      // A store also answers for its ancestors.
      var outer = org.junit.jupiter.params.support.ParameterInfo.get(context.getParent().get());
      return Optional.ofNullable(own)
          .filter(found -> !found.equals(outer))
          .map(found -> ValueText.of(found.getArguments().toArray()));
    } catch (NoClassDefFoundError beforeJunit513) {
      return Optional.empty();
    }
  }
}
