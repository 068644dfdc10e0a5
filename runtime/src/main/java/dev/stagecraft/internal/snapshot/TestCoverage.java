package dev.stagecraft.internal.snapshot;

import dev.stagecraft.TestStatus;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.reflect.Classes;
import dev.stagecraft.report.TestResult;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which test classes a run exercised completely. */
final class TestCoverage {
  private final Map<String, List<TestResult>> resultsByClass;
  private final Function<Class<?>, List<Method>> testMethods;
  private final ClassLoader loader;
  private final boolean seesTheTests;

  TestCoverage(List<TestResult> tests, Function<Class<?>, List<Method>> testMethods) {
    this.testMethods = testMethods;
    this.resultsByClass = tests.stream().collect(Collectors.groupingBy(TestResult::className));
    this.loader = Thread.currentThread().getContextClassLoader();
    this.seesTheTests = !tests.isEmpty() && hasClassFile(tests.get(0).className());
  }

  /** Whether neither the classpath nor the sources have a class or a package of this name. */
  boolean isGone(String className, Settings settings) {
    String path = className.replace('.', '/');
    return seesTheTests
        && !hasClassFile(className)
        && loader.getResource(path) == null
        && settings.sourceRoots().stream()
            .noneMatch(
                root ->
                    Stream.of("", ".java", ".kt", ".groovy")
                        .anyMatch(ending -> Files.exists(root.resolve(path + ending))));
  }

  /**
   * Whether every test that could own a file ran, and those of {@code project} passed.
   *
   * @param nesting folders such as {@code /WhenEmpty}, of which the first may be nested classes
   */
  boolean ranInFull(String className, String nesting, String project) {
    try {
      Class<?> owner = Class.forName(className, false, loader);
      for (String name : nesting.split("/", -1)) {
        owner =
            memberClasses(owner)
                .filter(member -> member.getSimpleName().equals(name))
                .findFirst()
                .orElse(owner);
      }
      Set<Class<?>> family = new HashSet<>();
      addWithMembers(owner, family);
      List<TestResult> inProject =
          family.stream()
              .flatMap(type -> resultsOf(type).stream())
              .filter(test -> test.project().equals(project))
              .toList();
      return !inProject.isEmpty()
          && inProject.stream().allMatch(test -> test.lastAttempt().status() == TestStatus.PASSED)
          && family.stream().allMatch(this::everyTestWasSelected);
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }

  /** Tags and class patterns in the configuration can leave a test out of every project. */
  private boolean everyTestWasSelected(Class<?> type) {
    Set<String> selected =
        resultsOf(type).stream().map(TestResult::method).collect(Collectors.toSet());
    List<String> declared = testMethods.apply(type).stream().map(Method::getName).toList();
    // Results name methods without their parameters, so overloads cannot be told apart.
    boolean overloaded = Set.copyOf(declared).size() < declared.size();
    return Modifier.isAbstract(type.getModifiers())
        || (selected.containsAll(declared) && !overloaded);
  }

  private List<TestResult> resultsOf(Class<?> type) {
    return resultsByClass.getOrDefault(type.getName(), List.of());
  }

  private boolean hasClassFile(String className) {
    return loader.getResource(className.replace('.', '/') + ".class") != null;
  }

  private static void addWithMembers(Class<?> type, Set<Class<?>> family) {
    if (family.add(type)) {
      memberClasses(type)
          .filter(
              member ->
                  type.equals(member.getDeclaringClass())
                      || !Modifier.isStatic(member.getModifiers()))
          .forEach(member -> addWithMembers(member, family));
    }
  }

  private static Stream<Class<?>> memberClasses(Class<?> type) {
    return Classes.lineage(type).flatMap(owner -> Arrays.stream(owner.getDeclaredClasses()));
  }
}
