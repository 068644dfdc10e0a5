package dev.stagecraft.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.internal.results.AttemptRecords;
import dev.stagecraft.internal.text.FileNames;
import dev.stagecraft.internal.text.Texts;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestError;
import dev.stagecraft.report.TestResult;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Writes a {@code TEST-<class>.xml} for each class, in the form that Surefire gives it. */
final class SurefireXml {
  /**
   * The suite for errors outside tests, without which a CI server would show a failed run as green.
   */
  private static final String RUN_SUITE = "stagecraft.run";

  private static final int MESSAGE_LIMIT = 1000;

  private final Settings settings;
  private final Path attachmentFolder;
  private final FailureText failures = new FailureText(Palette.PLAIN, path -> path);

  SurefireXml(Settings settings, Map<String, String> environment) {
    this.settings = settings;
    this.attachmentFolder = ReportPaths.fromCheckout(settings, environment);
  }

  void write(RunResult run) {
    Map<String, List<TestResult>> suites = new LinkedHashMap<>();
    for (TestResult test : run.tests()) {
      suites.computeIfAbsent(test.className(), unused -> new ArrayList<>()).add(test);
    }
    if (!run.errors().isEmpty()) {
      suites.put(RUN_SUITE, run.errors().stream().map(SurefireXml::asTest).toList());
    }
    Set<String> written = new HashSet<>();
    for (Map.Entry<String, List<TestResult>> suite : suites.entrySet()) {
      String fileName = fileName(suite.getKey());
      written.add(fileName);
      AtomicFiles.write(
          settings.reportDir().resolve(fileName),
          out -> writeSuite(new XmlWriter(out), suite.getKey(), suite.getValue()));
    }
    // An earlier run's files would be counted with this one's.
    for (String name :
        Objects.requireNonNullElse(settings.reportDir().toFile().list(), new String[0])) {
      Path file = settings.reportDir().resolve(name);
      if (name.startsWith("TEST-")
          && name.endsWith(".xml")
          && !written.contains(name)
          && isOurs(file)) {
        Folders.delete(file);
      }
    }
  }

  /** The folder may be shared with Surefire, so that a CI server finds all results in one place. */
  private static boolean isOurs(Path file) {
    byte[] prologue = XmlWriter.PROLOGUE.getBytes(UTF_8);
    try (InputStream content = Files.newInputStream(file)) {
      return Arrays.equals(content.readNBytes(prologue.length), prologue);
    } catch (IOException e) {
      return false;
    }
  }

  private static String fileName(String className) {
    String portable = className.replaceAll("[^\\w.$-]", "_");
    String unique =
        portable.equals(className) ? portable : portable + "-" + FileNames.hash(className, 8);
    return "TEST-" + FileNames.shorten(unique, 200) + ".xml";
  }

  private void writeSuite(XmlWriter xml, String name, List<TestResult> tests) throws IOException {
    int failed = 0;
    int errors = 0;
    int skipped = 0;
    long millis = 0;
    for (TestResult test : tests) {
      millis += durationOf(test);
      skipped += test.outcome() == TestResult.Outcome.SKIPPED ? 1 : 0;
      if (test.outcome() == TestResult.Outcome.FAILED) {
        failed++;
        errors += isFailure(decisive(test)) ? 0 : 1;
      }
    }
    xml.start("testsuite")
        .with("version", "3.0.2")
        .with("name", name)
        .with("time", seconds(millis))
        .with("tests", tests.size())
        .with("errors", errors)
        .with("skipped", skipped)
        .with("failures", failed - errors)
        .open();
    Map<String, Integer> uses = new HashMap<>();
    for (TestResult test : tests) {
      String caseName = caseName(test);
      int use = uses.merge(caseName, 1, Integer::sum);
      xml.start("testcase")
          .with("name", use == 1 ? caseName : caseName + " (" + use + ")")
          .with("classname", name)
          .with("time", seconds(durationOf(test)))
          .open();
      writeCase(xml, test);
      xml.close();
    }
    xml.close();
  }

  /** The schema fixes the order: everything about failures, then everything about errors. */
  private void writeCase(XmlWriter xml, TestResult test) throws IOException {
    TestAttempt decisive = decisive(test);
    if (test.outcome() == TestResult.Outcome.SKIPPED) {
      xml.start("skipped")
          .with(
              "message",
              DisplayedOutcome.reasonOf(decisive).orElse(DisplayedOutcome.of(test).words))
          .text("");
    } else if (test.outcome() != TestResult.Outcome.PASSED) {
      writeFailedAttempts(xml, test, "Failure");
      writeFailedAttempts(xml, test, "Error");
    }
    writeOutput(xml, decisive);
  }

  private void writeFailedAttempts(XmlWriter xml, TestResult test, String kind) throws IOException {
    boolean flaky = test.outcome() == TestResult.Outcome.FLAKY;
    boolean first = !flaky;
    for (TestAttempt attempt : test.attempts()) {
      if (!attempt.failed()) {
        continue;
      }
      if (isFailure(attempt) == kind.equals("Failure")) {
        List<TestError> errors = DisplayedOutcome.errorsOf(attempt);
        XmlWriter.StartTag failure =
            xml.start(first ? kind.toLowerCase(Locale.ROOT) : (flaky ? "flaky" : "rerun") + kind)
                .with("message", Texts.cut(errors.get(0).message(), MESSAGE_LIMIT))
                .with("type", errors.get(0).type());
        String details = errors.stream().map(this::details).collect(joining("\n"));
        if (first) {
          failure.text(details);
        } else {
          failure.open();
          xml.start("stackTrace").text(details);
          writeOutput(xml, attempt);
          xml.close();
        }
      }
      first = false;
    }
  }

  /** Starts with the stack trace, which is what tools parse. */
  private String details(TestError error) {
    String context = failures.context(error);
    return context.isEmpty() ? error.stack() : error.stack() + "\n" + context + "\n";
  }

  private void writeOutput(XmlWriter xml, TestAttempt attempt) throws IOException {
    StringBuilder out = new StringBuilder(attempt.stdout());
    // Jenkins and GitLab find a test's files by this marker. GitLab shows the first, as an image.
    attempt.attachments().stream()
        .sorted(Comparator.comparing(file -> !file.contentType().startsWith("image/")))
        .map(
            file ->
                FileNames.slashed(attachmentFolder).replaceFirst("(?<=[^/])$", "/") + file.path())
        .forEach(path -> out.append("\n[[ATTACHMENT|").append(path).append("]]\n"));
    if (!out.isEmpty()) {
      xml.start("system-out").text(out.toString());
    }
    if (!attempt.stderr().isEmpty()) {
      xml.start("system-err").text(attempt.stderr());
    }
  }

  /**
   * As in Surefire, a failed test is described by its first failure, any other by its last attempt.
   */
  private static TestAttempt decisive(TestResult test) {
    if (test.outcome() == TestResult.Outcome.FAILED) {
      return test.attempts().stream()
          .filter(TestAttempt::failed)
          .findFirst()
          .orElse(test.lastAttempt());
    }
    return test.lastAttempt();
  }

  /** Surefire calls a failed assertion a failure, and any other exception an error. */
  private static boolean isFailure(TestAttempt attempt) {
    List<TestError> errors = DisplayedOutcome.errorsOf(attempt);
    return !errors.isEmpty() && FailureText.isAssertion(errors.get(0));
  }

  /** Not the display name: CI servers follow a test from run to run by this one. */
  private static String caseName(TestResult test) {
    return (test.method().isEmpty() ? test.title() : test.method())
        + TestNames.invocations(test)
        + (test.project().isEmpty() ? "" : " [" + test.project() + "]")
        + (test.repeatIndex() == 0 ? "" : " (repeat " + test.repeatIndex() + ")");
  }

  private static long durationOf(TestResult test) {
    return decisive(test).durationMs();
  }

  private static String seconds(long millis) {
    return BigDecimal.valueOf(millis, 3).toPlainString();
  }

  private static TestResult asTest(TestError error) {
    return new TestResult(
        "",
        "",
        RUN_SUITE,
        "errorOutsideTests",
        "",
        List.of(),
        0,
        TestResult.Outcome.FAILED,
        List.of(AttemptRecords.failed(0, error)));
  }
}
