package dev.stagecraft.internal.selection;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.text.Globs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Patterns for classes and methods, as Surefire's {@code -Dtest} takes them. */
public final class TestPatterns {
  private static final Pattern INVOCATION = Pattern.compile("(.*)\\[(\\d{1,9})]");
  private static final Pattern REGEX = Pattern.compile("%regex\\[(.*)]");

  /** One pattern; {@code invocation} is 0 for all of them. */
  private record TestPattern(
      Predicate<String> className, Predicate<String> method, int invocation) {
    boolean matches(TestCase test) {
      return test.classNames().stream().anyMatch(className)
          && (test.isHook() || method.test(test.method()));
    }
  }

  private final List<TestPattern> included = new ArrayList<>();
  private final List<TestPattern> excluded = new ArrayList<>();

  public TestPatterns(List<String> patterns) {
    for (String pattern : patterns) {
      try {
        boolean negated = pattern.startsWith("!");
        (negated ? excluded : included)
            .addAll(parse(negated ? pattern.substring(1).strip() : pattern));
      } catch (PatternSyntaxException e) {
        throw new ConfigException(
            "Bad test pattern \"" + pattern + "\": " + e.getDescription() + ".", e);
      }
    }
  }

  /** Whether a test matches; any does if there are no patterns. */
  public boolean accepts(TestCase test) {
    return (included.isEmpty() || included.stream().anyMatch(entry -> entry.matches(test)))
        && excluded.stream().noneMatch(entry -> entry.matches(test));
  }

  /** Whether the class of this binary name may hold an accepted test. */
  boolean mayAccept(String className) {
    return included.isEmpty()
        || included.stream().anyMatch(entry -> entry.className().test(className));
  }

  /** The invocations of an accepted test that were singled out; empty for all. */
  public List<Integer> invocationsOf(TestCase test) {
    List<Integer> indexes =
        included.stream()
            .filter(entry -> entry.matches(test))
            .map(TestPattern::invocation)
            .distinct()
            .sorted()
            .toList();
    return indexes.contains(0) ? List.of() : indexes;
  }

  private static List<TestPattern> parse(String pattern) {
    Matcher regex = REGEX.matcher(pattern);
    if (regex.matches()) {
      String[] parts = regex.group(1).split("#", 2);
      Predicate<String> file =
          Pattern.compile(parts[0].isEmpty() ? ".*" : parts[0]).asMatchPredicate();
      return List.of(
          new TestPattern(
              name -> file.test(name) || file.test(name.replace('.', '/') + ".class"),
              Pattern.compile(parts.length == 2 ? parts[1] : ".*").asMatchPredicate(),
              0));
    }
    String[] parts = pattern.split("#", 2);
    Predicate<String> className = classPattern(parts[0].isBlank() ? "*" : parts[0].strip());
    List<TestPattern> entries = new ArrayList<>();
    for (String method :
        (parts.length == 2 && !parts[1].isBlank() ? parts[1] : "*").split("\\+", -1)) {
      Matcher invocation = INVOCATION.matcher(method.strip());
      boolean single = invocation.matches();
      String name = (single ? invocation.group(1) : method.strip()).replaceFirst("\\(.*\\)$", "");
      entries.add(
          new TestPattern(
              className,
              Pattern.compile(Globs.toRegex(name)).asMatchPredicate(),
              single ? Integer.parseInt(invocation.group(2)) : 0));
    }
    return entries;
  }

  /** A name matches in any package, and stands for the classes nested in it too. */
  private static Predicate<String> classPattern(String glob) {
    String name = glob.replaceFirst("\\.(java|class|kt)$", "").replace('/', '.').replace('\\', '.');
    String regex =
        Pattern.compile("\\*\\*\\.|\\*\\*|\\*|\\?|[^*?]+")
            .matcher(name)
            .results()
            .map(
                token ->
                    switch (token.group()) {
                      case "**." -> "(.*\\.)?";
                      case "**" -> ".*";
                      case "*" -> "[^.]*";
                      case "?" -> "[^.]";
                      default -> Pattern.quote(token.group());
                    })
            .collect(joining());
    return Pattern.compile("(.*[.$])?" + regex + "(\\$.*)?").asMatchPredicate();
  }
}
