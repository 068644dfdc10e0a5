package dev.stagecraft.internal.results;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.text.Texts;
import dev.stagecraft.report.TestError;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.ValueWrapper;

/** Turns exceptions into what reports keep of them. */
public final class TestErrors {
  private static final int MESSAGE_LIMIT = 32 * 1024;
  private static final int VALUE_LIMIT = 8 * 1024;

  /** How Playwright prints an error from its driver, with the driver's own JavaScript stack. */
  private static final Pattern DRIVER_ERROR =
      Pattern.compile(
          "Error \\{\n  message='(.*?)\n  name='[^\n]*\n  stack='.*?\n}(?=\n|$)", Pattern.DOTALL);

  /** Playwright adds a dash to lines of the call log that have one. */
  private static final Pattern DOUBLE_DASH = Pattern.compile("(?m)^- (?= +(?:- |\\d+ \u00d7 ))");

  private TestErrors() {}

  /**
   * Describes {@code failure}.
   *
   * @param during the fixtures, hooks and steps that were running, outermost first
   */
  public static TestError of(Throwable failure, List<String> during, Settings settings) {
    Optional<SourceLine> source = SourceLine.innermost(failure, settings);
    Redactor redactor = Redactor.of(settings);
    String expected = null;
    String actual = null;
    if (failure instanceof AssertionFailedError assertion
        && assertion.isExpectedDefined()
        && assertion.isActualDefined()) {
      expected = textOf(assertion.getExpected(), redactor);
      actual = textOf(assertion.getActual(), redactor);
    }
    return new TestError(
        failure.getClass().getName(),
        messageOf(failure, redactor),
        StackTraces.folded(failure, each -> messageOf(each, redactor)),
        expected,
        actual,
        during.stream().map(redactor::apply).toList(),
        source.map(line -> line.path(settings)).orElse(null),
        source.map(SourceLine::line).orElse(0),
        source.flatMap(SourceLine::snippet).orElse(null));
  }

  /** Describes trouble that no exception stands for. */
  public static TestError trouble(String message) {
    return withoutTrace(IllegalStateException.class, message);
  }

  /** Describes a failed test that no exception stands for. */
  public static TestError failure(String message) {
    return withoutTrace(AssertionError.class, message);
  }

  private static TestError withoutTrace(Class<?> type, String message) {
    String stack = type.getName() + ": " + message + "\n";
    return new TestError(type.getName(), message, stack, null, null, List.of(), null, 0, null);
  }

  static String messageOf(Throwable failure, Redactor redactor) {
    String message;
    try {
      message = Objects.requireNonNullElse(failure.getMessage(), "");
    } catch (RuntimeException e) {
      message = "(getMessage() threw " + e.getClass().getName() + ")";
    }
    if (message.contains("Error {\n")) {
      message = DRIVER_ERROR.matcher(message).replaceAll("$1");
    }
    int log = message.indexOf("\nCall log:\n");
    if (log >= 0) {
      message =
          message.substring(0, log) + DOUBLE_DASH.matcher(message.substring(log)).replaceAll("");
    }
    return Texts.cut(
        redactor.apply(message).stripTrailing().replaceFirst("^[\r\n]+", ""), MESSAGE_LIMIT);
  }

  private static String textOf(ValueWrapper value, Redactor redactor) {
    return Texts.cut(redactor.apply(String.valueOf(value.getStringRepresentation())), VALUE_LIMIT);
  }
}
