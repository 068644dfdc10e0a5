package dev.stagecraft.internal.snapshot;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.attempt.TestIdentity;
import dev.stagecraft.internal.text.FileNames;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;

/** Names tests in paths, from what does not change when a display name does. */
final class TestPaths {
  private TestPaths() {}

  /**
   * Such as {@code CartTest/WhenEmpty}: the class, after those that it is declared or nested in.
   */
  static String folderOf(List<Class<?>> classes) {
    Class<?> first = classes.get(0);
    Class<?> enclosing = first.getEnclosingClass();
    return Stream.concat(
            Stream.ofNullable(enclosing).map(outer -> folderOf(List.of(outer))),
            classes.stream().map(Class::getSimpleName))
        .collect(joining("/"));
  }

  static Class<?> topLevel(Class<?> type) {
    return type.getEnclosingClass() == null ? type : topLevel(type.getEnclosingClass());
  }

  /** Such as {@code WhenEmpty-showsHint-2}: what tells the test from the others in its file. */
  static String withinFile(TestIdentity test) {
    String classes = folderOf(test.classes());
    int slash = classes.indexOf('/');
    return (slash < 0 ? "" : FileNames.sanitize(classes.substring(slash + 1)) + "-")
        + withinClass(test);
  }

  /** Such as {@code showsHint-2}: the method and the invocation. */
  static String withinClass(TestIdentity test) {
    Method method = test.method();
    if (method == null) {
      throw new IllegalStateException(
          "A snapshot in @BeforeAll or @AfterAll belongs to no test that it could be named after; give it a name.");
    }
    StringJoiner name = new StringJoiner("-").add(FileNames.sanitize(method.getName()));
    if (testMethods(test.testClass()).anyMatch(other -> mayClash(method, other))) {
      name.add("m" + FileNames.hash(signature(method), 6));
    }
    test.invocations().forEach(index -> name.add(index.toString()));
    return name.toString();
  }

  /** The methods that JUnit would run as tests, inherited ones too. */
  static Stream<Method> testMethods(Class<?> type) {
    return AnnotationSupport.findAnnotatedMethods(
        type, Testable.class, HierarchyTraversalMode.TOP_DOWN)
        .stream();
  }

  /** Overloads clash, and so do names that differ only in case, punctuation or trailing numbers. */
  private static boolean mayClash(Method method, Method other) {
    String one = FileNames.sanitize(method.getName()).toLowerCase(Locale.ROOT);
    String two = FileNames.sanitize(other.getName()).toLowerCase(Locale.ROOT);
    // Of "step" and "step_2" only the longer is marked, so adding it renames nothing.
    return !signature(method).equals(signature(other))
        && one.startsWith(two)
        && one.substring(two.length()).matches("(-\\d+)*");
  }

  private static String signature(Method method) {
    return method.getName()
        + Arrays.stream(method.getParameterTypes()).map(Class::getName).toList();
  }
}
