package dev.stagecraft;

import dev.stagecraft.internal.config.ConfigSource;
import dev.stagecraft.report.Reporter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The run's settings, given to the {@link Configure} method.
 *
 * <p>Each setting is also an element of the plugin's configuration in the POM and a system property
 * {@code playwright.<name>}. They rise in this order: default, {@code Config}, project, POM,
 * command line. A bad value stops the run before any test.
 */
public final class Config extends CommonConfig<Config> {
  /** Which attempts keep their output folders. */
  public enum PreserveOutput {
    /** All. */
    ALWAYS,
    /** None. */
    NEVER,
    /** Those that fail. */
    FAILURES_ONLY
  }

  /** When failed tests are retried. */
  public enum RetryStrategy {
    /** As soon as the other tests of their project have had their attempt, on all workers. */
    IMMEDIATE,
    /** At the end, one at a time, so that no other test can disturb them. */
    ISOLATED
  }

  /** When snapshot assertions write their baselines. */
  public enum UpdateSnapshots {
    /** Whenever a byte differs, even within the tolerances. */
    ALL,
    /** When there is none, or it does not match. */
    CHANGED,
    /** When there is none; the test then fails, so that someone looks at it. */
    MISSING,
    /** Never. */
    NONE
  }

  private final ConfigSource source;

  Config(ConfigSource source) {
    super(source.run());
    this.source = source;
  }

  /**
   * Adds a project: the suite, or a part of it, run with its own options and settings. An IDE or
   * Surefire runs a class in the first project that selects it.
   */
  public Config project(String name, Consumer<ProjectConfig> settings) {
    settings.accept(new ProjectConfig(source.addProject(name)));
    return this;
  }

  /** Adds a command that serves the application for as long as the run lasts. */
  public Config webServer(Consumer<WebServerConfig> settings) {
    int count = source.webServers().size();
    return webServer(ConfigSource.UNNAMED_SERVER + (count == 0 ? "" : count + 1), settings);
  }

  /**
   * Adds a web server whose output carries its name. Servers start in order and stop in reverse.
   */
  public Config webServer(String name, Consumer<WebServerConfig> settings) {
    settings.accept(new WebServerConfig(source.addWebServer(name)));
    return this;
  }

  /** Configures the global cache. */
  public Config cache(Consumer<CacheConfig> settings) {
    settings.accept(new CacheConfig(layer));
    return this;
  }

  /**
   * Whether projects that do not depend on each other share the workers. Off by default, so that
   * they run one after another, in the order of their declaration.
   */
  public Config parallelProjects(boolean parallel) {
    return set("parallelProjects", parallel);
  }

  /** Sets when failed tests are retried; {@code IMMEDIATE} by default. */
  public Config retryStrategy(RetryStrategy strategy) {
    return set("retryStrategy", strategy);
  }

  /** Limits the whole run; no limit by default. Teardown still runs and reports are written. */
  public Config globalTimeout(Duration timeout) {
    return set("globalTimeout", timeout);
  }

  /**
   * Stops the run once this many tests have failed their last attempt; 0, the default, never does.
   */
  public Config maxFailures(int maxFailures) {
    return set("maxFailures", maxFailures);
  }

  /** Whether a test that passes only on a retry fails the run. Off by default. */
  public Config failOnFlakyTests(boolean fail) {
    return set("failOnFlakyTests", fail);
  }

  /** Whether every failure replaces its worker and browser, as in Node's runner. Off by default. */
  public Config freshWorkerAfterFailure(boolean fresh) {
    return set("freshWorkerAfterFailure", fresh);
  }

  /** Whether a run that finds no test passes. Off by default. */
  public Config passWithNoTests(boolean pass) {
    return set("passWithNoTests", pass);
  }

  /** Runs only the tests whose project, class, method, title and {@code @tags} contain a match. */
  public Config grep(Pattern pattern) {
    return set("grep", pattern);
  }

  /** Leaves out the tests that {@link #grep} would select with this pattern. */
  public Config grepInvert(Pattern pattern) {
    return set("grepInvert", pattern);
  }

  /** Sets which attempts keep their output folders; all by default. */
  public Config preserveOutput(PreserveOutput which) {
    return set("preserveOutput", which);
  }

  /** Sets the folder for reports and artifacts; {@code target/playwright-reports} by default. */
  public Config reportDir(Path folder) {
    return set("reportDir", folder);
  }

  /** Sets reporters that are told of results beside the built-in ones. */
  public Config reporters(Reporter... reporters) {
    return set("reporters", List.of(reporters));
  }

  /** Whether what tests print stays off the console. Reports have it either way. Off by default. */
  public Config quiet(boolean quiet) {
    return set("quiet", quiet);
  }

  /**
   * Has the summary name the slowest classes that take longer; 5 minutes by default, zero for none.
   */
  public Config reportSlowTests(Duration threshold) {
    return set("reportSlowTests", threshold);
  }

  /** Whether the report shows the commit, the branch and the CI run; by default it does on CI. */
  public Config captureGitInfo(boolean capture) {
    return set("captureGitInfo", capture);
  }

  /** Sets facts that the report shows, each written as {@code name=value}. */
  public Config metadata(String... pairs) {
    return set("metadata", List.of(pairs));
  }

  /** Sets when baselines are written; {@code MISSING} by default. */
  public Config updateSnapshots(UpdateSnapshots mode) {
    return set("updateSnapshots", mode);
  }

  /** Whether a green, unfiltered run deletes the baselines that nothing used. Off by default. */
  public Config pruneSnapshots(boolean prune) {
    return set("pruneSnapshots", prune);
  }

  @Override
  Config self() {
    return this;
  }
}
