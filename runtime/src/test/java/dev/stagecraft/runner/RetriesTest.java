package dev.stagecraft.runner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Retries;
import dev.stagecraft.SerialTests;
import dev.stagecraft.report.Reporter;
import dev.stagecraft.report.TestError;
import dev.stagecraft.report.TestResult;
import dev.stagecraft.testing.Events;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RetriesTest {
  @BeforeEach
  void forgetEvents() {
    Events.take();
  }

  private static void failFirst(int attempts) {
    Assertions.assertTrue(CurrentTest.get().retry() >= attempts, "too early");
  }

  @Fixtures
  static class Flaky {
    @Test
    void once() {
      failFirst(1);
    }
  }

  @Test
  void aFlakyTestPassesTheRunUnlessThatIsForbidden() {
    Samples samples = Samples.of(Flaky.class).set("retries", "3");

    assertThat(samples.run().assertPassed().outcomes())
        .containsExactly("once:flaky(failed,passed)");
    samples.set("failOnFlakyTests", "true").run().assertFailed();
  }

  @Fixtures
  static class Rows {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 9})
    void row(int failures) {
      failFirst(failures);
    }
  }

  @Test
  void eachRowInEachProjectHasItsOwnRetries() {
    SampleRun run =
        Samples.of(Rows.class)
            .configure(
                config ->
                    config
                        .project("patient", project -> project.retries(2))
                        .project("strict", project -> {}))
            .run();

    assertThat(run.assertFailed().outcomes())
        .containsExactly(
            "[patient] row:passed",
            "[patient] row:flaky(failed,passed)",
            "[patient] row:failed(failed,failed,failed)",
            "[strict] row:passed",
            "[strict] row:failed",
            "[strict] row:failed");
  }

  @Fixtures
  @Retries(1)
  static class Annotated {
    @Test
    void byClass() {
      failFirst(9);
    }

    @Test
    @Retries(0)
    void byMethod() {
      failFirst(9);
    }
  }

  @Test
  void theInnermostAnnotationBeatsTheSetting() {
    assertThat(Samples.of(Annotated.class).set("retries", "5").run().outcomes())
        .containsExactlyInAnyOrder("byClass:failed(failed,failed)", "byMethod:failed");
  }

  @Test
  void eachRepeatIsATestWithItsOwnRetries() {
    SampleRun run = Samples.of(Flaky.class).set("repeatEach", "2").set("retries", "1").run();

    assertThat(run.outcomes())
        .containsExactly("once:flaky(failed,passed)", "once:flaky(failed,passed)");
    assertThat(run.result().tests()).extracting(TestResult::repeatIndex).containsExactly(0, 1);
  }

  @Fixtures
  @SerialTests
  static class Story {
    @Test
    void signsUp() {
      Events.add("signsUp");
    }

    @Test
    void buys() {
      Events.add("buys");
      failFirst(1);
    }

    @Test
    void asksForARefund() {
      Events.add("refund");
    }

    @Nested
    class Later {
      @Test
      void leaves() {
        Events.add("leaves");
      }
    }
  }

  @Test
  void aSerialClassStopsAtAFailureAndIsRetriedWhole() {
    SampleRun run =
        Samples.of(Story.class)
            .set("retries", "1")
            .set("workers", "2")
            .set("fullyParallel", "true")
            .run()
            .assertPassed();

    assertThat(Events.take()).isEqualTo("signsUp buys signsUp buys refund leaves");
    assertThat(run.outcomes())
        .containsExactly(
            "signsUp:passed(passed,passed)",
            "buys:flaky(failed,passed)",
            "asksForARefund:passed(not_run,passed)",
            "leaves:passed(not_run,passed)");
  }

  @Fixtures
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class BrokenOpening {
    @BeforeAll
    static void open() {
      failFirst(1);
    }

    @Test
    void a() {}

    @RepeatedTest(2)
    void b() {}

    @AfterAll
    static void close() {
      Events.add("afterAll");
    }
  }

  @Test
  void testsThatABeforeAllKeptFromRunningAreReportedAndRetried() {
    SampleRun run = Samples.of(BrokenOpening.class).run().assertFailed();
    assertThat(run.outcomes()).containsExactly("a:failed", "b:skipped(not_run)");
    assertThat(run.test("a").lastAttempt().errors())
        .singleElement()
        .extracting(TestError::during)
        .isEqualTo(List.of("running @BeforeAll open"));
    assertThat(Events.take()).isEqualTo("afterAll");

    assertThat(Samples.of(BrokenOpening.class).set("retries", "1").run().assertPassed().outcomes())
        .containsExactly("a:flaky(failed,passed)", "b:passed", "b:passed");
  }

  @Fixtures
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class BrokenClosing {
    @Test
    void a() {}

    @Test
    void b() {}

    @AfterAll
    static void close() {
      failFirst(1);
    }
  }

  @Test
  void anAfterAllErrorIsChargedToTheTestBeforeItAndRetriedWithTheWholeClass() {
    List<String> told = new ArrayList<>();
    Reporter reporter =
        new Reporter() {
          @Override
          public void onTestEnd(TestResult test, boolean willRetry) {
            told.add(test.method() + ":" + test.lastAttempt().status() + ":" + willRetry);
          }
        };
    SampleRun run =
        Samples.of(BrokenClosing.class)
            .set("retries", "1")
            .configure(config -> config.reporters(reporter))
            .run();

    assertThat(run.outcomes()).containsExactly("a:passed(passed,passed)", "b:flaky(failed,passed)");
    assertThat(told)
        .containsExactly("a:PASSED:false", "b:FAILED:true", "a:PASSED:false", "b:PASSED:false");
  }

  @Fixtures
  static class SkippedOpening {
    @BeforeAll
    static void open(CurrentTest test) {
      test.skip("no server");
    }

    @Test
    void a() {}

    @Test
    void b() {}
  }

  @Test
  void aSkipInBeforeAllSkipsTheClass() {
    assertThat(Samples.of(SkippedOpening.class).run().assertPassed().outcomes())
        .containsExactly("a:skipped", "b:skipped");
  }

  @Fixtures
  static class BrokenSource {
    static int calls;

    static Stream<String> rows() {
      Assertions.assertEquals(0, ++calls % 2, "no rows");
      return Stream.of("row");
    }

    @ParameterizedTest
    @MethodSource("rows")
    void test(String row) {}
  }

  @Test
  void aFailingSourceOfArgumentsFailsItsTest() {
    assertThat(Samples.of(BrokenSource.class).set("retries", "1").run().outcomes())
        .containsExactly("test:flaky(failed,passed)", "test:passed");
    assertThat(Samples.of(BrokenSource.class).run().assertFailed().outcomes())
        .containsExactly("test:failed");
  }

  @Fixtures
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class Hopeless {
    @RepeatedTest(3)
    void a() {
      Assertions.fail();
    }

    @Test
    void b() {}

    @AfterAll
    static void close() {
      Events.add("afterAll");
    }
  }

  @Test
  void maxFailuresStopsTheRunButNotItsCleanUp() {
    SampleRun run =
        Samples.of(Hopeless.class, Flaky.class).set("maxFailures", "2").run().assertFailed();

    assertThat(run.outcomes())
        .containsExactly(
            "a:failed",
            "a:failed",
            "a:skipped(not_run)",
            "b:skipped(not_run)",
            "once:skipped(not_run)");
    assertThat(Events.take()).isEqualTo("afterAll");
  }

  @Test
  void maxFailuresCountsATestOnlyAfterItsLastRetry() {
    Samples.of(Flaky.class).set("maxFailures", "1").set("retries", "1").run().assertPassed();
  }

  @Test
  void aReporterThatThrowsFailsTheRunWithoutStoppingIt() {
    Reporter broken =
        new Reporter() {
          @Override
          public void onBegin(int tests, int workers) {
            throw new IllegalStateException("no dashboard");
          }
        };
    SampleRun run =
        Samples.of(SkippedOpening.class)
            .configure(config -> config.reporters(broken))
            .run()
            .assertFailed();

    assertThat(run.outcomes()).hasSize(2);
    assertThat(run.output()).contains("no dashboard");
  }
}
