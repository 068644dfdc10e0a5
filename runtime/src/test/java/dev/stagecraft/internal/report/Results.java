package dev.stagecraft.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stagecraft.TestStatus;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.io.ContentTypes;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestAnnotation;
import dev.stagecraft.report.TestAttachment;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestError;
import dev.stagecraft.report.TestResult;
import dev.stagecraft.report.TestStep;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Builds results and settings for the reporters' tests. */
public final class Results {
  public static final long START = 1_800_000_000_000L;

  /** Markup, colour codes, control characters, half a surrogate pair and several scripts. */
  public static final String AWKWARD =
      "</script><img src=x onerror=\"document.title='taken'\">]]>&amp; \u001b[31mred\u001b[0m \u001b[2J\0\u202e \ud800 שלום 日本語 🙂";

  /** {@link #AWKWARD} as reports show it. */
  public static final String AWKWARD_SHOWN =
      "</script><img src=x onerror=\"document.title='taken'\">]]>&amp; red \\u001b[2J\\u0000\\u202e \\ud800 שלום 日本語 🙂";

  private Results() {}

  public static Settings settings(Path project, String... namesAndValues) {
    Map<String, String> properties =
        new HashMap<>(Map.of("playwright.baseDir", project.toString()));
    for (int i = 0; i < namesAndValues.length; i += 2) {
      properties.put("playwright." + namesAndValues[i], namesAndValues[i + 1]);
    }
    return Configuration.load(Optional.empty(), Results.class.getClassLoader(), properties).run();
  }

  /** Has the standard reporters report {@code run}, and returns the report folder. */
  public static Path report(Path project, RunResult run) {
    Settings settings = settings(project);
    Reporters.standard(settings, new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
        .forEach(reporter -> reporter.onEnd(run));
    return settings.reportDir();
  }

  public static RunResult run(TestResult... tests) {
    return run(List.of(tests), List.of());
  }

  public static RunResult run(List<TestResult> tests, List<TestError> errors) {
    boolean failed =
        !errors.isEmpty()
            || tests.stream().anyMatch(test -> test.outcome() == TestResult.Outcome.FAILED);
    return new RunResult(
        failed ? RunResult.Status.FAILED : RunResult.Status.PASSED,
        START,
        1500,
        2,
        null,
        null,
        tests,
        errors);
  }

  public static TestError assertion(String message) {
    String type = "org.opentest4j.AssertionFailedError";
    return new TestError(
        type,
        message,
        type
            + ": "
            + message
            + "\n\tat shop.CartTest.adds(CartTest.java:12)\n\t... 70 frames folded\n",
        "2 items",
        "1 item",
        List.of("setting up `cart`"),
        "src/test/java/shop/CartTest.java",
        12,
        "  11 | add();\n> 12 | check();");
  }

  public static TestError exception(String message) {
    String type = "java.lang.IllegalStateException";
    return new TestError(
        type, message, type + ": " + message + "\n", null, null, List.of(), null, 0, null);
  }

  public static TestStep step(String title, TestStep.Kind kind, long millis, TestStep... within) {
    return new TestStep(title, kind, START, millis, false, false, List.of(within));
  }

  public static Draft test(String method) {
    return new Draft(method);
  }

  /** A test under construction. What is set holds for the attempts added after it. */
  public static final class Draft {
    private final String method;
    private final List<TestAttempt> attempts = new ArrayList<>();
    private String title;
    private String className = "shop.CartTest";
    private String project = "";
    private String invocation = "";
    private String output = "";
    private long startTime = START;
    private int seat;
    private List<String> tags = List.of();
    private List<TestStep> steps = List.of();
    private List<TestAttachment> attachments = List.of();

    private Draft(String method) {
      this.method = method;
      this.title = method;
    }

    public Draft titled(String text) {
      title = text;
      return this;
    }

    public Draft inClass(String name) {
      className = name;
      return this;
    }

    public Draft inProject(String name) {
      project = name;
      return this;
    }

    public Draft invocation(int index) {
      invocation = "/[test-template-invocation:#" + index + "]";
      return this;
    }

    public Draft tagged(String... names) {
      tags = List.of(names);
      return this;
    }

    public Draft printing(String text) {
      output = text;
      return this;
    }

    public Draft at(long millis, int parallelIndex) {
      startTime = START + millis;
      seat = parallelIndex;
      return this;
    }

    public Draft steps(TestStep... taken) {
      steps = List.of(taken);
      return this;
    }

    /**
     * Attaches files of the folder {@code artifacts/<method>}, named as they are but for a trace.
     */
    public Draft attaching(String... names) {
      attachments =
          Stream.of(names)
              .map(
                  name ->
                      new TestAttachment(
                          name.replaceFirst("^(trace|error-context)\\..*", "$1"),
                          ContentTypes.of(Path.of(name)),
                          "artifacts/" + method + "/" + name))
              .toList();
      return this;
    }

    public Draft failing(TestError... errors) {
      return attempt(TestStatus.FAILED, TestStatus.PASSED, List.of(errors), List.of());
    }

    public TestResult passed() {
      TestResult.Outcome outcome =
          attempts.isEmpty() ? TestResult.Outcome.PASSED : TestResult.Outcome.FLAKY;
      return attempt(TestStatus.PASSED, TestStatus.PASSED, List.of(), List.of()).as(outcome);
    }

    public TestResult failed(TestError... errors) {
      return failing(errors).as(TestResult.Outcome.FAILED);
    }

    public TestResult skipped(String reason) {
      return attempt(
              TestStatus.SKIPPED,
              TestStatus.SKIPPED,
              List.of(),
              List.of(new TestAnnotation("skip", reason)))
          .as(TestResult.Outcome.SKIPPED);
    }

    public TestResult notRun() {
      seat = -1;
      return attempt(TestStatus.SKIPPED, TestStatus.PASSED, List.of(), List.of())
          .as(TestResult.Outcome.SKIPPED);
    }

    public TestResult ended(TestStatus status, TestStatus expected, TestResult.Outcome outcome) {
      return attempt(status, expected, List.of(), List.of()).as(outcome);
    }

    private Draft attempt(
        TestStatus status,
        TestStatus expected,
        List<TestError> errors,
        List<TestAnnotation> notes) {
      int retry = attempts.size();
      attempts.add(
          new TestAttempt(
              retry,
              status,
              expected,
              startTime + 300L * retry,
              250,
              seat,
              seat,
              errors,
              steps,
              attachments,
              notes,
              output,
              ""));
      return this;
    }

    private TestResult as(TestResult.Outcome outcome) {
      String id =
          "[engine:junit-jupiter]/[class:%s]/[method:%s()]%s%s"
              .formatted(className, method, invocation, project.isEmpty() ? "" : " @" + project);
      return new TestResult(
          id, project, className, method, title, tags, 0, outcome, List.copyOf(attempts));
    }
  }
}
