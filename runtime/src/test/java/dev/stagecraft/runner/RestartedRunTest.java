package dev.stagecraft.runner;

import static dev.stagecraft.expect.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.Fixtures;
import dev.stagecraft.testing.SampleRun;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for a run goes on holding in the JVM that takes over from a dead one. */
class RestartedRunTest {
  @TempDir Path folder;

  /** Whether this is the first call with that name in any JVM of the run. */
  private static boolean first(String name) {
    return new File(name).mkdir();
  }

  @Fixtures
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class Failing {
    @Test
    void a() {
      Assertions.fail();
    }

    @Test
    void b() {
      Runtime.getRuntime().halt(0);
    }

    @Test
    void c() {
      Assertions.fail();
    }
  }

  @Fixtures
  static class CleanUp {
    @Test
    void cleans() {}
  }

  @Test
  void maxFailuresCountsOnAndTheTeardownProjectStillRuns() {
    Map<String, String> settings =
        Map.of(
            "maxFailures",
            "2",
            "project.main.testMatch",
            "Failing",
            "project.main.teardown",
            "end",
            "project.end.testMatch",
            "CleanUp");

    assertThat(
            new Forks(folder, settings, Failing.class, CleanUp.class)
                .run()
                .assertFailed()
                .outcomes())
        .containsExactly(
            "[main] a:failed",
            "[main] b:failed",
            "[main] c:skipped(not_run)",
            "[end] cleans:passed");
  }

  @Fixtures
  static class Rows {
    static Stream<String> rows() {
      return first("read")
          ? Stream.of("snapshot", "halts", "broken")
          : Stream.of("broken", "halts", "snapshot", "late");
    }

    @ParameterizedTest
    @MethodSource("rows")
    void test(String row) {
      if (row.equals("halts") && first("halted")) {
        Runtime.getRuntime().halt(0);
      }
      Assertions.assertNotEquals("broken", row);
      if (!row.equals("halts")) {
        expect("text").toMatchSnapshot("made.txt");
      }
    }
  }

  @Test
  void rowsAreKnownByTheirArgumentsAndANewBaselineStillProvesNothing() {
    SampleRun run = new Forks(folder, Map.of("retries", "1"), Rows.class).run().assertFailed();

    assertThat(run.result().tests())
        .map(test -> test.title().replaceAll(".* ", "") + " " + test.outcome())
        .containsExactly(
            "\"snapshot\" FAILED", "\"halts\" FLAKY", "\"broken\" FAILED", "\"late\" FAILED");
  }

  @Fixtures
  static class HaltsInOneProject {
    @Test
    void test(String projectName) throws InterruptedException {
      if (projectName.equals("a") && first("waiting")) {
        Thread.sleep(120_000);
      }
      while (projectName.equals("b")) {
        if (new File("waiting").exists()) {
          Runtime.getRuntime().halt(0);
        }
        Thread.sleep(10);
      }
    }
  }

  @Test
  void theSameTestInTwoProjectsSideBySideIsBlamedOnlyWhereItEndsTheJvm() {
    Map<String, String> settings =
        Map.of(
            "workers",
            "2",
            "parallelProjects",
            "true",
            "project.a.retries",
            "0",
            "project.b.retries",
            "0");

    SampleRun run = new Forks(folder, settings, HaltsInOneProject.class).run().assertFailed();

    assertThat(run.outcomes()).containsExactlyInAnyOrder("[a] test:passed", "[b] test:failed");
    assertThat(run.result().errors()).isEmpty();
  }
}
