package dev.stagecraft.internal.config;

import static dev.stagecraft.internal.config.Setting.Reach.PROJECT;
import static dev.stagecraft.internal.config.Setting.Reach.RUN;
import static dev.stagecraft.internal.config.Setting.Reach.RUN_OR_PROJECT;

import dev.stagecraft.Config;
import dev.stagecraft.WorkerInfo;
import dev.stagecraft.report.Reporter;
import java.io.File;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The settings that say which tests run, and how. */
public final class RunSettings {
  static final String REPORT_FOLDER = "playwright-reports";

  public static final Setting<Integer> WORKERS =
      Setting.of("workers", RUN_OR_PROJECT, RunSettings::workers)
          .requiring(n -> n >= 1, "at least 1")
          .orElse(defaultWorkers(cores()), "half the CPU cores, or 2 on a machine with 2 or 3")
          .help("How many tests run at once, or a share of the cores such as `50%`.");
  public static final Setting<Boolean> FULLY_PARALLEL =
      Setting.flag("fullyParallel", RUN_OR_PROJECT)
          .help("Whether the tests of one class run at once too.");
  public static final Setting<Boolean> PARALLEL_PROJECTS =
      Setting.flag("parallelProjects", RUN)
          .help("Whether projects that do not depend on each other run at once.");
  public static final Setting<Integer> RETRIES =
      Setting.count("retries", RUN_OR_PROJECT, 0)
          .orElse(0)
          .help("How often a failed test runs again.");
  public static final Setting<Config.RetryStrategy> RETRY_STRATEGY =
      Setting.choice("retryStrategy", RUN, Config.RetryStrategy.class)
          .orElse(Config.RetryStrategy.IMMEDIATE)
          .help("With `isolated`, retries run at the end, one at a time.");
  public static final Setting<Integer> REPEAT_EACH =
      Setting.count("repeatEach", RUN_OR_PROJECT, 1)
          .orElse(1)
          .help("How many times each test runs.");
  public static final Setting<Duration> TIMEOUT =
      Setting.duration("timeout", RUN_OR_PROJECT)
          .orElse(Duration.ofSeconds(30))
          .help("The time limit for a test; 0 is none.");
  public static final Setting<Duration> GLOBAL_TIMEOUT =
      Setting.duration("globalTimeout", RUN)
          .orElse(Duration.ZERO)
          .help("The time limit for the run; 0 is none.");
  public static final Setting<Integer> MAX_FAILURES =
      Setting.count("maxFailures", RUN, 0)
          .orElse(0)
          .help(
              "Stops the run after this many tests have failed their last attempt; 0 never does.");
  public static final Setting<Boolean> FAIL_ON_FLAKY_TESTS =
      Setting.flag("failOnFlakyTests", RUN).help("Whether a pass on a retry fails the build.");
  public static final Setting<Boolean> FRESH_WORKER_AFTER_FAILURE =
      Setting.flag("freshWorkerAfterFailure", RUN)
          .help("Whether every failure replaces the worker and its browser.");
  public static final Setting<Boolean> PASS_WITH_NO_TESTS =
      Setting.flag("passWithNoTests", RUN).help("Whether a run that finds no test passes.");
  public static final Setting<Config.PreserveOutput> PRESERVE_OUTPUT =
      Setting.choice("preserveOutput", RUN, Config.PreserveOutput.class)
          .orElse(Config.PreserveOutput.ALWAYS)
          .help("Which attempts keep their files: `always`, `never` or `failures-only`.");
  public static final Setting<List<Reporter>> REPORTERS =
      Setting.listOf("reporters", RUN, RunSettings::reporter)
          .orElse(List.of())
          .help("The class names of your own reporters.");
  public static final Setting<Boolean> QUIET =
      Setting.flag("quiet", RUN).help("Keeps what tests print off the console.");

  public static final Setting<Duration> REPORT_SLOW_TESTS =
      Setting.duration("reportSlowTests", RUN)
          .orElse(Duration.ofMinutes(5))
          .help(
              "The summary names the five slowest classes that took longer than this; 0 names none.");

  public static final Setting<Boolean> CAPTURE_GIT_INFO =
      Setting.of("captureGitInfo", RUN, TextValues::toBoolean)
          .help(
              "Whether the report shows the commit, the branch and the CI run. Unless set, it does on CI.");

  public static final Setting<List<String>> METADATA =
      Setting.list("metadata", RUN)
          .requiring(
              pairs -> pairs.stream().allMatch(pair -> pair.indexOf('=') > 0), "name=value pairs")
          .help("Facts for the report, such as `stage=test,build=42`.");

  public static final Setting<List<String>> PROJECTS =
      Setting.list("projects", RUN).help("Runs only these projects; `*` is any text.");
  public static final Setting<Boolean> NO_DEPS =
      Setting.flag("noDeps", RUN).help("Leaves out dependency and teardown projects.");
  public static final Setting<Pattern> GREP =
      Setting.of("grep", RUN, Pattern::compile)
          .help(
              "Runs only tests with a match of this regex in `project class method title @tags`.");
  public static final Setting<Pattern> GREP_INVERT =
      Setting.of("grepInvert", RUN, Pattern::compile)
          .help("Leaves out the tests that `grep` would select.");
  public static final Setting<List<String>> TEST =
      Setting.list("test", RUN)
          .help("Runs only these tests, as in Surefire: `Cart*,PayTest#pays[2],!SlowTest`.");
  public static final Setting<List<String>> GROUPS =
      Setting.list("groups", RUN)
          .help("Runs only tests that match one of these JUnit tag expressions.");
  public static final Setting<List<String>> EXCLUDED_GROUPS =
      Setting.list("excludedGroups", RUN)
          .help("Leaves out tests that match one of these JUnit tag expressions.");
  public static final Setting<Boolean> LAST_FAILED =
      Setting.flag("lastFailed", RUN).help("Runs only what the last run did not get through.");
  public static final Setting<String> ONLY_CHANGED =
      Setting.of("onlyChanged", RUN, text -> valueOr(text, () -> "HEAD"))
          .requiring(ref -> !ref.startsWith("-"), "a branch, tag or commit")
          .help(
              "Runs only the tests that changes since this Git ref may affect; with no value, since `HEAD`.");

  public static final Setting<Path> TEST_LIST =
      Setting.of("testList", RUN, Path::of)
          .help("Runs only the tests in this file, written as `list` prints them.");

  public static final Setting<Path> TEST_LIST_INVERT =
      Setting.of("testListInvert", RUN, Path::of).help("Leaves out the tests in this file.");

  public static final Setting<String> SHUFFLE =
      Setting.of("shuffle", RUN, text -> valueOr(text, RunSettings::newSeed))
          .help("Runs in the random order of this seed; with no value, of a new one.");

  public static final Setting<Boolean> LIST =
      Setting.flag("list", RUN).help("Lists the selected tests and runs none.");
  public static final Setting<WorkerInfo.Shard> SHARD =
      Setting.of("shard", RUN, text -> ShardText.parse(text, System.getenv()))
          .help("The part of the suite to run, such as `1/4`, or `auto` to ask the CI system.");
  public static final Setting<Path> TIMINGS =
      Setting.of("timings", RUN, Path::of)
          .help("An earlier `results.json`, to balance shards and start long classes first.");
  public static final Setting<Boolean> HEADED =
      Setting.flag("headed", RUN).help("Shows the browsers.");
  public static final Setting<Boolean> DEBUG =
      Setting.flag("debug", RUN)
          .help("Opens Playwright's Inspector: one worker, no timeouts, stops at a failure.");

  public static final Setting<List<String>> TEST_MATCH =
      Setting.list("testMatch", RUN_OR_PROJECT)
          .help("The classes that belong to a project, written as for `test`.");
  public static final Setting<List<String>> TEST_IGNORE =
      Setting.list("testIgnore", RUN_OR_PROJECT)
          .help("The classes that do not belong to a project.");
  public static final Setting<List<String>> TAGS =
      Setting.list("tags", RUN_OR_PROJECT)
          .help("The tests that belong to a project, as JUnit tag expressions.");
  public static final Setting<List<String>> EXCLUDED_TAGS =
      Setting.list("excludedTags", RUN_OR_PROJECT)
          .help("The tests that do not belong to a project, as JUnit tag expressions.");
  public static final Setting<List<String>> DEPENDENCIES =
      Setting.list("dependencies", PROJECT).help("The projects that run before this one.");
  public static final Setting<String> TEARDOWN =
      Setting.of("teardown", PROJECT, String::strip)
          .help("The project that runs after this one and all that depend on it.");

  public static final Setting<Boolean> RUN_BY_DEFAULT =
      Setting.flag("runByDefault", PROJECT)
          .orElse(true)
          .help(
              "With `false`, the project runs only when `projects` names it or another needs it.");

  public static final Setting<Path> BASE_DIR =
      Setting.of("baseDir", RUN, Path::of)
          .orElse(Path.of(""), "the project's folder")
          .help("Where relative paths start, for an IDE with another working folder.");
  public static final Setting<Path> REPORT_DIR =
      Setting.of("reportDir", RUN, Path::of)
          .orElse(Path.of("target", REPORT_FOLDER))
          .help("The folder for reports and artifacts. The default follows the build directory.");
  public static final Setting<List<Path>> SOURCE_ROOTS =
      Setting.of(
              "sourceRoots",
              RUN,
              text -> Arrays.stream(text.split(File.pathSeparator, -1)).map(Path::of).toList())
          .orElse(
              List.of(Path.of("src", "test", "java"), Path.of("src", "main", "java")),
              "the project's")
          .help("The folders of the sources, separated as in a classpath.");

  private RunSettings() {}

  /**
   * Half the cores, but two where there are two or three: a lone worker leaves a core idle while it
   * waits.
   */
  static int defaultWorkers(int cores) {
    return cores == 1 ? 1 : Math.max(2, cores / 2);
  }

  /** For a flag that may have a value. Empty if it is turned off. */
  private static String valueOr(String text, Supplier<String> withoutValue) {
    return switch (text.strip()) {
      case "", "true" -> withoutValue.get();
      case "false" -> "";
      default -> text.strip();
    };
  }

  /** The same in a JVM that replaces a dead one. */
  private static String newSeed() {
    String run = System.getProperty("stagecraft.runToken", UUID.randomUUID().toString());
    return Integer.toUnsignedString(run.hashCode());
  }

  private static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  private static int workers(String text) {
    String value = text.strip();
    if (!value.endsWith("%")) {
      return TextValues.toInt(value);
    }
    int percent = TextValues.toInt(value.substring(0, value.length() - 1));
    return percent <= 0 ? percent : Math.max(1, cores() * percent / 100);
  }

  private static Reporter reporter(String className) {
    try {
      Class<?> type =
          Class.forName(className, true, Thread.currentThread().getContextClassLoader());
      Constructor<? extends Reporter> constructor =
          type.asSubclass(Reporter.class).getDeclaredConstructor();
      constructor.trySetAccessible();
      return constructor.newInstance();
    } catch (ReflectiveOperationException | ClassCastException e) {
      throw new IllegalArgumentException(
          className
              + " must be a Reporter on the test classpath, with a constructor without parameters ("
              + e
              + ")",
          e);
    }
  }
}
