package dev.stagecraft.maven;

import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * Declares the run's settings to Maven, for its help and for editors. {@link PomSettings} reads
 * their values, and the runtime checks them.
 */
@SuppressWarnings("UnusedVariable")
public abstract class SettingsMojo extends ForkingMojo {
  /**
   * How many tests run at once: a number, or a share of the cores such as 50%. By default half the
   * cores, but 2 where there are 2 or 3.
   */
  @Parameter(property = "playwright.workers")
  private @Nullable String workers;

  /** Whether the tests of one class may run at once too. False by default. */
  @Parameter(property = "playwright.fullyParallel")
  private @Nullable String fullyParallel;

  /** How often a failed test runs again. 0 by default. */
  @Parameter(property = "playwright.retries")
  private @Nullable String retries;

  /** How many times each test runs. 1 by default. */
  @Parameter(property = "playwright.repeatEach")
  private @Nullable String repeatEach;

  /** The limit for a test, in milliseconds or with a unit; 0 is none. 30s by default. */
  @Parameter(property = "playwright.timeout")
  private @Nullable String timeout;

  /** The limit for the whole run. None by default. */
  @Parameter(property = "playwright.globalTimeout")
  private @Nullable String globalTimeout;

  /** Stops the run after this many failed tests; 0, the default, never does. */
  @Parameter(property = "playwright.maxFailures")
  private @Nullable String maxFailures;

  /** Whether a test that passes only on a retry fails the build. False by default. */
  @Parameter(property = "playwright.failOnFlakyTests")
  private @Nullable String failOnFlakyTests;

  /** Whether every failure replaces its worker and browser. False by default. */
  @Parameter(property = "playwright.freshWorkerAfterFailure")
  private @Nullable String freshWorkerAfterFailure;

  /** Whether a run that finds no test passes. False by default. */
  @Parameter(property = "playwright.passWithNoTests")
  private @Nullable String passWithNoTests;

  /** Which attempts keep their output folders: always (the default), never or failures-only. */
  @Parameter(property = "playwright.preserveOutput")
  private @Nullable String preserveOutput;

  /** The class names of further reporters. */
  @Parameter(property = "playwright.reporters")
  private @Nullable PlexusConfiguration reporters;

  /** Whether what tests print stays off the console. False by default. */
  @Parameter(property = "playwright.quiet")
  private @Nullable String quiet;

  /** The folder for reports and artifacts. target/playwright-reports by default. */
  @Parameter(property = "playwright.reportDir")
  private @Nullable String reportDir;

  /** The projects to run, in any case and with * for any text. All by default. */
  @Parameter(property = "playwright.projects")
  private @Nullable PlexusConfiguration projects;

  /** Whether to leave out dependency and teardown projects. False by default. */
  @Parameter(property = "playwright.noDeps")
  private @Nullable String noDeps;

  /**
   * Runs only the tests whose project, class, method, title or tags contain a match of this regular
   * expression.
   */
  @Parameter(property = "playwright.grep")
  private @Nullable String grep;

  /** Leaves out the tests that grep would select with this regular expression. */
  @Parameter(property = "playwright.grepInvert")
  private @Nullable String grepInvert;

  /** The tests to run, as for Surefire: CartTest, Cart*#pay*, CartTest#pays[2], !SlowTest. */
  @Parameter(property = "test")
  private @Nullable String test;

  /** Runs only the tests that match one of these JUnit tag expressions. */
  @Parameter(property = "groups")
  private @Nullable PlexusConfiguration groups;

  /** Leaves out the tests that match one of these JUnit tag expressions. */
  @Parameter(property = "excludedGroups")
  private @Nullable PlexusConfiguration excludedGroups;

  /** The classes that belong to each project, dependencies too, written as for test. */
  @Parameter(property = "playwright.testMatch")
  private @Nullable PlexusConfiguration testMatch;

  /** The classes that belong to no project, written as for test. */
  @Parameter(property = "playwright.testIgnore")
  private @Nullable PlexusConfiguration testIgnore;

  /** The tag expressions of which a test must match one to belong to a project. */
  @Parameter(property = "playwright.tags")
  private @Nullable PlexusConfiguration tags;

  /** The tag expressions that keep a test out of every project. */
  @Parameter(property = "playwright.excludedTags")
  private @Nullable PlexusConfiguration excludedTags;

  /** Whether to run only what the last run did not get through. False by default. */
  @Parameter(property = "playwright.lastFailed")
  private @Nullable String lastFailed;

  /** Whether to list the selected tests and run none. False by default. */
  @Parameter(property = "playwright.list")
  private @Nullable String list;

  /** The part of the suite to run, such as 1/4, or auto for the index that the CI system gives. */
  @Parameter(property = "playwright.shard")
  private @Nullable String shard;

  /** An earlier results.json, by which shards are balanced and the longest classes start first. */
  @Parameter(property = "playwright.timings")
  private @Nullable String timings;

  /** Whether browsers show their windows. False by default. */
  @Parameter(property = "playwright.headed")
  private @Nullable String headed;

  /** Whether to open Playwright's Inspector, with one worker and no timeouts. False by default. */
  @Parameter(property = "playwright.debug")
  private @Nullable String debug;

  /**
   * Which baselines to write: changed (as for the bare flag), all, missing (the default) or none.
   */
  @Parameter(property = "updateSnapshots")
  private @Nullable String updateSnapshots;

  /** Whether a green, unfiltered run deletes the baselines that nothing used. False by default. */
  @Parameter(property = "playwright.pruneSnapshots")
  private @Nullable String pruneSnapshots;

  /** Whether snapshot assertions pass without comparing. False by default. */
  @Parameter(property = "playwright.ignoreSnapshots")
  private @Nullable String ignoreSnapshots;

  /** The folder of the baselines. src/test/snapshots by default. */
  @Parameter(property = "playwright.snapshotDir")
  private @Nullable String snapshotDir;

  /** Where each baseline is, as a template of tokens in braces. */
  @Parameter(property = "playwright.snapshotPathTemplate")
  private @Nullable String snapshotPathTemplate;

  /**
   * Options, an element each, such as baseURL or trace. On the command line: -Dplaywright.use.NAME.
   */
  @Parameter private @Nullable PlexusConfiguration use;

  /** The defaults of assertions, such as timeout. On the command line: -Dplaywright.expect.NAME. */
  @Parameter private @Nullable PlexusConfiguration expect;

  /**
   * The global cache's settings, such as disabled. On the command line: -Dplaywright.cache.NAME.
   */
  @Parameter private @Nullable PlexusConfiguration cache;

  /**
   * Projects, each an element of its name around its settings. On the command line:
   * -Dplaywright.project.PROJECT.NAME.
   */
  @Parameter private @Nullable PlexusConfiguration project;

  /**
   * The command that serves the application, with its url or port; or several, each in an element
   * of its name. On the command line: -Dplaywright.webServer.NAME.
   */
  @Parameter private @Nullable PlexusConfiguration webServer;
}
