package dev.stagecraft.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.TestStatus;
import dev.stagecraft.internal.runner.Runner;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestError;
import dev.stagecraft.report.TestResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What a run left behind: its {@code results.json}, its console output and its report folder. */
public record SampleRun(Runner.Ending ending, RunResult result, String output, Path reportDir) {
  public TestResult only() {
    assertThat(result.tests()).as(output).hasSize(1);
    return result.tests().get(0);
  }

  /** The one result of a method. */
  public TestResult test(String method) {
    assertThat(tests(method)).as(output).hasSize(1);
    return tests(method).get(0);
  }

  public List<TestResult> tests(String method) {
    return result.tests().stream().filter(test -> test.method().equals(method)).toList();
  }

  /**
   * Each result as {@code [project] method:outcome(status,...)}, the statuses only if they add to
   * it.
   */
  public List<String> outcomes() {
    return result.tests().stream().map(SampleRun::describe).toList();
  }

  /** The messages of a method's last attempt. */
  public List<String> errors(String method) {
    return test(method).lastAttempt().errors().stream().map(TestError::message).toList();
  }

  /** The files of a method's last attempt that were attached under a name. */
  public List<Path> attachments(String method, String name) {
    return test(method).lastAttempt().attachments().stream()
        .filter(attachment -> attachment.name().equals(name))
        .map(attachment -> reportDir.resolve(attachment.path()))
        .toList();
  }

  public SampleRun assertPassed() {
    assertThat(ending).as(output).isEqualTo(Runner.Ending.PASSED);
    return this;
  }

  public SampleRun assertFailed() {
    assertThat(ending).as(output).isEqualTo(Runner.Ending.FAILED);
    return this;
  }

  private static String describe(TestResult test) {
    String outcome = test.outcome().name().toLowerCase(Locale.ROOT);
    String statuses = test.attempts().stream().map(SampleRun::describe).collect(joining(","));
    return (test.project().isEmpty() ? "" : "[" + test.project() + "] ")
        + test.method()
        + ":"
        + outcome
        + (statuses.equals(outcome) ? "" : "(" + statuses + ")");
  }

  private static String describe(TestAttempt attempt) {
    boolean prevented =
        attempt.status() == TestStatus.SKIPPED && attempt.expectedStatus() != TestStatus.SKIPPED;
    return prevented ? "not_run" : attempt.status().name().toLowerCase(Locale.ROOT);
  }
}
