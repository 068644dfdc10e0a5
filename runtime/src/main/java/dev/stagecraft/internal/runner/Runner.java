package dev.stagecraft.internal.runner;

import dev.stagecraft.internal.attempt.Debugging;
import dev.stagecraft.internal.attempt.Outputs;
import dev.stagecraft.internal.attempt.RunObserver;
import dev.stagecraft.internal.attempt.Services;
import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.fixtures.RunScope;
import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.internal.report.LiveConsole;
import dev.stagecraft.internal.report.Reporters;
import dev.stagecraft.internal.results.AttemptRecords;
import dev.stagecraft.internal.results.TestErrors;
import dev.stagecraft.internal.selection.LastFailed;
import dev.stagecraft.internal.selection.Projects;
import dev.stagecraft.internal.selection.Wanted;
import dev.stagecraft.internal.server.WebServers;
import dev.stagecraft.internal.snapshot.BaselineUsage;
import dev.stagecraft.internal.system.Daemons;
import dev.stagecraft.internal.text.Durations;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestResult;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.core.LauncherFactory;

/** One run of the goal, from the configuration to the reports. */
public final class Runner {
  /** How a run ended, for the build. */
  public enum Ending {
    PASSED,
    FAILED,
    NO_TESTS
  }

  private final Configuration configuration;
  private final Settings settings;
  private final TestSource source;
  private final PrintStream console;
  private final RecoveryLog recoveryLog;
  private final Recovery recovery;
  private final Brake brake = new Brake();
  private final InFlight inFlight;
  private final List<Consumer<Services>> providers = new ArrayList<>();

  private @Nullable Watching watching;

  private record Watching(Wanted wanted, Runnable startServers) {}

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
    this.inFlight = new InFlight(recoveryLog);
  }

  public Brake brake() {
    return brake;
  }

  public InFlight inFlight() {
    return inFlight;
  }

  /** Gives the run a service of the caller's. */
  public <T> void provide(Class<T> type, T service) {
    providers.add(services -> services.get(type, () -> service));
  }

  /**
   * Narrows the run to the wanted tests, leaves the web servers to the caller, and keeps the
   * results out of the tests' history, where each edit would look like a flaky test.
   */
  public void asPartOfWatch(Wanted wanted, Runnable startServers) {
    watching = new Watching(wanted, startServers);
  }

  /**
   * Runs the selected tests and writes the reports.
   *
   * @throws ConfigException before anything has started, if the configuration is wrong
   */
  public Ending run() {
    OutputCapture capture = new OutputCapture(console, settings.get(RunSettings.QUIET));
    CompositeReporter broadcast = new CompositeReporter(settings, recoveryLog, recovery.errors);
    try (capture;
        WebServers servers = new WebServers(configuration);
        RunScope runScope = newStage(broadcast)) {
      Candidates candidates =
          Candidates.of(configuration, source, watching == null ? Wanted.ALL : watching.wanted());
      if (watching == null && !recovery.resumes()) {
        BrowserPrewarmer.begin(runScope, brake, candidates);
      }
      try (LauncherSession session = LauncherFactory.openSession()) {
        Plan plan = Plan.of(configuration, candidates, session.getLauncher());
        if (plan.selection().parts().isEmpty() && !mayBeEmpty(plan)) {
          return Ending.NO_TESTS;
        }
        if (settings.get(RunSettings.LIST)) {
          plan.list(console);
          return Ending.PASSED;
        }
        return execute(plan, servers, session.getLauncher(), runScope, broadcast);
      }
    }
  }

  private RunScope newStage(CompositeReporter broadcast) {
    int firstWorker =
        recovery.entries.stream()
            .mapToInt(entry -> entry.attempt().workerIndex() + 1)
            .max()
            .orElse(0);
    RunScope runScope = new RunScope(settings, firstWorker, broadcast::error);
    // It must see the run's end even if no test has used it.
    BaselineUsage.of(runScope.services());
    providers.forEach(provider -> provider.accept(runScope.services()));
    return runScope;
  }

  private boolean mayBeEmpty(Plan plan) {
    return settings.get(RunSettings.PASS_WITH_NO_TESTS)
        || settings.get(RunSettings.LAST_FAILED)
        || (settings.find(RunSettings.SHARD).isPresent() && !plan.tests().isEmpty());
  }

  private Ending execute(
      Plan plan,
      WebServers servers,
      Launcher launcher,
      RunScope runScope,
      CompositeReporter broadcast) {
    broadcast.add(settings.get(RunSettings.REPORTERS));
    broadcast.add(
        watching == null
            ? Reporters.standard(settings, console)
            : Reporters.withoutHistory(settings, console));
    Ledger usage = new Ledger(recoveryLog, plan.tests(), recovery.entries);
    Run run =
        new Run(
            launcher,
            runScope,
            usage,
            recoveryLog,
            recovery,
            broadcast,
            brake,
            inFlight,
            new AtomicInteger());

    begin();
    int workers =
        plan.selection().parts().stream()
            .mapToInt(part -> runScope.workersFor(part.project()))
            .max()
            .orElse(1);
    broadcast.tell(reporter -> reporter.onBegin(plan.selection().size(), workers));
    Optional<Thread> alarm = startGlobalTimeout();
    try {
      startServers(servers, plan, broadcast);
      new ProjectSequence(run, new Projects(configuration), plan).run();
    } finally {
      runScope.close();
      servers.close();
      alarm.ifPresent(Thread::interrupt);
    }
    recovery.unexplainedDeaths().forEach(broadcast::error);

    List<TestResult> tests =
        usage.results(
            plan.selection().parts().stream().map(part -> part.project().project()).toList(),
            plan.tests());
    Supplier<RunResult> result =
        () ->
            new RunResult(
                statusOf(tests, broadcast),
                recovery.startTime,
                System.currentTimeMillis() - recovery.startTime,
                workers,
                settings.find(RunSettings.SHARD).orElse(null),
                plan.selection().suiteHash(),
                tests,
                broadcast.errors());
    observe(result.get(), runScope.services(), broadcast);
    RunResult last = result.get();
    broadcast.tell(reporter -> reporter.onEnd(last));
    return statusOf(tests, broadcast) == RunResult.Status.PASSED ? Ending.PASSED : Ending.FAILED;
  }

  private void begin() {
    if (!recovery.resumes()) {
      recoveryLog.began(recovery.startTime);
      Folders.delete(Outputs.root(settings));
    } else if (recovery.isHopeless()) {

      brake.apply(RunResult.Status.INTERRUPTED, "The test JVM keeps dying");
    } else {
      Log.warn("The test JVM died. The run goes on in a new one.");
    }
  }

  private void startServers(WebServers servers, Plan plan, CompositeReporter broadcast) {
    try {
      if (!plan.selection().parts().isEmpty()) {
        brake.during(watching == null ? servers::start : watching.startServers());
      }
    } catch (Exception e) {
      if (brake.reason().isEmpty()) {
        broadcast.error(
            e instanceof ConfigException
                ? TestErrors.trouble(String.valueOf(e.getMessage()))
                : TestErrors.of(e, List.of(), settings));
        brake.apply(RunResult.Status.FAILED, "A web server did not start");
      }
    }
  }

  private Optional<Thread> startGlobalTimeout() {
    Duration limit = settings.get(RunSettings.GLOBAL_TIMEOUT);
    if (limit.isZero() || Debugging.suspendsTimeouts(settings)) {
      return Optional.empty();
    }
    return Optional.of(
        Daemons.after(
            limit.minusMillis(System.currentTimeMillis() - recovery.startTime),
            "global-timeout",
            () ->
                brake.apply(
                    RunResult.Status.TIMED_OUT,
                    "The global timeout of " + Durations.format(limit) + " is exceeded")));
  }

  private void observe(RunResult result, Services services, CompositeReporter broadcast) {
    boolean unfiltered =
        Plan.isUnfiltered(settings)
            && watching == null
            && !recovery.resumes()
            && brake.status().isEmpty();
    List<RunObserver> observers = new ArrayList<>(services.all(RunObserver.class));
    observers.add((finished, projects, whole) -> LastFailed.write(settings, finished));
    for (RunObserver observer : observers) {
      try {
        observer.runFinished(result, configuration.projects(), unfiltered);
      } catch (RuntimeException e) {
        broadcast.error(e, List.of());
      }
    }
  }

  private RunResult.Status statusOf(List<TestResult> tests, CompositeReporter broadcast) {
    boolean strict = settings.get(RunSettings.FAIL_ON_FLAKY_TESTS);
    boolean failed =
        !broadcast.errors().isEmpty()
            || broadcast.reporterFailed()
            || tests.stream()
                .anyMatch(
                    test ->
                        test.outcome() == TestResult.Outcome.FAILED
                            || (strict && test.outcome() == TestResult.Outcome.FLAKY)
                            // The run has not shown that a test passes if it did not run.
                            || (test.outcome() == TestResult.Outcome.SKIPPED
                                && AttemptRecords.isDidNotRun(test.lastAttempt())));
    return brake.status().orElse(failed ? RunResult.Status.FAILED : RunResult.Status.PASSED);
  }
}
