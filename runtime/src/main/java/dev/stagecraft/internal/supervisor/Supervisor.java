package dev.stagecraft.internal.supervisor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stagecraft.internal.system.Daemons;
import dev.stagecraft.internal.text.Log;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Does the work of each goal in forked JVMs, for the Maven plugin and for {@code Main}. A goal that
 * fails throws {@link GoalException}.
 */
public final class Supervisor {
  private static final String NO_TESTS =
      "No tests were found. A test class needs @Fixtures, and must match the filters and a project. Set -Dplaywright.passWithNoTests to allow this.";
  public static final String RUN_FAILED = "The Playwright run failed. Its reports are in ";

  /** The letter that a watch's JVM knows each typed line by. */
  private static final Map<String, Character> WATCH_COMMANDS =
      Map.of("", 'r', "a", 'a', "f", 'f', "q", 'q');

  /** What a JVM exits with after Ctrl+C. */
  private static final int INTERRUPTED = 130;

  private final JvmSpec spec;
  private final PrintStream console;

  public Supervisor(JvmSpec spec, PrintStream console) {
    this.spec = spec;
    this.console = console;
  }

  /** Words a failure for want of tests, with what the run has said about those it left out. */
  public static GoalException noTests(String leftOut) {
    return new GoalException(leftOut.isEmpty() ? NO_TESTS : "No tests were found. " + leftOut);
  }

  /**
   * Runs the tests, starting a new JVM for each that dies after some progress. Returns {@code
   * PASSED}, {@code FAILED} or {@code NO_TESTS}.
   */
  public Conclusion test() {
    try (ForkedJvm fork = new ForkedJvm(spec, console)) {
      List<String> lastExitCode = List.of();
      while (true) {
        int exitCode = fork.run("TestMain", lastExitCode);
        Optional<Conclusion> conclusion = fork.conclusion();
        if (conclusion.isPresent()) {
          return conclusion.get();
        } else if (fork.isStopping() || !fork.madeProgress()) {
          throw endedEarly(exitCode, "it could report");
        }
        lastExitCode = List.of(String.valueOf(exitCode));
      }
    }
  }

  /** Watches the project that the arguments describe, until the user quits. */
  public void watch(List<String> project, boolean runAtStart) {
    try (ForkedJvm fork = new ForkedJvm(spec, console)) {
      Daemons.start("keyboard", () -> passOnCommands(fork));
      for (boolean runs = runAtStart; ; runs = false) {
        int exitCode =
            fork.run(
                "WatchMain",
                Stream.concat(project.stream(), Stream.of("runAtStart=" + runs)).toList());
        if (fork.conclusion().isPresent() || fork.isStopping() || exitCode == INTERRUPTED) {
          return;
        } else if (!fork.madeProgress()) {
          throw endedEarly(exitCode, "it ran a test");
        }
        Log.warn("The test JVM ended. The watch goes on in a new one.");
      }
    }
  }

  /** Watches the project with a page, which is served until the user quits. */
  public void ui(List<String> project, Optional<String> port, boolean open) {
    watch(
        Stream.concat(
                project.stream(),
                Stream.of("ui.port=" + checkedPort(port), "ui.open=" + opens(open)))
            .toList(),
        false);
  }

  /** Serves the report until this JVM is interrupted. */
  public void report(Optional<String> port, boolean open) {

    try (ForkedJvm fork = new ForkedJvm(spec, console)) {
      int exitCode =
          fork.run("ReportMain", List.of(checkedPort(port), String.valueOf(opens(open))));
      // Other codes come from Ctrl+C, which is the way to end this goal.
      if (fork.conclusion().isEmpty() && exitCode == 1) {
        throw endedEarly(exitCode, "it served the report");
      }
    }
  }

  public void mergeReports(List<String> folders) {
    runOnce("MergeMain", folders.stream().map(String::strip).toList());
  }

  /** Accepts the failed snapshots of the report at {@code from}, else of the last run's. */
  public void accept(Optional<String> from, boolean dryRun) {
    runOnce("AcceptMain", Stream.concat(Stream.of(String.valueOf(dryRun)), from.stream()).toList());
  }

  public void install(boolean dryRun) {
    runOnce("InstallMain", List.of(String.valueOf(dryRun)));
  }

  public void fixtures(String catalogueFile, String mainClasses) {
    runOnce("FixturesMain", List.of(catalogueFile, mainClasses));
  }

  /** Runs Playwright's own command as a child of this JVM, so that it has the terminal. */
  public void cli(String arguments) {
    List<String> words = Flags.words("playwright.args", arguments);
    String[] answer = runOnce("CliMain", List.of()).orElseThrow().message().split("\n\n", 2);
    ProcessBuilder command = new ProcessBuilder(new ArrayList<>(answer[0].lines().toList()));
    command.command().addAll(words);
    command.environment().putAll(spec.environment());
    answer[1]
        .lines()
        .map(variable -> variable.split("=", 2))
        .forEach(pair -> command.environment().put(pair[0], pair[1]));
    try {
      Process process = command.directory(spec.workingFolder().toFile()).inheritIO().start();
      // On SIGTERM, Playwright closes its browsers.
      Runtime.getRuntime().addShutdownHook(new Thread(process::destroy, "stagecraft-stop"));
      int exitCode = process.onExit().join().exitValue();
      if (exitCode != 0) {
        throw new GoalException(
            "Playwright ended with exit code " + exitCode + "; its output above says why.");
      }
    } catch (IOException e) {
      throw new GoalException("Cannot start Playwright: " + e.getMessage(), e);
    }
  }

  /** Returns -1 for the default. */
  private static String checkedPort(Optional<String> port) {
    if (port.filter(text -> !text.matches("\\d{1,5}") || Integer.parseInt(text) > 65_535)
        .isPresent()) {
      throw new GoalException("The port must be from 0 to 65535, but is " + port.get() + ".");
    }
    return port.orElse("-1");
  }

  private boolean opens(boolean wanted) {
    return wanted && spec.interactive() && Terminal.columns().isPresent();
  }

  private Optional<Conclusion> runOnce(String mainClass, List<String> arguments) {
    try (ForkedJvm fork = new ForkedJvm(spec, console)) {
      int exitCode = fork.run(mainClass, arguments);
      if (exitCode != 0) {
        throw endedEarly(exitCode, "it was done");
      }
      return fork.conclusion();
    }
  }

  private static GoalException endedEarly(int exitCode, String before) {
    return new GoalException(
        "The test JVM ended with exit code %s before %s. Its output above, or the argLine, may show why."
            .formatted(exitCode, before));
  }

  /** Without a keyboard, as under a task runner, the watch goes on until it is interrupted. */
  private static void passOnCommands(ForkedJvm fork) {
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .map(line -> WATCH_COMMANDS.get(line.strip().toLowerCase(Locale.ROOT)))
        .filter(Objects::nonNull)
        .forEach(fork::send);
  }
}
