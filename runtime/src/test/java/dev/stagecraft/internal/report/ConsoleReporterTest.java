package dev.stagecraft.internal.report;

import static dev.stagecraft.internal.report.Results.assertion;
import static dev.stagecraft.internal.report.Results.exception;
import static dev.stagecraft.internal.report.Results.test;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.TestStatus;
import dev.stagecraft.report.Reporter;
import dev.stagecraft.report.TestResult;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleReporterTest {
  private static final Map<String, String> TERMINAL = Map.of("STAGECRAFT_TERMINAL", "80");

  @TempDir Path project;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final LiveConsole console = LiveConsole.of(new PrintStream(printed, true, UTF_8));

  @Test
  void printsALinePerTestThenTheFailuresThenTheTotals() {
    String text =
        report(
            Map.of(),
            test("lists").passed(),
            test("adds")
                .inProject("my phone")
                .invocation(3)
                .attaching("trace.zip")
                .failed(assertion("Wrong count")),
            test("pays").skipped("No card"),
            test("ships").notRun());

    assertThat(text.replace('\\', '/'))
        .isEqualTo(
            """

            Running 4 tests using 2 workers

              ok    1/4 CartTest > lists (250ms)
              FAIL  2/4 [my phone] CartTest > adds (250ms)
                  Wrong count
              -     3/4 CartTest > pays (skipped: No card)
              -     4/4 CartTest > ships (did not run)

              1) [my phone] CartTest > adds

                Wrong count

                Expected: 2 items
                Received: 1 item

                While setting up `cart`

                src/test/java/shop/CartTest.java:12
                  11 | add();
                > 12 | check();

                  at shop.CartTest.adds(CartTest.java:12)

                trace: target/playwright-reports/artifacts/adds/trace.zip

                Rerun: mvn playwright:test "-Dtest=shop.CartTest#adds[3]" "-Dplaywright.projects=my phone"

              1 failed
                [my phone] CartTest > adds
              1 did not run
              1 skipped
              1 passed
              Failed in 1.5s
              Report: target/playwright-reports/index.html (with traces: mvn playwright:report)

            """);
  }

  @Test
  void doesNotRepeatAnErrorThatARetryRepeats() {
    String text =
        report(
            Map.of(),
            test("adds")
                .failing(exception("a, 7 × polled"))
                .failing(exception("a, 8 × polled"))
                .failed(exception("b")));

    assertThat(text.substring(text.indexOf("1) ")))
        .containsOnlyOnce("IllegalStateException: a")
        .containsSubsequence(
            "Retry 1 failed in the same way", "Retry 2\n", "IllegalStateException: b");
  }

  @Test
  void explainsAnUnexpectedPass() {
    assertThat(
            report(
                Map.of(),
                test("adds")
                    .ended(TestStatus.PASSED, TestStatus.FAILED, TestResult.Outcome.FAILED)))
        .contains("1) CartTest > adds\n\n    Expected to fail, but passed.");
  }

  @Test
  void theTotalGrowsAsAParameterizedTestUnfolds() {
    Reporter reporter = reporter(Map.of());
    reporter.onBegin(2, 1);
    reporter.onTestEnd(test("adds").invocation(1).passed(), false);
    reporter.onTestEnd(test("adds").invocation(2).failed(exception("a")), true);
    reporter.onTestEnd(test("lists").passed(), false);
    reporter.onTestEnd(test("adds").invocation(2).failing(exception("a")).passed(), false);

    assertThat(text())
        .containsSubsequence(
            "ok    1/2", "FAIL  1/3", "will retry", "ok    2/3", "flaky 3/3", "retry 1");
  }

  @Test
  void keepsTheStatusLineBeneathOtherOutput() {
    Reporter reporter = reporter(Map.of("STAGECRAFT_TERMINAL", "80", "NO_COLOR", "1"));
    reporter.onBegin(2, 1);
    console.print("half a line");
    reporter.onTestEnd(test("lists").passed(), false);
    console.println("from a test");

    assertThat(
            text()
                .replaceAll("[^\n]*\r\u001b\\[K", "")
                .lines()
                .dropWhile(line -> !line.startsWith("half")))
        .containsExactly(
            "half a line",
            "  ✓ CartTest > lists (250ms)",
            "from a test",
            "  [==========          ] 1/2  1 passed");
  }

  @Test
  void theStatusLineNeverWraps() {
    Progress progress = new Progress();
    progress.record(test("a").passed(), false);
    progress.record(test("b").failed(), false);

    for (int columns = 1; columns < 80; columns++) {
      assertThat(progress.statusLine(Palette.PLAIN, columns)).hasSizeLessThan(columns);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "STAGECRAFT_TERMINAL=80, true", "STAGECRAFT_TERMINAL=80 NO_COLOR=1, false",
        "STAGECRAFT_TERMINAL=80 CI=true, false",
    "STAGECRAFT_TERMINAL=80 CI=false, true", "STAGECRAFT_TERMINAL=80 FORCE_COLOR=0, false",
        "STAGECRAFT_TERMINAL=80 TERM=dumb, false",
    "CI=true FORCE_COLOR=1, true", "STAGECRAFT_TERMINAL=wide, false"
  })
  void coloursOnlyWhereWanted(String variables, boolean coloured) {
    Map<String, String> environment =
        Stream.of(variables.split(" "))
            .map(pair -> pair.split("="))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

    assertThat(report(environment, test("lists").passed()).contains("\u001b[32m"))
        .isEqualTo(coloured);
  }

  @Test
  void usersTextCannotSteerTheTerminal() {
    String text =
        report(
            TERMINAL,
            test("adds").titled(Results.AWKWARD + "\nmore").failed(exception(Results.AWKWARD)));

    assertThat(text)
        .contains(Results.AWKWARD_SHOWN + "\\nmore")
        .doesNotContain("\u001b[2J", "\0", "\u202e");
  }

  @Test
  void annotatesFailuresForGitHubRelativeToTheRepository() {
    Map<String, String> gitHub =
        Map.of("GITHUB_ACTIONS", "true", "GITHUB_WORKSPACE", project.getParent().toString());
    String file = project.getFileName() + "/src/test/java/shop/CartTest.java";

    String text =
        report(
            gitHub,
            test("adds").titled("a, b: c").failed(assertion("100% wrong")),
            test("pays").failing(assertion("once")).passed());

    assertThat(text)
        .contains(
            "\n::error file="
                + file
                + ",line=12,title=CartTest > a%2C b%3A c::100%25 wrong%0A%0AExpected: 2 items%0A")
        .contains("\n::warning file=" + file + ",line=12,title=CartTest > pays::once%0A");
  }

  @Test
  void usersTextCannotCommandGitHub() {
    String text =
        report(
            Map.of("GITHUB_ACTIONS", "true"), test("adds").failed(exception("x\n::add-mask::y")));

    String obeyed = text.replaceAll("(?s)::stop-commands::(\\S+)\n.*?\n::\\1::", "");
    assertThat(text).contains("    ::add-mask::y\n");
    assertThat(obeyed.lines().map(String::strip).filter(line -> line.startsWith("::")))
        .singleElement()
        .asString()
        .startsWith("::error ");
  }

  @Test
  void whatTestsPrintCannotCommandGitHubEvenInPieces() {
    new ConsoleReporter(Results.settings(project), console, Map.of("GITHUB_ACTIONS", "true"));
    String output =
        "::error::a\n \t\u00a0::add-mask::b\nsaid ##[error]c\nbar\r::warning::d\n::stop-commands::e\nList::of é\n";

    for (byte piece : output.getBytes(UTF_8)) {
      console.write(piece);
    }

    String log = printed.toString(UTF_8);
    String stopped = "(?s)::stop-commands::([\\w-]{36})\n(.*?\n)::\\1::\n";
    assertThat(log.replaceAll(stopped, "")).isEqualTo("List::of é\n");
    assertThat(log.replaceAll(stopped, "$2")).isEqualTo(output);
  }

  @Test
  void showsAFailedTestsOutputWhenItWasKeptQuiet() {
    new ConsoleReporter(Results.settings(project, "quiet", "true"), console, Map.of())
        .onEnd(
            Results.run(
                test("adds").printing("clue\n").failed(exception("a")),
                test("lists").printing("noise\n").passed()));

    assertThat(text()).contains("Output:\n      clue").doesNotContain("noise");
  }

  @Test
  void reportsErrorsOutsideTests() {
    reporter(Map.of()).onEnd(Results.run(List.of(), List.of(exception("No database"))));

    assertThat(text())
        .containsSubsequence(
            "Error outside any test", "No database", "1 error outside any test", "Failed in");
  }

  private String report(Map<String, String> environment, TestResult... tests) {
    Reporter reporter = reporter(environment);
    reporter.onBegin(tests.length, 2);
    Stream.of(tests).forEach(test -> reporter.onTestEnd(test, false));
    reporter.onEnd(Results.run(tests));
    return text();
  }

  private Reporter reporter(Map<String, String> environment) {
    return new ConsoleReporter(Results.settings(project), console, environment);
  }

  private String text() {
    return printed.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }
}
