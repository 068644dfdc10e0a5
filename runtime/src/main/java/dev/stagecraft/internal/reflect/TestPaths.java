package dev.stagecraft.internal.reflect;

import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.internal.text.FileNames;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Names tests in paths, from what does not change when a display name does. */
public final class TestPaths {
  private TestPaths() {}

  /** The simple names of these nested classes, after those that the first is declared in. */
  public static List<String> classPath(List<Class<?>> classes) {
    Class<?> enclosing = classes.get(0).getEnclosingClass();
    return Stream.concat(
            enclosing == null ? Stream.empty() : classPath(List.of(enclosing)).stream(),
            classes.stream().map(Class::getSimpleName))
        .toList();
  }

  /**
   * Such as {@code showsHint-2}: the method and the invocation.
   *
   * @param tests all test methods of its class
   */
  public static String baselineName(Method method, List<Method> tests, TestId id) {
    StringJoiner name = new StringJoiner("-").add(FileNames.sanitize(method.getName()));
    if (tests.stream().anyMatch(other -> mayClash(method, other))) {
      name.add("m" + FileNames.hash(signature(method), 6));
    }
    id.invocations().forEach(index -> name.add(index.toString()));
    return name.toString();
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
