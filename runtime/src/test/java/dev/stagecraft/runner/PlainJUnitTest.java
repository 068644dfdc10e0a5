package dev.stagecraft.runner;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.Auto;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.ExpectFailure;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Scope;
import dev.stagecraft.SerialTests;
import dev.stagecraft.Teardown;
import dev.stagecraft.WorkerInfo;
import dev.stagecraft.compile.Javac;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.testing.Samples;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.TerminationInfo;

/** What an IDE or Surefire sees: JUnit's own results, with no runner of ours. */
class PlainJUnitTest {
  @TempDir Path folder;

  private static org.junit.platform.testkit.engine.Events run(Class<?> sample) {
    return EngineTestKit.engine("junit-jupiter")
        .selectors(DiscoverySelectors.selectClass(sample))
        .execute()
        .allEvents();
  }

  private static Map<String, String> resultsOf(Class<?> sample) {
    Map<String, String> results = new TreeMap<>();
    run(sample).executions().stream()
        .forEach(
            execution -> {
              TerminationInfo ending = execution.getTerminationInfo();
              results.put(
                  execution.getTestDescriptor().getDisplayName().replaceAll("\\(.*", ""),
                  ending.skipped()
                      ? "skipped"
                      : ending.getExecutionResult().getStatus()
                          + ending
                              .getExecutionResult()
                              .getThrowable()
                              .map(PlainJUnitTest::messages)
                              .orElse(""));
            });
    return results;
  }

  private static String messages(Throwable failure) {
    return " "
        + failure.getMessage()
        + Stream.concat(
                Arrays.stream(failure.getSuppressed()), Stream.ofNullable(failure.getCause()))
            .map(PlainJUnitTest::messages)
            .collect(joining());
  }

  @Fixtures
  static class Outcomes {
    @Fixture
    static String skipping(CurrentTest test) {
      test.skip("not today");
      return "";
    }

    @Test
    void passes() {}

    @Test
    void skips(String skipping) {}

    @Test
    void failsTwice(Teardown teardown) {
      teardown.add(() -> Assertions.fail("teardown"));
      Assertions.fail("body");
    }

    @Test
    @ExpectFailure
    void failsAsExpected() {
      Assertions.fail();
    }

    @Test
    @ExpectFailure
    void passesUnexpectedly() {}

    @Nested
    @SerialTests
    class Story {
      @Test
      void stumbles() {
        Assertions.fail("stumbled");
      }

      @Test
      void continues() {}
    }
  }

  @Test
  void junitIsToldOfEveryOutcomeAndEveryError() {
    Map<String, String> results = resultsOf(Outcomes.class);

    assertThat(results)
        .containsEntry("passes", "SUCCESSFUL")
        .containsEntry("skips", "ABORTED not today")
        .containsEntry("failsTwice", "FAILED body teardown")
        .containsEntry("failsAsExpected", "SUCCESSFUL")
        .containsEntry("passesUnexpectedly", "FAILED Expected to fail, but passed.")
        .containsEntry("continues", "skipped");
  }

  @Fixtures
  static class Leaky {
    @Fixture(scope = Scope.WORKER)
    @Auto
    static void leaky(Teardown teardown) {
      teardown.add(() -> Assertions.fail("worker teardown"));
    }

    @Test
    void passes() {}
  }

  @Test
  void aWorkersFailedTeardownIsThrownWhenTheSessionCloses() {
    assertThatThrownBy(() -> run(Leaky.class)).hasMessage("worker teardown");
  }

  @Test
  void aClassRunsInTheFirstProjectThatSelectsIt() throws Exception {
    Class<?> sample =
        new Javac(folder)
            .compile(
                """
                @Fixtures class CartTest {
                  @Test void test(String projectName, String locale) { Assertions.assertEquals("german de-DE", projectName + " " + locale); }
                }""",
                """
                class Setup {
                  @Configure static void configure(Config config) {
                    config.project("setup", p -> p.testMatch("*Setup"))
                        .project("german", p -> p.use(BuiltinOptions.LOCALE, "de-DE"))
                        .project("last", p -> {});
                  }
                }""")
            .assertClean()
            .load("shop.CartTest");

    assertThat(resultsOf(sample)).containsEntry("test", "SUCCESSFUL");
  }

  @Test
  void withoutTheProcessorTheFirstTestShowsThePomLines() throws Exception {
    Class<?> sample =
        new Javac(folder)
            .options("-proc:none")
            .compile("@Fixtures class CartTest { @Test void test(Page page) {} }")
            .load("shop.CartTest");

    assertThat(resultsOf(sample).get("CartTest"))
        .contains(
            "processor did not run on shop.CartTest",
            "<artifactId>stagecraft-processor</artifactId>");
    assertThat(Samples.of(sample).run().assertFailed().errors("test").get(0))
        .contains("<annotationProcessorPaths>");
  }

  @Fixtures
  @Execution(ExecutionMode.CONCURRENT)
  static class Crowd {
    static final Set<Integer> SEATS = ConcurrentHashMap.newKeySet();
    static final Set<Integer> TAKEN = ConcurrentHashMap.newKeySet();

    @RepeatedTest(64)
    void test(WorkerInfo worker) throws InterruptedException {
      assertThat(TAKEN.add(worker.parallelIndex())).isTrue();
      SEATS.add(worker.workerIndex());
      Thread.sleep(5);
      TAKEN.remove(worker.parallelIndex());
    }
  }

  @Test
  void jupitersThreadsShareABoundedPoolOfWorkers() {
    EngineTestKit.engine("junit-jupiter")
        .selectors(DiscoverySelectors.selectClass(Crowd.class))
        .configurationParameter("junit.jupiter.execution.parallel.enabled", "true")
        .configurationParameter("junit.jupiter.execution.parallel.config.dynamic.factor", "4")
        .execute()
        .testEvents()
        .assertStatistics(statistics -> statistics.succeeded(64));

    assertThat(Crowd.SEATS).hasSizeBetween(1, RunSettings.WORKERS.fallback().orElseThrow());
  }
}
