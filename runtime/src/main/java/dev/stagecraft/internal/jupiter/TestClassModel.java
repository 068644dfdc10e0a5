package dev.stagecraft.internal.jupiter;

import dev.stagecraft.Fixtures;
import dev.stagecraft.Scope;
import dev.stagecraft.SerialTests;
import dev.stagecraft.internal.builtin.BuiltinGraph;
import dev.stagecraft.internal.fixtures.Companion;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.fixtures.InjectedField;
import dev.stagecraft.internal.lifecycle.FieldInjector;
import dev.stagecraft.spi.Declarer;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.ReflectionSupport;

/** A test class, within the classes that it is nested in, with its fixture graph. */
public final class TestClassModel {
  private static final ClassValue<Map<List<Class<?>>, TestClassModel>> MODELS =
      new ClassValue<>() {
        @Override
        protected Map<List<Class<?>>, TestClassModel> computeValue(Class<?> innermost) {
          return new ConcurrentHashMap<>();
        }
      };

  private final List<Class<?>> classes;
  private final FixtureGraph graph;
  private final Map<String, List<String>> bindings = new HashMap<>();
  private final boolean hasLocks;
  private volatile @Nullable Boolean needsOneWorker;
  private volatile @Nullable Boolean asksForConcurrency;

  private TestClassModel(List<Class<?>> classes) {
    this.classes = classes;
    List<Companion> companions =
        classes.stream().flatMap(type -> Companion.of(type).stream()).toList();
    if (companions.isEmpty()) {
      throw Companion.missing(testClass());
    }
    companions.forEach(companion -> bindings.putAll(companion.parameters()));
    this.graph = BuiltinGraph.with(classes);
    classes.forEach(type -> bindings.putAll(KotlinNames.bindingsIn(type, graph)));
    this.hasLocks = graph.hasLocks();
  }

  /** Returns the model of the last of these classes, each of which is nested in the one before. */
  public static TestClassModel of(List<Class<?>> classes) {
    return MODELS
        .get(classes.get(classes.size() - 1))
        .computeIfAbsent(List.copyOf(classes), TestClassModel::new);
  }

  static TestClassModel of(ExtensionContext context) {
    Deque<Class<?>> classes = new ArrayDeque<>();
    for (ExtensionContext at = context; at != null; at = at.getParent().orElse(null)) {
      at.getTestClass().filter(type -> !type.equals(classes.peek())).ifPresent(classes::push);
    }
    return of(List.copyOf(classes));
  }

  public static boolean hasFixtures(Class<?> type) {
    return AnnotationSupport.isAnnotated(type, Fixtures.class);
  }

  /** Finds an annotation on a method, else on the nearest of the classes around it. */
  public static <A extends java.lang.annotation.Annotation> Optional<A> innermost(
      Class<A> type, List<Class<?>> classes, @Nullable Method method) {
    Optional<A> found =
        method == null ? Optional.empty() : AnnotationSupport.findAnnotation(method, type);
    for (int i = classes.size() - 1; i >= 0 && found.isEmpty(); i--) {
      found = AnnotationSupport.findAnnotation(classes.get(i), type);
    }
    return found;
  }

  public List<Class<?>> classes() {
    return classes;
  }

  public Class<?> testClass() {
    return classes.get(classes.size() - 1);
  }

  public FixtureGraph graph() {
    return graph;
  }

  /** This class and those nested in it, at any depth. */
  public Stream<TestClassModel> withNested() {
    return Stream.concat(
        Stream.of(this),
        ReflectionSupport.findNestedClasses(
                testClass(), type -> AnnotationSupport.isAnnotated(type, Nested.class))
            .stream()
            .filter(nested -> !classes.contains(nested))
            .flatMap(
                nested ->
                    of(Stream.concat(classes.stream(), Stream.of(nested)).toList()).withNested()));
  }

  /**
   * What a test uses, through its parameters, fields, hooks, its constructors and automatic
   * fixtures.
   */
  public FixtureGraph.Usage usageOf(Method test) {
    List<String> names = new ArrayList<>(graph.implicitNames());
    names.addAll(namesOf(List.of(test)));
    names.addAll(namesOf(constructorsAndHooks()));
    return graph.forMethod(test).usageOf(names);
  }

  /** The class's own and inherited test methods. */
  public List<Method> tests() {
    return TestMethods.of(testClass()).tests();
  }

  /** What runs around each test, in this class and those that it is nested in. */
  public List<Executable> constructorsAndHooks() {
    List<Executable> executables = new ArrayList<>();
    for (Class<?> type : classes) {
      executables.addAll(List.of(type.getDeclaredConstructors()));
      executables.addAll(TestMethods.of(type).hooks());
    }
    return executables;
  }

  /** The name that each parameter is bound to; empty if it is not a constructor, hook or test. */
  public Optional<List<String>> bindingsOf(Executable executable) {
    return Optional.ofNullable(bindings.get(Companion.keyOf(executable)));
  }

  boolean hasLocks() {
    return hasLocks;
  }

  /** What the class's own {@code @BeforeAll} and {@code @AfterAll} hooks use. */
  FixtureGraph.Usage usageOfClassHooks() {
    return graph.usageOf(namesOfClassHooks());
  }

  /** Whether this class's tests, with those of its nested classes, must all run on one worker. */
  public boolean needsOneWorker() {
    Boolean answer = needsOneWorker;
    if (answer == null) {
      answer = withNested().anyMatch(TestClassModel::sharesState);
      needsOneWorker = answer;
    }
    return answer;
  }

  /** Whether this class, a nested one or one of their tests has {@code @Execution(CONCURRENT)}. */
  boolean asksForConcurrency() {
    Boolean answer = asksForConcurrency;
    if (answer == null) {
      answer =
          withNested()
              .<AnnotatedElement>flatMap(
                  nested -> Stream.concat(Stream.of(nested.testClass()), nested.tests().stream()))
              .flatMap(at -> AnnotationSupport.findAnnotation(at, Execution.class).stream())
              .anyMatch(execution -> execution.value() == ExecutionMode.CONCURRENT);
      asksForConcurrency = answer;
    }
    return answer;
  }

  private boolean sharesState() {
    Set<String> used = new HashSet<>(graph.implicitNames());
    bindings.values().forEach(used::addAll);
    return innermost(SerialTests.class, classes, null).isPresent()
        || QuarkusTests.includes(classes)
        || graph.usageOf(used).scopes().contains(Scope.CLASS)
        || namesOfClassHooks().contains(Declarer.WORKER_INFO)
        || usageOfClassHooks().scopes().contains(Scope.WORKER);
  }

  private List<String> namesOfClassHooks() {
    List<Executable> executables = new ArrayList<>(TestMethods.of(testClass()).classHooks());
    boolean perClass =
        AnnotationSupport.findAnnotation(testClass(), TestInstance.class)
            .filter(instance -> instance.value() == TestInstance.Lifecycle.PER_CLASS)
            .isPresent();
    List<String> names = new ArrayList<>();
    if (!executables.isEmpty()) {
      graph.fields().stream()
          .filter(field -> (perClass || field.isStatic()) && servesClassHooks(field))
          .forEach(field -> names.add(field.binding()));
    }
    if (perClass) {
      executables.addAll(List.of(testClass().getDeclaredConstructors()));
    }
    names.addAll(namesOf(executables));
    return names;
  }

  private boolean servesClassHooks(InjectedField field) {
    return field.isLazy()
        ? !BuiltinGraph.needsTest(graph.usageOf(List.of(field.binding())))
        : FieldInjector.isSetForHooks(graph, field);
  }

  private List<String> namesOf(List<Executable> executables) {
    return executables.stream()
        .flatMap(executable -> bindingsOf(executable).orElse(List.of()).stream())
        .toList();
  }
}
