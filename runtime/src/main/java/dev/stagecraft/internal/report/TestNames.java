package dev.stagecraft.internal.report;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.internal.text.Texts;
import dev.stagecraft.report.TestResult;
import java.util.regex.Pattern;

/** What reports call a test, and how to select it again. */
final class TestNames {
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w.-]+");

  private TestNames() {}

  /** Such as {@code [phone] CartTest > Empty > shows a hint}. */
  static String full(TestResult test) {
    return Texts.oneLine(
        (test.project().isEmpty() ? "" : "[" + test.project() + "] ")
            + simpleClassName(test.className())
            + " > "
            + test.title()
            + (test.repeatIndex() == 0 ? "" : " (repeat " + test.repeatIndex() + ")"));
  }

  static String simpleClassName(String className) {
    return className.substring(className.lastIndexOf('.') + 1).replace("$", " > ");
  }

  /**
   * Such as {@code [3]} for each parameterized class or method that the test is an invocation of.
   */
  static String invocations(TestResult test) {
    return TestId.of(test).invocations().stream()
        .map(index -> "[" + index + "]")
        .collect(joining());
  }

  /** The same for all invocations of one parameterized test in one project and repetition. */
  static String template(TestResult test) {
    return TestId.of(test).withoutInvocations().resultId(test.project(), test.repeatIndex());
  }

  static String rerunCommand(TestResult test) {

    String selector =
        test.className()
            + (test.method().isEmpty() ? "" : "#" + test.method())
            + TestId.of(test).row().map(index -> "[" + index + "]").orElse("");
    String project = test.project();
    return "mvn playwright:test -Dtest="
        + quote(selector)
        + (project.isEmpty() ? "" : " -Dplaywright.projects=" + quoteIfNeeded(project));
  }

  static String quoteIfNeeded(String argument) {
    return NEEDS_NO_QUOTES.matcher(argument).matches() ? argument : quote(argument);
  }

  private static String quote(String argument) {
    return "'" + Texts.oneLine(argument).replace("'", "'\\''") + "'";
  }
}
