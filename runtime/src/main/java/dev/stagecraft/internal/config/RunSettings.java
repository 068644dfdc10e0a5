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
import java.util.regex.Pattern;

/** The settings that say which tests run, and how. */
public final class RunSettings {
  static final String REPORT_FOLDER = "playwright-reports";

  public static final Setting<Integer> WORKERS =
      Setting.of("workers", RUN_OR_PROJECT, RunSettings::workers)
          .requiring(n -> n >= 1, "at least 1")
          .orElse(defaultWorkers(cores()));
  public static final Setting<Boolean> FULLY_PARALLEL =
      Setting.flag("fullyParallel", RUN_OR_PROJECT);
  public static final Setting<Integer> RETRIES =
      Setting.count("retries", RUN_OR_PROJECT, 0).orElse(0);
  public static final Setting<Integer> REPEAT_EACH =
      Setting.count("repeatEach", RUN_OR_PROJECT, 1).orElse(1);
  public static final Setting<Duration> TIMEOUT =
      Setting.duration("timeout", RUN_OR_PROJECT).orElse(Duration.ofSeconds(30));
  public static final Setting<Duration> GLOBAL_TIMEOUT =
      Setting.duration("globalTimeout", RUN).orElse(Duration.ZERO);
  public static final Setting<Integer> MAX_FAILURES =
      Setting.count("maxFailures", RUN, 0).orElse(0);
  public static final Setting<Boolean> FAIL_ON_FLAKY_TESTS = Setting.flag("failOnFlakyTests", RUN);
  public static final Setting<Boolean> FRESH_WORKER_AFTER_FAILURE =
      Setting.flag("freshWorkerAfterFailure", RUN);
  public static final Setting<Boolean> PASS_WITH_NO_TESTS = Setting.flag("passWithNoTests", RUN);
  public static final Setting<Config.PreserveOutput> PRESERVE_OUTPUT =
      Setting.of(
              "preserveOutput", RUN, text -> TextValues.toEnum(Config.PreserveOutput.class, text))
          .orElse(Config.PreserveOutput.ALWAYS);
  public static final Setting<List<Reporter>> REPORTERS =
      Setting.of("reporters", RUN, RunSettings::reporters).orElse(List.of());
  public static final Setting<Boolean> QUIET = Setting.flag("quiet", RUN);

  public static final Setting<List<String>> PROJECTS = Setting.list("projects", RUN);
  public static final Setting<Boolean> NO_DEPS = Setting.flag("noDeps", RUN);
  public static final Setting<Pattern> GREP = Setting.of("grep", RUN, Pattern::compile);
  public static final Setting<Pattern> GREP_INVERT =
      Setting.of("grepInvert", RUN, Pattern::compile);
  public static final Setting<List<String>> TEST = Setting.list("test", RUN);
  public static final Setting<List<String>> GROUPS = Setting.list("groups", RUN);
  public static final Setting<List<String>> EXCLUDED_GROUPS = Setting.list("excludedGroups", RUN);
  public static final Setting<Boolean> LAST_FAILED = Setting.flag("lastFailed", RUN);
  public static final Setting<Boolean> LIST = Setting.flag("list", RUN);
  public static final Setting<WorkerInfo.Shard> SHARD =
      Setting.of("shard", RUN, text -> ShardText.parse(text, System.getenv()));
  public static final Setting<Path> TIMINGS = Setting.of("timings", RUN, Path::of);
  public static final Setting<Boolean> HEADED = Setting.flag("headed", RUN);
  public static final Setting<Boolean> DEBUG = Setting.flag("debug", RUN);

  public static final Setting<List<String>> TEST_MATCH = Setting.list("testMatch", RUN_OR_PROJECT);
  public static final Setting<List<String>> TEST_IGNORE =
      Setting.list("testIgnore", RUN_OR_PROJECT);
  public static final Setting<List<String>> TAGS = Setting.list("tags", RUN_OR_PROJECT);
  public static final Setting<List<String>> EXCLUDED_TAGS =
      Setting.list("excludedTags", RUN_OR_PROJECT);
  public static final Setting<List<String>> DEPENDENCIES = Setting.list("dependencies", PROJECT);
  public static final Setting<String> TEARDOWN = Setting.of("teardown", PROJECT, String::strip);

  public static final Setting<Path> BASE_DIR =
      Setting.of("baseDir", RUN, Path::of).orElse(Path.of(""));
  public static final Setting<Path> REPORT_DIR =
      Setting.of("reportDir", RUN, Path::of).orElse(Path.of("target", REPORT_FOLDER));
  public static final Setting<List<Path>> SOURCE_ROOTS =
      Setting.of(
              "sourceRoots",
              RUN,
              text -> Arrays.stream(text.split(File.pathSeparator, -1)).map(Path::of).toList())
          .orElse(List.of(Path.of("src", "test", "java"), Path.of("src", "main", "java")));

  private RunSettings() {}

  /**
   * Half the cores, but two where there are two or three: a lone worker leaves a core idle while it
   * waits.
   */
  static int defaultWorkers(int cores) {
    return cores == 1 ? 1 : Math.max(2, cores / 2);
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

  private static List<Reporter> reporters(String classNames) {
    return TextValues.toList(classNames).stream().map(RunSettings::reporter).toList();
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
