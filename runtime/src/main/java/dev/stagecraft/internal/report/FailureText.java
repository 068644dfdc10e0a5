package dev.stagecraft.internal.report;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.text.Texts;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestError;
import dev.stagecraft.report.TestResult;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Lays out errors and failed tests for reading in a console. */
final class FailureText {
  private static final int OUTPUT_LINES = 20;

  private final Palette palette;
  private final Function<String, String> locate;

  /** Makes a layout that shows an attachment's path as {@code locate} turns it. */
  FailureText(Palette palette, Function<String, String> locate) {
    this.palette = palette;
    this.locate = locate;
  }

  /** Every failed attempt of {@code test}, and the command that runs it again. */
  String of(TestResult test, boolean withOutput) {
    StringJoiner parts = new StringJoiner("\n\n");
    String earlier = "";
    for (TestAttempt attempt : test.attempts()) {
      if (!attempt.failed()) {
        continue;
      }
      List<String> errors = DisplayedOutcome.errorsOf(attempt).stream().map(this::of).toList();
      // How often Playwright polled, and the output folder, differ from one try to the next.
      String comparable = errors.toString().replaceAll("\\d+ \u00d7 |-retry\\d+", "");
      boolean repeats = comparable.equals(earlier);
      if (attempt.retry() > 0) {
        parts.add(
            palette.bold("Retry " + attempt.retry() + (repeats ? " failed in the same way" : "")));
      }
      if (!repeats) {
        errors.forEach(parts::add);
      }
      earlier = comparable;
      if (withOutput) {
        tail("Output", attempt.stdout()).ifPresent(parts::add);
        tail("Error output", attempt.stderr()).ifPresent(parts::add);
      }
      attachments(attempt, repeats ? "" : errors.toString()).ifPresent(parts::add);
    }
    return parts
        .add(palette.dim("Rerun: ") + palette.cyan(TestNames.rerunCommand(test)))
        .toString();
  }

  String of(TestError error) {
    return withMessageAndFrames(error, context(error));
  }

  String withoutSource(TestError error) {
    return withMessageAndFrames(error, valuesAndStep(error).toString());
  }

  private String withMessageAndFrames(TestError error, String between) {
    String[] message = Texts.printable(headline(error)).split("\n", 2);
    return Stream.of(
            palette.red(message[0]) + (message.length > 1 ? "\n" + message[1] : ""),
            between,
            palette.dim(Texts.printable(frames(error))))
        .filter(part -> !part.isEmpty())
        .collect(joining("\n\n"));
  }

  /** What a stack trace lacks: the compared values, the running step and the source. */
  String context(TestError error) {
    StringJoiner parts = valuesAndStep(error);
    if (error.file() != null) {
      parts.add(palette.cyan(Texts.oneLine(error.file()) + ":" + error.line()) + snippet(error));
    }
    return parts.toString();
  }

  private StringJoiner valuesAndStep(TestError error) {
    StringJoiner parts = new StringJoiner("\n\n");
    if (error.expected() != null && error.actual() != null && !laysOutValues(error.message())) {
      parts.add(
          value("Expected: ", error.expected(), palette::green)
              + "\n"
              + value("Received: ", error.actual(), palette::red));
    }
    if (!error.during().isEmpty()) {
      parts.add("While " + Texts.oneLine(String.join(" > ", error.during())));
    }
    return parts;
  }

  /** The message, after the exception's name where that says something. */
  static String headline(TestError error) {
    String type = error.type().substring(error.type().lastIndexOf('.') + 1);
    if (error.message().isBlank()) {
      return type;
    }
    boolean plain =
        type.isEmpty() || isAssertion(error) || error.type().startsWith("dev.stagecraft.internal.");
    return plain ? error.message() : type + ": " + error.message();
  }

  static boolean isAssertion(TestError error) {
    return error.type().startsWith("org.opentest4j.")
        || error.type().startsWith("org.assertj.")
        || error.type().contains("Assertion")
        || error.expected() != null;
  }

  private static boolean laysOutValues(String message) {
    return message.contains("\nReceived")
        || message.contains("\n but was: ")
        || message.contains("\n@@ ");
  }

  /** The stack trace without the message that it starts with, and without its counts of frames. */
  static String frames(TestError error) {
    String stack = error.stack();
    String start = error.type() + (error.message().isEmpty() ? "" : ": ") + error.message();
    return stack
        .substring(stack.startsWith(start) ? start.length() : 0)
        .lines()
        .filter(line -> !line.isEmpty() && !line.matches("\t+\\.\\.\\. \\d+ frames? folded"))
        .map(line -> line.replace("\t", "  "))
        .collect(joining("\n"));
  }

  private String snippet(TestError error) {
    return Texts.printable(Objects.requireNonNullElse(error.snippet(), ""))
        .lines()
        .map(line -> "\n" + (line.startsWith(">") ? palette.bold(line) : palette.dim(line)))
        .collect(joining());
  }

  private static String value(String label, String value, UnaryOperator<String> colour) {
    boolean edgesUnseen = value.isEmpty() || !value.strip().equals(value);
    String shown = Texts.printable(edgesUnseen ? '"' + value + '"' : value);
    return label + colour.apply(shown.replace("\n", "\n" + " ".repeat(label.length())));
  }

  private Optional<String> tail(String caption, String output) {
    List<String> lines = Texts.printable(output).lines().toList();
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    int from = Math.max(0, lines.size() - OUTPUT_LINES);
    return Optional.of(
        palette.dim(caption + (from == 0 ? ":" : ", last " + OUTPUT_LINES + " lines:"))
            + lines.stream().skip(from).map(line -> "\n  " + line).collect(joining()));
  }

  /** Lists the attempt's files, but for those that {@code printed} names already. */
  private Optional<String> attachments(TestAttempt attempt, String printed) {
    return attempt.attachments().stream()
        .filter(file -> !printed.contains(locate.apply(file.path())))
        .map(
            file ->
                palette.dim(Texts.oneLine(file.name()) + ": ")
                    + Texts.oneLine(locate.apply(file.path())))
        .reduce((above, line) -> above + "\n" + line);
  }
}
