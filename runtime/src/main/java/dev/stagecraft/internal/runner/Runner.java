package dev.stagecraft.internal.runner;

import dev.stagecraft.Config;
import dev.stagecraft.internal.attempt.Outputs;
import dev.stagecraft.internal.attempt.RunNotes;
import dev.stagecraft.internal.attempt.RunObserver;
import dev.stagecraft.internal.attempt.Services;
import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.fixtures.RunScope;
import dev.stagecraft.internal.impact.ChangedTests;
import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.internal.jupiter.JupiterLauncher;
import dev.stagecraft.internal.jupiter.TagExpressions;
import dev.stagecraft.internal.jupiter.TestClasses;
import dev.stagecraft.internal.jupiter.TestMethods;
import dev.stagecraft.internal.jupiter.TestSource;
import dev.stagecraft.internal.lifecycle.OptionCheck;
import dev.stagecraft.internal.report.LiveConsole;
import dev.stagecraft.internal.report.Reporters;
import dev.stagecraft.internal.report.RunMetadata;
import dev.stagecraft.internal.results.CompositeReporter;
import dev.stagecraft.internal.results.Outcomes;
import dev.stagecraft.internal.results.ResultStore;
import dev.stagecraft.internal.results.TestErrors;
import dev.stagecraft.internal.schedule.Schedule;
import dev.stagecraft.internal.selection.LastFailed;
import dev.stagecraft.internal.selection.Projects;
import dev.stagecraft.internal.selection.RunFilter;
import dev.stagecraft.internal.selection.Selection;
import dev.stagecraft.internal.selection.TestFilter;
import dev.stagecraft.internal.server.WebServers;
import dev.stagecraft.internal.snapshot.BaselineUsage;
import dev.stagecraft.internal.snapshot.InlineTemplates;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.report.Reporter;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestError;
import dev.stagecraft.report.TestResult;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run of the goal, from the configuration to the reports. */
public final class Runner {
  /** How a run ended, for the build. */
  public enum Ending {
    PASSED,
    FAILED,
    NO_TESTS
  }

  private record Watching(TestFilter wanted, Runnable startServers) {}

  private final Configuration configuration;
  private final Settings settings;
  private final TestSource source;
  private final PrintStream console;
  private final RecoveryLog recoveryLog;
  private final Recovery recovery;
  private final RunCancellation cancellation;
  private final CompositeReporter reporters;
  private final List<Consumer<Services>> providers = new ArrayList<>();
  private @Nullable Watching watching;
  private boolean keepsArtifacts;
  private List<String> leftOut = List.of();

  public Runner(
      Configuration configuration,
      TestSource source,
      PrintStream console,
      RecoveryLog recoveryLog) {
    this.configuration = configuration;
    this.settings = configuration.run();
    this.source = source;
    this.console = LiveConsole.of(console);
    this.recoveryLog = recoveryLog;
    this.recovery = new Recovery(recoveryLog.takeEarlier());
    this.cancellation = new RunCancellation(settings, recoveryLog);
    this.reporters =
        new CompositeReporter(
            settings, recovery.errors, error -> recoveryLog.write(new RecoveryLog.Failed(error)));
  }

  /** Stops the run from another thread: tests are interrupted and torn down, and reports follow. */
  public void interrupt(String reason) {
    cancellation.rules.stop(RunResult.Status.INTERRUPTED, reason);
  }

  /** Notes that what {@code thread} runs is about to end this JVM. */
  public void blame(Thread thread, TestError error) {
    recoveryLog.blame(thread, error);
  }

  /** Gives the run a service of the caller's. */
  public <T> void provide(Class<T> type, T service) {
    providers.add(services -> services.get(type, () -> service));
  }

  /**
   * Narrows the run to the wanted tests, leaves the web servers to the caller, and keeps the
   * results out of the tests' history, where each edit would look like a flaky test.
   */
  public void asPartOfWatch(TestFilter wanted, Runnable startServers) {
    watching = new Watching(wanted, startServers);
  }

  /** Leaves the files of earlier runs, but for those of the tests that run again. */
  public void keepEarlierArtifacts() {
    keepsArtifacts = true;
  }

  /**
   * Runs the selected tests and writes the reports.
   *
   * @throws ConfigException before anything has started, if the configuration is wrong
   */
  public Ending run() {
    OutputCapture capture = new OutputCapture(console, settings.get(RunSettings.QUIET));
    try (capture;
        // First, as a server may give the projects their base URL.
        WebServers servers = new WebServers(configuration);
        RunScope runScope = newRunScope()) {
      Projects projects = new Projects(configuration);
      RunFilter filter = new RunFilter(settings, wanted(), TagExpressions::new);
      OptionCheck.check(projects.all(), () -> TestClasses.graphsOf(source.classes(name -> true)));
      Predicate<String> names = projects.selectedNeedOthers() ? name -> true : filter::mayAccept;
      List<Class<?>> classes = source.classes(names);
      List<String> unloadable = source.loadFailures(names);
      if (watching == null && !recovery.resumes()) {
        BrowserPrewarmer.begin(runScope, cancellation, projects, filter, classes);
      }
      try (JupiterLauncher launcher = new JupiterLauncher()) {
        List<TestCase> tests = launcher.discover(classes);
        Selection selection = Selection.of(configuration, filter, tests);
        if (selection.projects().isEmpty() && unloadable.isEmpty() && !mayBeEmpty(tests)) {
          return Ending.NO_TESTS;
        }
        if (settings.get(RunSettings.LIST)) {
          selection.list(console);
          unloadable.forEach(console::println);
          return unloadable.isEmpty() ? Ending.PASSED : Ending.FAILED;
        }
        ResultStore store =
            new ResultStore(
                tests,
                project -> projects.named(project).get(RunSettings.RETRIES),
                recovery.records,
                record -> recoveryLog.write(new RecoveryLog.Recorded(record)));
        begin(selection, runScope, store, unloadable);
        execute(selection, projects, servers, launcher, runScope, store);
        return report(selection, runScope, store);
      } finally {
        leftOut = source.leftOut(filter::mayAccept);
        leftOut.forEach(line -> console.println("  " + line));
      }
    }
  }

  /** After the run, a line for each kind of test that it has left to other runners. */
  public List<String> leftOut() {
    return leftOut;
  }

  private TestFilter wanted() {
    TestFilter wanted = watching == null ? TestFilter.ALL : watching.wanted();
    return changedSince().map(ref -> wanted.and(ChangedTests.since(ref, settings))).orElse(wanted);
  }

  private Optional<String> changedSince() {
    return settings.find(RunSettings.ONLY_CHANGED).filter(ref -> !ref.isEmpty());
  }

  private RunScope newRunScope() {
    int firstWorker =
        recovery.records.stream()
            .mapToInt(record -> record.attempt().workerIndex() + 1)
            .max()
            .orElse(0);
    RunScope runScope = new RunScope(settings, firstWorker, reporters::error);
    provide(
        RunNotes.class,
        new RunNotes(
            recovery.notes, (key, value) -> recoveryLog.write(new RecoveryLog.Noted(key, value))));
    providers.forEach(provider -> provider.accept(runScope.services()));
    return runScope;
  }

  private boolean mayBeEmpty(List<TestCase> discovered) {
    return settings.get(RunSettings.PASS_WITH_NO_TESTS)
        || settings.get(RunSettings.LAST_FAILED)
        || changedSince().isPresent()
        || (settings.find(RunSettings.SHARD).isPresent() && !discovered.isEmpty());
  }

  private void begin(
      Selection selection, RunScope runScope, ResultStore store, List<String> unloadable) {
    reporters.add(runScope.services().all(Reporter.class));
    reporters.add(settings.get(RunSettings.REPORTERS));
    reporters.add(
        watching == null
            ? Reporters.standard(settings, console)
            : Reporters.withoutHistory(settings, console));
    if (!recovery.resumes()) {
      recoveryLog.write(new RecoveryLog.Began(recovery.startTime));
      if (!keepsArtifacts) {
        Folders.delete(Outputs.root(settings));
      }
    } else if (recovery.isHopeless()) {
      interrupt("The test JVM keeps dying");
    } else {
      Log.warn("The test JVM died. The run goes on in a new one.");
    }
    recovery.stops.forEach(stop -> cancellation.rules.stop(stop.status(), stop.reason()));
    store.failedForGood().forEach(cancellation.rules::testFailed);
    reporters.tell(reporter -> reporter.onBegin(selection.size(), workers(selection, runScope)));
    unloadable.stream()
        .map(TestErrors::trouble)
        .filter(error -> !recovery.errors.contains(error))
        .forEach(reporters::error);
  }

  private void execute(
      Selection selection,
      Projects projects,
      WebServers servers,
      JupiterLauncher launcher,
      RunScope runScope,
      ResultStore store) {
    Optional<Thread> alarm = cancellation.startGlobalTimeout(recovery.startTime);
    try (servers;
        runScope) {
      if (!selection.projects().isEmpty()) {
        startServers(watching == null ? servers::start : watching.startServers());
      }
      Schedule schedule =
          new Schedule(
              selection.projects().stream()
                  .map(each -> projects.scheduled(each.project().project(), each.repeats()))
                  .toList(),
              selection.sideBySide(),
              settings.get(RunSettings.RETRY_STRATEGY) == Config.RetryStrategy.ISOLATED,
              cancellation.rules,
              pass -> !recovery.suspectsIn(pass).isEmpty(),
              recovery.begunProjects);
      PassRunner passes =
          new PassRunner(launcher, store, reporters, cancellation, recoveryLog, recovery);
      new ScheduleRunner(selection, runScope, passes, store, reporters, recoveryLog)
          .run(schedule, recovery.failedProjects);
    } finally {
      alarm.ifPresent(Thread::interrupt);
    }
    recovery.unexplainedDeaths().forEach(reporters::error);
  }

  private void startServers(Runnable start) {
    try {
      cancellation.during(start);
    } catch (Exception e) {
      if (cancellation.rules.status().isEmpty()) {
        reporters.error(
            e instanceof ConfigException
                ? TestErrors.trouble(String.valueOf(e.getMessage()))
                : TestErrors.of(e, List.of(), settings));
        cancellation.rules.stop(RunResult.Status.FAILED, "A web server did not start");
      }
    }
  }

  private Ending report(Selection selection, RunScope runScope, ResultStore store) {
    List<TestResult> tests =
        selection.projects().stream()
            .flatMap(each -> store.results(each.project().project()).stream())
            .toList();
    Map<String, String> metadata = RunMetadata.of(settings, System.getenv());
    Supplier<RunResult> result =
        () ->
            new RunResult(
                statusOf(tests),
                recovery.startTime,
                System.currentTimeMillis() - recovery.startTime,
                workers(selection, runScope),
                settings.find(RunSettings.SHARD).orElse(null),
                selection.suiteHash(),
                tests,
                reporters.errors(),
                metadata);
    observe(result.get(), runScope.services(), store);
    RunResult last = result.get();
    reporters.tell(reporter -> reporter.onEnd(last));
    return statusOf(tests) == RunResult.Status.PASSED ? Ending.PASSED : Ending.FAILED;
  }

  private void observe(RunResult result, Services services, ResultStore store) {
    boolean unfiltered =
        RunFilter.selectsEverything(configuration)
            && watching == null
            && !recovery.resumes()
            && cancellation.rules.status().isEmpty();
    List<RunObserver> observers = new ArrayList<>(services.all(RunObserver.class));
    observers.add((finished, projects, whole) -> InlineTemplates.of(services).write());
    observers.add(BaselineUsage.of(services).report(type -> TestMethods.of(type).tests()));
    observers.add(
        (finished, projects, whole) -> LastFailed.write(settings, finished, store::classTestsOf));
    for (RunObserver observer : observers) {
      try {
        observer.runFinished(result, configuration.projects(), unfiltered);
      } catch (RuntimeException e) {
        reporters.error(e, List.of());
      }
    }
  }

  private RunResult.Status statusOf(List<TestResult> tests) {
    boolean failOnFlaky = settings.get(RunSettings.FAIL_ON_FLAKY_TESTS);
    boolean failed =
        reporters.failsRun()
            || tests.stream().anyMatch(test -> Outcomes.failsRun(test, failOnFlaky));
    return cancellation
        .rules
        .status()
        .orElse(failed ? RunResult.Status.FAILED : RunResult.Status.PASSED);
  }

  private static int workers(Selection selection, RunScope runScope) {
    IntStream limits =
        selection.projects().stream().mapToInt(each -> runScope.workersFor(each.project()));
    return Math.max(
        1,
        selection.sideBySide()
            ? Math.min(runScope.workers(), limits.sum())
            : limits.max().orElse(1));
  }
}
