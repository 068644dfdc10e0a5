package dev.stagecraft.runner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.Auto;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Scope;
import dev.stagecraft.SerialTests;
import dev.stagecraft.Slow;
import dev.stagecraft.Teardown;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.testing.Events;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineTestKit;

/**
 * Stuck code sleeps far longer than any limit here, so no outcome depends on the machine's speed.
 */
class TimeoutsTest {
  @BeforeEach
  void forgetEvents() {
    Events.take();
  }

  private static String hang() throws InterruptedException {
    Thread.sleep(120_000);
    return "";
  }

  private static void hangAfterShortening() throws InterruptedException {
    CurrentTest.get().setTimeout(Duration.ofMillis(100));
    hang();
  }

  static class Slowness {
    @Fixture
    String account(Teardown teardown) throws InterruptedException {
      Events.track("account", teardown);
      hangAfterShortening();
      return "";
    }

    @Fixture(timeout = 100, title = "the report")
    String limited() throws InterruptedException {
      return hang();
    }

    @Fixture(timeout = 0)
    String patient() throws InterruptedException {
      Thread.sleep(1200);
      return "";
    }

    @Fixture
    String stuckTeardown(Teardown teardown) {
      Events.track("beneath", teardown);
      teardown.add(TimeoutsTest::hangAfterShortening);
      return "";
    }
  }

  @Fixtures(Slowness.class)
  static class Plain {
    @Test
    void body(Teardown teardown) throws InterruptedException {
      Events.track("body", teardown);
      hangAfterShortening();
    }

    @Test
    void setUp(String account) {}

    @Test
    void ownLimit(String limited) {}

    @Test
    void teardown(String stuckTeardown) {}

    @Test
    void step(CurrentTest test) {
      test.step("waiting", Duration.ofMillis(100), TimeoutsTest::hang);
    }
  }

  @Test
  void aTimeoutNamesWhatWasRunningAndCleanUpFollows() {
    SampleRun run = Samples.of(Plain.class).run();

    assertThat(run.errors("body")).containsExactly("Test timeout of 100ms exceeded.");
    assertThat(run.errors("setUp"))
        .containsExactly("Test timeout of 100ms exceeded while setting up `account`.");
    assertThat(run.errors("ownLimit"))
        .containsExactly("Fixture timeout of 100ms exceeded while setting up `the report`.");
    assertThat(run.errors("teardown"))
        .containsExactly("Test timeout of 100ms exceeded while tearing down `stuckTeardown`.");
    assertThat(run.outcomes())
        .contains("body:failed(timed_out)", "teardown:failed(timed_out)", "step:failed");
    assertThat(Events.takeList()).contains("-body", "-account", "-beneath");
    assertThat(run.test("body").attempts().get(0).errors().get(0).stack())
        .contains("at dev.stagecraft.runner.TimeoutsTest$Plain.body(")
        .doesNotContain("$$Lambda", "app//");
  }

  @Fixtures(Slowness.class)
  static class Limits {
    @Test
    void configured() throws InterruptedException {
      hang();
    }

    @Test
    @Slow
    void slow() throws InterruptedException {
      CurrentTest.get().slow("again");
      hang();
    }

    @Test
    @Timeout(value = 400, unit = TimeUnit.MILLISECONDS)
    void annotated() throws InterruptedException {
      hang();
    }

    @Test
    @Timeout(1)
    void spared(String patient) {}

    @Nested
    class Opening {
      @BeforeAll
      static void open() throws InterruptedException {
        hang();
      }

      @Test
      void behindAHook() {}
    }
  }

  @Test
  void eachLimitComesFromTheInnermostPlaceThatSetsIt() {
    SampleRun run = Samples.of(Limits.class).set("timeout", "200ms").run();

    assertThat(run.errors("configured")).containsExactly("Test timeout of 200ms exceeded.");
    assertThat(run.errors("slow")).containsExactly("Test timeout of 600ms exceeded.");
    assertThat(run.errors("annotated").get(0)).contains("400");
    assertThat(run.errors("behindAHook"))
        .containsExactly("Hook timeout of 200ms exceeded while running @BeforeAll open.");
    assertThat(run.outcomes()).contains("spared:passed");
  }

  @Fixtures
  @Timeout(value = 200, unit = TimeUnit.MILLISECONDS)
  static class Extended {
    @Test
    @Slow
    void slow() throws InterruptedException {
      hang();
    }

    @RepeatedTest(1)
    void set(CurrentTest test) throws InterruptedException {
      test.setTimeout(Duration.ofMinutes(1));
      Thread.sleep(500);
    }

    @Test
    @Timeout(value = 100, unit = TimeUnit.MILLISECONDS)
    void lifted(CurrentTest test) throws InterruptedException {
      test.setTimeout(Duration.ZERO);
      Thread.sleep(300);
    }
  }

  @Test
  void slowAndSetTimeoutExtendJunitsTimeoutUnderAnyRunner() {
    SampleRun run = Samples.of(Extended.class).run();

    assertThat(run.outcomes())
        .containsExactlyInAnyOrder("slow:failed(timed_out)", "set:passed", "lifted:passed");
    assertThat(run.errors("slow")).containsExactly("Test timeout of 600ms exceeded.");
    EngineTestKit.engine("junit-jupiter")
        .selectors(DiscoverySelectors.selectClass(Extended.class))
        .execute()
        .testEvents()
        .assertStatistics(statistics -> statistics.succeeded(2).failed(1));
  }

  @Fixtures
  @SerialTests
  static class Endless {
    @Fixture(scope = Scope.RUN)
    @Auto
    static void global(Teardown teardown) {
      Events.track("global", teardown);
    }

    @Test
    void running(Teardown teardown) throws InterruptedException {
      Events.track("test", teardown);
      hang();
    }

    @Test
    void waiting() {}
  }

  @Test
  void theGlobalTimeoutInterruptsTestsCleansUpAndReports() {
    SampleRun run = Samples.of(Endless.class).set("globalTimeout", "3s").run().assertFailed();

    assertThat(run.result().status()).isEqualTo(RunResult.Status.TIMED_OUT);
    assertThat(run.outcomes())
        .containsExactly("running:skipped(interrupted)", "waiting:skipped(not_run)");
    assertThat(Events.take()).isEqualTo("+global +test -test -global");
  }

  @Fixtures
  static class Unhurried {
    @Test
    void test() throws InterruptedException {
      Thread.sleep(200);
    }
  }

  @Test
  void debuggingSuspendsTimeoutsAndUsesOneWorker() {
    SampleRun run =
        Samples.of(Unhurried.class)
            .set("timeout", "1")
            .set("globalTimeout", "1")
            .set("workers", "4")
            .set("debug", "true")
            .run();

    assertThat(run.assertPassed().result().workers()).isOne();
  }
}
