package dev.stagecraft.internal.watch;

import dev.stagecraft.TestStatus;
import dev.stagecraft.internal.attempt.RunObserver;
import dev.stagecraft.internal.builtin.WarmBrowsers;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.jupiter.JupiterLauncher;
import dev.stagecraft.internal.jupiter.TagExpressions;
import dev.stagecraft.internal.jupiter.TestClasses;
import dev.stagecraft.internal.jupiter.TestSource;
import dev.stagecraft.internal.runner.RecoveryLog;
import dev.stagecraft.internal.runner.Runner;
import dev.stagecraft.internal.selection.RunFilter;
import dev.stagecraft.internal.selection.Selection;
import dev.stagecraft.internal.selection.TestFilter;
import dev.stagecraft.internal.server.WebServers;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestResult;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs tests again and again, each time on freshly loaded classes, with the same browsers and web
 * servers.
 */
final class WarmRuns implements AutoCloseable {
  private final List<Path> classFolders;
  private final Supplier<Map<String, String>> properties;
  private final PrintStream console;
  private final Consumer<Runner> onRunner;
  private final WarmBrowsers browsers = new WarmBrowsers();

  private record FailingMethod(String className, TestId methodId) {}

  /** By the id of the result. */
  private final Map<String, FailingMethod> failing = new HashMap<>();

  private @Nullable WebServers servers;

  /**
   * Prepares to run the tests in the first of {@code classFolders}.
   *
   * @param onRunner is given each run's runner before it begins
   */
  WarmRuns(
      List<Path> classFolders,
      Supplier<Map<String, String>> properties,
      PrintStream console,
      Consumer<Runner> onRunner) {
    this.classFolders = classFolders;
    this.properties = properties;
    this.console = console;
    this.onRunner = onRunner;
  }

  /** Runs the wanted tests among those that the settings select. */
  Runner.Ending run(TestFilter wanted) {
    return withFreshClasses(
        (configuration, source) -> {
          Runner runner = new Runner(configuration, source, console, RecoveryLog.none());
          runner.asPartOfWatch(wanted, () -> startServers(configuration));
          runner.provide(WarmBrowsers.class, browsers);
          runner.provide(RunObserver.class, (result, projects, unfiltered) -> note(result));
          onRunner.accept(runner);
          return runner.run();
        });
  }

  /** Discovers the tests that the settings select. */
  WatchFrontEnd.Listing list() {
    return withFreshClasses(
        (configuration, source) -> {
          RunFilter filter =
              new RunFilter(configuration.run(), TestFilter.ALL, TagExpressions::new);
          try (JupiterLauncher launcher = new JupiterLauncher()) {
            List<TestCase> tests = launcher.discover(source.classes(name -> true));
            return new WatchFrontEnd.Listing(
                configuration, Selection.of(configuration, filter, tests));
          }
        });
  }

  /** The tests that failed when they last ran. */
  TestFilter failing() {
    Set<String> classes =
        failing.values().stream().map(FailingMethod::className).collect(Collectors.toSet());
    Set<TestId> methods =
        failing.values().stream().map(FailingMethod::methodId).collect(Collectors.toSet());
    return TestFilter.of(classes::contains, test -> methods.contains(test.id()));
  }

  /** Has the next run start the web servers anew. */
  void stopServers() {
    if (servers != null) {
      servers.close();
      servers = null;
    }
  }

  @Override
  public void close() {
    browsers.close();
    stopServers();
  }

  private <T> T withFreshClasses(BiFunction<Configuration, TestSource, T> work) {
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    try (URLClassLoader loader = ClassLoaders.over(classFolders, WarmRuns.class.getClassLoader())) {
      thread.setContextClassLoader(loader);
      List<Path> tests = classFolders.subList(0, 1);
      return work.apply(
          Configuration.load(tests, loader, properties.get()), new TestClasses(tests, loader));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot load the tests: " + IoFailures.describe(e) + ".", e);
    } finally {
      thread.setContextClassLoader(outer);
    }
  }

  private void startServers(Configuration configuration) {
    if (servers == null) {
      WebServers started = new WebServers(configuration);
      started.start();
      servers = started;
    }
  }

  private void note(RunResult run) {
    for (TestResult test : run.tests()) {
      if (test.outcome() == TestResult.Outcome.FAILED) {
        failing.put(
            test.id(), new FailingMethod(test.className(), TestId.of(test).withoutInvocations()));
      } else if (test.outcome() != TestResult.Outcome.SKIPPED
          || test.lastAttempt().expectedStatus() == TestStatus.SKIPPED) {
        failing.remove(test.id());
      }
    }
  }
}
