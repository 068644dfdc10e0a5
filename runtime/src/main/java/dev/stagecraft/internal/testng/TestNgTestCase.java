package dev.stagecraft.internal.testng;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.ExpectFailure;
import dev.stagecraft.Slow;
import dev.stagecraft.internal.jupiter.TestClassModel;
import dev.stagecraft.internal.reflect.Classes;
import dev.stagecraft.internal.reflect.TestPaths;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.internal.testcase.TestLock;
import dev.stagecraft.internal.text.Texts;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.testng.ITestNGMethod;

/**
 * A TestNG test, one row of it, or a configuration method outside any test.
 *
 * @param stableId its id without what only tells repeated runs of it apart
 */
record TestNgTestCase(
    TestId id,
    TestId stableId,
    ITestNGMethod testMethod,
    Class<?> type,
    String title,
    Optional<Duration> timeout,
    Set<TestLock> locks)
    implements TestCase {
  /**
   * A method of a class; {@code instance} counts from 1 if a factory has made several, else is 0.
   */
  static TestNgTestCase of(
      ITestNGMethod method,
      Class<?> type,
      int instance,
      Optional<Duration> timeout,
      Set<TestLock> locks) {
    Method java = method.getConstructorOrMethod().getMethod();
    String parameters =
        Stream.of(java.getParameterTypes())
            .map(Class::getSimpleName)
            .collect(joining(", ", "(", ")"));
    TestId owner = TestId.ofFramework("testng").child("testClass", type.getName());
    TestId id =
        (instance == 0 ? owner : owner.invocation("instance", instance))
            .child("testMethod", java.getName() + parameters);
    return new TestNgTestCase(
        id,
        id,
        method,
        type,
        java.getName() + (instance == 0 ? "" : " of instance " + instance),
        timeout,
        locks);
  }

  /** One row of a data provider, from 1. */
  TestNgTestCase row(int index, Object[] arguments) {
    TestId row = id.invocation("row", index);
    String values =
        Stream.of(arguments)
            .map(value -> Texts.cut(String.valueOf(value), 100))
            .collect(joining(", "));
    return new TestNgTestCase(
        row, row, testMethod, type, title + " [" + index + "] " + values, timeout, locks);
  }

  /**
   * The same test when it runs for the n-th time, by {@code invocationCount} or in another {@code
   * <test>}.
   */
  TestNgTestCase run(int number) {
    return number == 1
        ? this
        : new TestNgTestCase(
            id.invocation("run", number),
            stableId,
            testMethod,
            type,
            title + " (run " + number + ")",
            timeout,
            locks);
  }

  /** Stands for the n-th test of this method that has begun, until its row is known. */
  TestNgTestCase started(int number) {
    return number == 1
        ? this
        : new TestNgTestCase(
            id.child("start", String.valueOf(number)),
            stableId,
            testMethod,
            type,
            title,
            timeout,
            locks);
  }

  @Override
  public Set<String> tags() {
    return Stream.concat(Stream.of("playwright"), Stream.of(testMethod.getGroups()))
        .collect(Collectors.toSet());
  }

  @Override
  public List<String> classNames() {
    return List.of(type.getName());
  }

  @Override
  public List<String> classPath() {
    return TestPaths.classPath(List.of(type));
  }

  @Override
  public String method() {
    return testMethod.isTest() ? javaMethod().getName() : "";
  }

  @Override
  public String baselineName() {
    // All methods, as TestNG lists only the selected tests, and a name must not depend on those.
    List<Method> methods =
        Classes.lineage(type)
            .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
            .filter(
                method ->
                    method.isAnnotationPresent(org.testng.annotations.Test.class)
                        || Modifier.isPublic(method.getModifiers()))
            .toList();
    return TestPaths.baselineName(javaMethod(), methods, stableId);
  }

  @Override
  public Optional<String> slow() {
    return mark(Slow.class).map(Slow::value);
  }

  @Override
  public Optional<String> expectedFailure() {
    return mark(ExpectFailure.class).map(ExpectFailure::value);
  }

  private Method javaMethod() {
    return testMethod.getConstructorOrMethod().getMethod();
  }

  private <A extends Annotation> Optional<A> mark(Class<A> annotation) {
    return isHook()
        ? Optional.empty()
        : TestClassModel.innermost(annotation, List.of(type), javaMethod());
  }
}
