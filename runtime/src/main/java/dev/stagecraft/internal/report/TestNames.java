package dev.stagecraft.internal.report;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.internal.text.GoalCommands;
import dev.stagecraft.internal.text.Texts;
import dev.stagecraft.report.TestResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What reports call a test, and how to select it again. */
public final class TestNames {

  /** What some shell reads even within double quotes, or the flag takes for a separator. */
  private static final Pattern UNSAFE_IN_COMMAND =
      Pattern.compile("[^\\p{L}\\p{M}\\p{N}_ .:/=@'-]");

  private TestNames() {}

  /** Such as {@code [phone] CartTest > Empty > shows a hint}. */
  public static String full(TestResult test) {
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

  /**
   * Returns a command for sh, cmd.exe and PowerShell alike, as a report is often read on another
   * machine. Their one common form is a whole argument in double quotes.
   */
  static String rerunCommand(TestResult test) {
    TestId id = TestId.of(test);
    if (id.valueOf("feature").isPresent()) {
      return "%s \"-Dcucumber.features=classpath:%s:%s\""
          .formatted(
              GoalCommands.ownTests(),
              Stream.of(id.valueOf("feature").get().split("/"))
                  .map(TestNames::asPattern)
                  .collect(joining("/")),
              id.valueOf("line").orElse(""));
    }

    String selector =
        asPattern(test.className())
            + (test.method().isEmpty() ? "" : "#" + asPattern(test.method()))
            + id.row().map(index -> "[" + index + "]").orElse("");
    String project = test.project();
    if (id.valueOf("testClass").isPresent()) {
      String option =
          GoalCommands.ownTests().startsWith("gradle")
              ? "--tests \"" + selector.replace('#', '.')
              : "\"-Dtest=" + selector;
      return GoalCommands.ownTests() + " " + option + "\"";
    }
    return "%s \"-Dtest=%s\"".formatted(GoalCommands.of("test"), selector)
        + (project.isEmpty() ? "" : " \"-Dplaywright.projects=%s\"".formatted(asPattern(project)));
  }

  /**
   * Puts the wildcard for one character in place of each unsafe one, such as a nested class's $.
   */
  private static String asPattern(String name) {
    return UNSAFE_IN_COMMAND.matcher(name).replaceAll("?");
  }
}
