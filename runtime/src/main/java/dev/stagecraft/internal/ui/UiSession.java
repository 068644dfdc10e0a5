package dev.stagecraft.internal.ui;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.accept.AcceptException;
import dev.stagecraft.internal.accept.NewBaseline;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptStartListener;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.PropertySource;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.jupiter.JupiterTestCase;
import dev.stagecraft.internal.report.TestExtras;
import dev.stagecraft.internal.runner.Runner;
import dev.stagecraft.internal.selection.TestFilter;
import dev.stagecraft.internal.snapshot.BaselineLocations;
import dev.stagecraft.internal.supervisor.Flags;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.watch.WatchFrontEnd;
import dev.stagecraft.report.Reporter;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestAttachment;
import dev.stagecraft.report.TestResult;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows a watch in the page's state, and does what the page asks for. */
public final class UiSession implements WatchFrontEnd {
  private static final String HEADED = PropertySource.PREFIX + "headed";
  private static final String TRACE = PropertySource.PREFIX + "use.trace";

  final UiState state = new UiState();

  /** Ids of tests, and the keys of {@link #isWatched} for classes, projects and everything. */
  private volatile Set<String> watched = Set.of();

  private volatile @Nullable Boolean headed;
  private volatile @Nullable Configuration configuration;
  private boolean hasRun;

  @Override
  public boolean savesInterrupt() {
    return false;
  }

  @Override
  public TestFilter toRerun(TestFilter affected) {
    Set<String> keys = watched;
    return TestFilter.byProject(
        className -> !keys.isEmpty() && affected.mayInclude(className),
        (project, test) -> isWatched(keys, project, test) && affected.includes(project, test));
  }

  /** Every test is traced, unless the command line says otherwise. */
  @Override
  public Map<String, String> properties(Map<String, String> given) {
    Map<String, String> flags = new LinkedHashMap<>(Map.of(TRACE, "on"));
    given
        .getOrDefault(PropertySource.COMMAND_LINE, "")
        .lines()
        .forEach(name -> flags.put(name, given.getOrDefault(name, "")));
    if (headed != null) {
      flags.put(HEADED, String.valueOf(headed));
    }
    Map<String, String> properties = new LinkedHashMap<>(given);
    Flags.addTo(properties, flags);
    return properties;
  }

  @Override
  public void working() {
    state.set("problems", List.of());
    state.set("working", true);
  }

  @Override
  public void classesChanged(Supplier<Listing> listing) {
    Listing listed = listing.get();
    Settings run = listed.configuration().run();
    configuration = listed.configuration();
    state.set("title", Objects.toString(run.baseDir().getFileName(), "Tests"));
    state.set("headed", run.get(RunSettings.HEADED));
    state.list(
        listed.selection().projects().stream()
            .flatMap(each -> each.tests().stream().map(test -> listed(each.project(), test.test())))
            .toList());
  }

  @Override
  public void running(Runner runner) {
    // The page goes on showing the files of tests that this run leaves out.
    if (hasRun) {
      runner.keepEarlierArtifacts();
    }
    runner.provide(AttemptStartListener.class, this::attemptStarted);
    runner.provide(
        Reporter.class,
        new Reporter() {
          @Override
          public void onBegin(int tests, int workers) {
            hasRun = true;
            state.set("errors", List.of());
          }

          @Override
          public void onTestEnd(TestResult test, boolean willRetry) {
            state.ended(test, willRetry);
          }

          @Override
          public void onEnd(RunResult run) {
            state.runEnded(run.tests());
            state.set("errors", run.errors());
          }
        });
  }

  @Override
  public void cannotRun(List<String> problems) {
    state.set("problems", problems);
  }

  @Override
  public void idle() {
    state.idle();
  }

  /** Marks the tests with these ids as waiting, and returns the filter that selects them. */
  TestFilter queue(List<String> ids) {
    List<UiState.ListedTest> tests = state.queue(ids);
    Set<String> wanted = Set.copyOf(ids);
    Set<String> classes =
        tests.stream().map(UiState.ListedTest::className).collect(Collectors.toSet());
    // A nested class is discovered through the class around it, which may have inherited it.
    boolean anyNested = tests.stream().anyMatch(test -> test.className().contains("$"));
    return TestFilter.byProject(
        className -> anyNested || classes.contains(className),
        (project, test) -> wanted.contains(test.id().resultId(project, 0)));
  }

  void watch(List<String> keys) {
    watched = Set.copyOf(keys);
    state.set("watched", keys);
  }

  void showBrowsers(boolean shown) {
    headed = shown;
    state.set("headed", shown);
  }

  /** Writes the baseline that an attachment of a test's result is offered for. */
  void accept(String id, String attachmentPath) {
    TestAttachment offered =
        state.details(id).map(UiState.Details::result).map(NewBaseline::offeredBy).stream()
            .flatMap(List::stream)
            .filter(attachment -> attachment.path().equals(attachmentPath))
            .findFirst()
            .orElseThrow(
                () -> new AcceptException("The test's latest result has no such failed snapshot."));
    Configuration current = requireNonNull(configuration);
    NewBaseline.read(current.run().reportDir(), offered, new BaselineLocations(current)).write();
  }

  /** Describes one line of the tree in full. */
  Optional<Map<String, Object>> details(String id) {
    return state.details(id).map(this::describe);
  }

  Optional<Path> reportDir() {
    return Optional.ofNullable(configuration).map(known -> known.run().reportDir());
  }

  private Map<String, Object> describe(UiState.Details details) {
    Settings run = requireNonNull(configuration).run();
    Map<String, Object> json = new HashMap<>();
    TestSourceText.of(details.test(), run).ifPresent(source -> json.put("source", source));
    LiveSteps steps = details.steps();
    TestResult result = details.result();
    if (steps != null) {
      json.put("steps", steps.lines());
    } else if (result != null) {
      json.put("result", result);
      json.put("extras", new TestExtras(run.reportDir()).of(result, ""));
      json.put("offered", NewBaseline.offeredBy(result));
    }
    return json;
  }

  private void attemptStarted(Attempt attempt) {
    TestCase test = attempt.test();
    if (!test.isHook()) {
      String id = test.id().resultId(attempt.project(), attempt.repeatIndex());
      LiveSteps steps = new LiveSteps(attempt.settings(), () -> state.stepsChanged(id));
      attempt.steps().listen(steps);
      state.started(
          id, test.id().withoutInvocations().resultId(attempt.project(), 0), test.title(), steps);
    }
  }

  /** The page makes the same keys. */
  private static boolean isWatched(Set<String> keys, String project, TestCase test) {
    return Stream.of(
            "all",
            "project " + project,
            "class " + test.className() + " " + project,
            test.id().resultId(project, 0))
        .anyMatch(keys::contains);
  }

  private static UiState.ListedTest listed(Settings project, TestCase test) {
    Method method = test instanceof JupiterTestCase jupiter ? jupiter.javaMethod() : null;
    return new UiState.ListedTest(
        test.id().resultId(project.project(), 0),
        project.project(),
        test.className(),
        test.method(),
        test.shorten(test.title()),
        test.tags().stream().sorted().toList(),
        method == null ? test.className() : method.getDeclaringClass().getNestHost().getName());
  }
}
