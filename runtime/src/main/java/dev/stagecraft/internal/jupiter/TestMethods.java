package dev.stagecraft.internal.jupiter;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * The methods of a class that Jupiter would run, inherited ones too. They are searched for once, as
 * a search for each test would take time in the square of the class's size.
 */
public final class TestMethods {
  private static final List<Class<? extends Annotation>> CLASS_HOOKS =
      List.of(BeforeAll.class, AfterAll.class);
  private static final List<Class<? extends Annotation>> HOOKS =
      List.of(BeforeAll.class, BeforeEach.class, AfterEach.class, AfterAll.class);

  private static final ClassValue<TestMethods> KNOWN =
      new ClassValue<>() {
        @Override
        protected TestMethods computeValue(Class<?> type) {
          return new TestMethods(type);
        }
      };

  private final List<Method> tests;
  private final List<Method> hooks;
  private final Map<String, Long> testsByName;

  private TestMethods(Class<?> type) {
    tests = annotated(type, List.of(Testable.class));
    hooks = annotated(type, HOOKS);
    testsByName = tests.stream().collect(groupingBy(Method::getName, counting()));
  }

  public static TestMethods of(Class<?> type) {
    return KNOWN.get(type);
  }

  public List<Method> tests() {
    return tests;
  }

  /** Those that run around each test, and those that run around the class. */
  List<Method> hooks() {
    return hooks;
  }

  List<Method> classHooks() {
    return hooks.stream().filter(hook -> hasAny(hook, CLASS_HOOKS)).toList();
  }

  /** Whether several tests have this name. */
  boolean isOverloaded(String name) {
    return testsByName.getOrDefault(name, 0L) > 1;
  }

  private static List<Method> annotated(Class<?> type, List<Class<? extends Annotation>> kinds) {
    return ReflectionSupport.findMethods(
        type, method -> hasAny(method, kinds), HierarchyTraversalMode.TOP_DOWN);
  }

  private static boolean hasAny(Method method, List<Class<? extends Annotation>> kinds) {
    return kinds.stream().anyMatch(kind -> AnnotationSupport.isAnnotated(method, kind));
  }
}
