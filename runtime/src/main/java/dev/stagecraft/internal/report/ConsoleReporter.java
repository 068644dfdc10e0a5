package dev.stagecraft.internal.report;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.TestStatus;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.text.Durations;
import dev.stagecraft.internal.text.GoalCommands;
import dev.stagecraft.internal.text.Texts;
import dev.stagecraft.report.Reporter;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestError;
import dev.stagecraft.report.TestResult;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Prints a line for each attempt as it ends, then every failure in full, then the totals. */
final class ConsoleReporter implements Reporter {
  private static final int REASON_LIMIT = 160;

  private final Settings settings;
  private final LiveConsole console;
  private final Palette palette;
  private final int columns;
  private final Optional<GitHubCommands> gitHub;
  private final Progress progress = new Progress();
  private boolean growthExplained;

  ConsoleReporter(Settings settings, PrintStream console, Map<String, String> environment) {
    this.settings = settings;
    this.console = LiveConsole.of(console, environment);
    this.palette = Palette.of(environment);
    this.columns = LiveConsole.columns(environment);
    this.gitHub = GitHubCommands.of(environment, settings.baseDir());
  }

  @Override
  public void onBegin(int tests, int workers) {
    progress.expect(tests);
    String shard = settings.find(RunSettings.SHARD).map(part -> ", shard " + part).orElse("");
    print(
        "\nRunning "
            + Texts.count(tests, "test")
            + " using "
            + Texts.count(workers, "worker")
            + shard
            + settings
                .find(RunSettings.SHUFFLE)
                .filter(seed -> !seed.isEmpty())
                .map(seed -> ", shuffle seed " + Texts.oneLine(seed))
                .orElse("")
            + "\n");
    showProgress();
  }

  @Override
  public void onTestEnd(TestResult test, boolean willRetry) {
    if (progress.record(test, willRetry) && !growthExplained) {
      growthExplained = true;
      print(
          palette.dim(
              "  The total grows from here: a parameterized, repeated or dynamic test counts as one until its rows run."));
    }
    TestAttempt attempt = test.lastAttempt();
    DisplayedOutcome outcome =
        willRetry || test.outcome() != TestResult.Outcome.FLAKY
            ? DisplayedOutcome.of(attempt)
            : DisplayedOutcome.FLAKY;
    StringBuilder line = new StringBuilder("  ");
    line.append(palette.as(outcome, mark(outcome))).append(' ');
    if (columns == 0) {
      line.append(progress.position()).append(' ');
    }
    line.append(TestNames.full(test)).append(palette.dim(remarks(attempt, willRetry)));
    if (attempt.failed()) {
      String reason =
          Texts.firstLine(FailureText.headline(DisplayedOutcome.errorsOf(attempt).get(0)));
      line.append("\n      ").append(palette.red(Texts.oneLine(Texts.cut(reason, REASON_LIMIT))));
    }
    print(line.toString());
    showProgress();
  }

  @Override
  public void onError(TestError error) {
    print(
        "  "
            + palette.red("Error: " + Texts.oneLine(Texts.firstLine(FailureText.headline(error)))));
  }

  @Override
  public void onEnd(RunResult run) {
    console.status("");
    Map<DisplayedOutcome, List<TestResult>> tests = new EnumMap<>(DisplayedOutcome.class);
    run.tests()
        .forEach(
            test ->
                tests
                    .computeIfAbsent(DisplayedOutcome.of(test), unused -> new ArrayList<>())
                    .add(test));
    int number = 0;
    // Failures come last, so that they are on the screen when the run ends.
    for (DisplayedOutcome outcome : List.of(DisplayedOutcome.FLAKY, DisplayedOutcome.FAILED)) {
      for (TestResult test : tests.getOrDefault(outcome, List.of())) {
        printFailure(++number, test, outcome);
      }
    }
    run.errors().forEach(this::printError);
    print("\n" + summary(run, tests) + "\n");
  }

  private void printFailure(int number, TestResult test, DisplayedOutcome outcome) {
    String name = TestNames.full(test);
    String heading = number + ") " + name + (outcome == DisplayedOutcome.FLAKY ? " (flaky)" : "");
    String details =
        new FailureText(palette, this::locate).of(test, settings.get(RunSettings.QUIET));
    print("\n  " + palette.as(outcome, heading) + "\n\n" + indent(details));
    test.attempts().stream()
        .filter(TestAttempt::failed)
        .findFirst()
        .ifPresent(
            attempt ->
                annotate(
                    outcome == DisplayedOutcome.FLAKY ? "warning" : "error",
                    name,
                    DisplayedOutcome.errorsOf(attempt).get(0)));
  }

  private void printError(TestError error) {
    String heading = "Error outside any test";
    print(
        "\n  "
            + palette.red(heading)
            + "\n\n"
            + indent(new FailureText(palette, this::locate).of(error)));
    annotate("error", heading, error);
  }

  private void annotate(String level, String title, TestError error) {
    gitHub.ifPresent(
        commands ->
            console.printCommand(
                commands.annotation(
                    level, title, error, new FailureText(Palette.PLAIN, this::locate).of(error))));
  }

  private String summary(RunResult run, Map<DisplayedOutcome, List<TestResult>> tests) {
    StringJoiner lines = new StringJoiner("\n  ", "  ", "");
    List<String> slow = SlowClasses.of(run, settings.get(RunSettings.REPORT_SLOW_TESTS));
    slow.forEach(line -> lines.add("Slow class: " + line));
    if (!slow.isEmpty()) {
      lines.add(
          palette.dim("Split slow classes, or let their tests run at once with fullyParallel."));
    }
    tests.forEach(
        (outcome, members) -> {
          lines.add(palette.as(outcome, members.size() + " " + outcome.words));
          if (outcome.compareTo(DisplayedOutcome.INTERRUPTED) <= 0) {
            members.forEach(test -> lines.add("  " + palette.as(outcome, TestNames.full(test))));
          }
        });
    if (!run.errors().isEmpty()) {
      lines.add(palette.red(Texts.count(run.errors().size(), "error") + " outside any test"));
    }
    String ending =
        switch (run.status()) {
          case PASSED -> palette.green("Passed") + " in ";
          case FAILED -> palette.red("Failed") + " in ";
          case TIMED_OUT -> palette.red("Stopped by the global timeout") + " after ";
          case INTERRUPTED -> palette.red("Interrupted") + " after ";
        };
    lines.add(ending + Durations.format(Duration.ofMillis(run.durationMs())));
    boolean hasTraces =
        run.status() != RunResult.Status.PASSED || tests.containsKey(DisplayedOutcome.FLAKY);
    lines.add(
        palette.dim(
            "Report: "
                + Texts.oneLine(locate(HtmlReport.FILE_NAME))
                + (hasTraces ? " (with traces: " + GoalCommands.of("report") + ")" : "")));
    return lines.toString();
  }

  private String mark(DisplayedOutcome outcome) {
    if (columns > 0) {
      return switch (outcome) {
        case PASSED -> "\u2713";
        case FAILED -> "\u2718";
        case FLAKY -> "~";
        case SKIPPED, DID_NOT_RUN, INTERRUPTED -> "-";
      };
    }
    return switch (outcome) {
      case PASSED -> "ok   ";
      case FAILED -> "FAIL ";
      case FLAKY -> "flaky";
      case SKIPPED, DID_NOT_RUN, INTERRUPTED -> "-    ";
    };
  }

  private static String remarks(TestAttempt attempt, boolean willRetry) {
    StringJoiner remarks = new StringJoiner(", ", " (", ")");
    DisplayedOutcome outcome = DisplayedOutcome.of(attempt);
    if (attempt.retry() > 0) {
      remarks.add("retry " + attempt.retry());
    }
    if (outcome == DisplayedOutcome.PASSED || outcome == DisplayedOutcome.FAILED) {
      remarks.add(Durations.format(Duration.ofMillis(attempt.durationMs())));
    } else {
      remarks.add(
          outcome.words
              + DisplayedOutcome.reasonOf(attempt)
                  .map(why -> ": " + Texts.oneLine(Texts.cut(why, REASON_LIMIT)))
                  .orElse(""));
    }
    if (outcome == DisplayedOutcome.PASSED && attempt.status() == TestStatus.FAILED) {
      remarks.add("failed as expected");
    }
    if (willRetry) {
      remarks.add("will retry");
    }
    return remarks.toString();
  }

  private void showProgress() {
    if (columns > 0) {
      console.status(progress.statusLine(palette, columns));
    }
  }

  private String locate(String path) {
    return ReportPaths.shown(settings, path);
  }

  private void print(String text) {
    console.printLines(text);
  }

  private static String indent(String text) {
    return text.lines().map(line -> line.isEmpty() ? line : "    " + line).collect(joining("\n"));
  }
}
