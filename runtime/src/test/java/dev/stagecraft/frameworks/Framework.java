package dev.stagecraft.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.cucumber.StagecraftPlugin;
import dev.stagecraft.internal.jupiter.SharedEnvironment;
import dev.stagecraft.internal.report.ResultsJson;
import dev.stagecraft.report.RunResult;
import io.cucumber.core.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.testng.ITestContext;
import org.testng.ITestListener;
import org.testng.TestNG;

/** Starts samples with a framework's own runner, as Surefire or an IDE would. */
enum Framework {
  JUPITER {
    @Override
    void execute(boolean parallel, Map<String, String> outcomes) {
      jupiter(parallel ? JupiterSamples.SideBySide.class : JupiterSamples.InTurn.class, outcomes);
    }
  },
  TESTNG {
    @Override
    void execute(boolean parallel, Map<String, String> outcomes) {
      testNg(parallel ? SamplesForTestNg.SideBySide.class : SamplesForTestNg.InTurn.class, parallel)
          .forEach(line -> outcomes.put(line.split(":")[0], line.split(":")[1]));
    }
  },
  CUCUMBER {
    @Override
    void execute(boolean parallel, Map<String, String> outcomes) {
      CucumberSamples.Outcomes.BY_NAME.clear();
      cucumber(
          parallel ? "side-by-side" : "in-turn",
          "--threads",
          parallel ? "2" : "1",
          "--plugin",
          StagecraftPlugin.class.getName());
      outcomes.putAll(CucumberSamples.Outcomes.BY_NAME);
    }
  };

  /** Adds the framework's own word on each scenario: passed, failed or skipped. */
  abstract void execute(boolean parallel, Map<String, String> outcomes);

  /** Runs something with {@code folder} as the project, and returns the results that it leaves. */
  static RunResult in(Path folder, Runnable run) {
    System.setProperty("playwright.baseDir", folder.toString());
    System.setProperty("playwright.workers", "2");
    try {
      run.run();
    } finally {
      System.clearProperty("playwright.baseDir");
      System.clearProperty("playwright.workers");
    }
    Path reports = folder.resolve("target/playwright-reports");
    assertThat(reports.resolve("index.html")).exists();
    return ResultsJson.read(reports.resolve("results.json"));
  }

  /** Has what follows count as a run of its own, although it is in the same JVM. */
  static void endRun(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("target/playwright-reports/.forks"))) {
      files.forEach(file -> assertThat(file.toFile().setLastModified(0)).isTrue());
    }
  }

  static void jupiter(Class<?> sample, Map<String, String> outcomes) {
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClass(sample))
                .filters(EngineFilter.includeEngines("junit-jupiter"))
                .configurationParameter(
                    "junit.jupiter.execution.parallel.enabled",
                    String.valueOf(sample == JupiterSamples.SideBySide.class))
                .configurationParameter(
                    "junit.jupiter.execution.parallel.config.executor-service",
                    "worker_thread_pool")
                .configurationParameter(
                    "junit.jupiter.execution.parallel.config.dynamic.factor", "2")
                .build(),
            new TestExecutionListener() {
              @Override
              public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                if (test.isTest()) {
                  outcomes.put(
                      test.getDisplayName().replace("\"", ""),
                      List.of("passed", "skipped", "failed").get(result.getStatus().ordinal()));
                }
              }
            });
  }

  /**
   * Returns {@code name:outcome} for each result in TestNG's books, by its first argument or
   * method.
   */
  static List<String> testNg(Class<?> sample, boolean parallel) {
    List<String> outcomes = new ArrayList<>();
    TestNG testNg = new TestNG(false);
    testNg.setVerbose(0);
    testNg.setTestClasses(new Class<?>[] {sample});
    testNg.setParallel(
        parallel
            ? org.testng.xml.XmlSuite.ParallelMode.METHODS
            : org.testng.xml.XmlSuite.ParallelMode.NONE);
    testNg.addListener(
        new ITestListener() {
          @Override
          public void onFinish(ITestContext context) {
            Map.of(
                    "passed",
                    context.getPassedTests(),
                    "failed",
                    context.getFailedTests(),
                    "skipped",
                    context.getSkippedTests())
                .forEach(
                    (outcome, results) ->
                        results
                            .getAllResults()
                            .forEach(
                                result ->
                                    outcomes.add(
                                        (result.getParameters().length > 0
                                                ? result.getParameters()[0]
                                                : result.getName())
                                            + ":"
                                            + outcome)));
          }
        });
    testNg.run();
    return outcomes;
  }

  static void cucumber(String feature, String... options) {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(
        List.of(
            "--no-summary",
            "--glue",
            Framework.class.getPackageName(),
            "--plugin",
            CucumberSamples.Outcomes.class.getName(),
            "classpath:features/" + feature + ".feature"));
    Main.run(arguments.toArray(String[]::new));
    // As JUnit's session or TestNG's execution would, or else the end of the JVM.
    SharedEnvironment.close();
  }
}
