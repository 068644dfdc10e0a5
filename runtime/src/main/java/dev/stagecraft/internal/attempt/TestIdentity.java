package dev.stagecraft.internal.attempt;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which test an attempt is of.
 *
 * @param uniqueId JUnit's id
 * @param classes the test class, after the classes that it is nested in
 * @param method the test method, null for the hooks of a class
 * @param title the display name
 * @param tags JUnit's tags
 */
public record TestIdentity(
    String uniqueId,
    List<Class<?>> classes,
    @Nullable Method method,
    String title,
    Set<String> tags) {
  private static final Pattern INVOCATION = Pattern.compile(":#(\\d+)]");

  public Class<?> testClass() {
    return classes.get(classes.size() - 1);
  }

  /** The index, from 1, of each parameterized class or test invocation that this test is within. */
  public List<Integer> invocations() {
    return INVOCATION
        .matcher(uniqueId)
        .results()
        .map(match -> Integer.valueOf(match.group(1)))
        .toList();
  }
}
