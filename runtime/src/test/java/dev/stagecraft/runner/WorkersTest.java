package dev.stagecraft.runner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Scope;
import dev.stagecraft.Teardown;
import dev.stagecraft.WorkerInfo;
import dev.stagecraft.testing.Events;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  @BeforeEach
  void reset() {
    Events.take();
    Overlap.reset();
  }

  private static List<Integer> workersOf(SampleRun run, Class<?> type) {
    return run.result().tests().stream()
        .filter(test -> test.className().startsWith(type.getName()))
        .map(test -> test.lastAttempt().workerIndex())
        .distinct()
        .toList();
  }

  @Fixtures
  static class Meeting {
    @RepeatedTest(4)
    void test() throws Exception {
      Overlap.meet(Duration.ofSeconds(20));
    }
  }

  static class OtherMeeting extends Meeting {}

  @Execution(ExecutionMode.CONCURRENT)
  static class EagerMeeting extends Meeting {}

  @Test
  void classesRunSideBySideEachOnItsWorker() {
    SampleRun run =
        Samples.of(Meeting.class, OtherMeeting.class).set("workers", "2").run().assertPassed();

    assertThat(List.of(workersOf(run, Meeting.class), workersOf(run, OtherMeeting.class)))
        .containsExactlyInAnyOrder(List.of(0), List.of(1));
  }

  @Test
  void theTestsOfOneClassDoIfTheRunOrTheClassSaysSo() {
    assertThat(
            workersOf(
                Samples.of(Meeting.class)
                    .set("workers", "2")
                    .set("fullyParallel", "true")
                    .run()
                    .assertPassed(),
                Meeting.class))
        .hasSize(2);
    Samples.of(EagerMeeting.class).set("workers", "2").run().assertPassed();
  }

  static class Resources {
    @Fixture(scope = Scope.CLASS)
    String shared() {
      return "";
    }

    @Fixture(scope = Scope.WORKER)
    String account(WorkerInfo worker, Teardown teardown) {
      return Events.track(
          "account" + worker.workerIndex() + "@" + worker.parallelIndex(), teardown);
    }

    @Fixture
    @ResourceLock("mailbox")
    String mailbox() {
      return "";
    }

    @Fixture
    String newsletter(String mailbox) {
      return "";
    }
  }

  @Fixtures(Resources.class)
  static class Busy {
    @RepeatedTest(12)
    void test(String account) throws InterruptedException {
      Overlap.occupy();
    }
  }

  @Test
  void thereAreNeverMoreWorkersThanConfiguredAndAProjectMayHaveFewer() {
    Samples samples = Samples.of(Busy.class).set("fullyParallel", "true").set("workers", "3");
    samples.run().assertPassed();
    assertThat(Overlap.takeMost()).isBetween(1, 3);
    assertThat(Events.takeList()).hasSizeLessThanOrEqualTo(6);

    samples.set("project.narrow.workers", "1").run().assertPassed();
    assertThat(Overlap.takeMost()).isEqualTo(1);
  }

  @Fixtures(Resources.class)
  static class WithClassFixture {
    @RepeatedTest(6)
    void test(String shared) throws InterruptedException {
      Overlap.occupy();
    }
  }

  @Fixtures(Resources.class)
  static class WithWorkerFixtureInHook {
    @BeforeAll
    static void open(String account) {}

    @RepeatedTest(6)
    void test() throws InterruptedException {
      Overlap.occupy();
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {WithClassFixture.class, WithWorkerFixtureInHook.class})
  void aClassThatSharesFixturesStaysOnOneWorker(Class<?> sample) {
    SampleRun run =
        Samples.of(sample).set("workers", "3").set("fullyParallel", "true").run().assertPassed();

    assertThat(workersOf(run, sample)).hasSize(1);
    assertThat(Overlap.takeMost()).isEqualTo(1);
  }

  @Fixtures(Resources.class)
  static class LockedByFixture {
    @RepeatedTest(3)
    void direct(String mailbox) throws InterruptedException {
      Overlap.occupy();
    }

    @RepeatedTest(3)
    void indirect(String newsletter) throws InterruptedException {
      Overlap.occupy();
    }
  }

  @Fixtures(Resources.class)
  static class LockedByHand {
    @RepeatedTest(3)
    @ResourceLock("mailbox")
    void test(String shared) throws InterruptedException {
      Overlap.occupy();
    }
  }

  static class AlsoLocked extends LockedByFixture {}

  @ParameterizedTest
  @ValueSource(strings = {"true", "false"})
  void aLockOnAFixtureHoldsForEveryTestThatUsesIt(String fullyParallel) {
    Samples.of(LockedByFixture.class, LockedByHand.class, AlsoLocked.class)
        .set("workers", "2")
        .set("fullyParallel", fullyParallel)
        .run()
        .assertPassed();

    assertThat(Overlap.takeMost()).isEqualTo(1);
  }

  @Fixtures(Resources.class)
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class Mishaps {
    @Test
    void aFails(String account) {
      Assertions.fail();
    }

    @Test
    void bTimesOut(String account, CurrentTest test) throws InterruptedException {
      test.setTimeout(Duration.ofMillis(50));
      Thread.sleep(120_000);
    }

    @Test
    void cPasses(String account) {}
  }

  @Test
  void aPlainFailureKeepsTheWorkerAndATimeoutReplacesIt() {
    Samples.of(Mishaps.class).run();
    assertThat(Events.take()).isEqualTo("+account0@0 -account0@0 +account1@0 -account1@0");

    Samples.of(Mishaps.class).set("freshWorkerAfterFailure", "true").run();
    assertThat(Events.take())
        .isEqualTo("+account0@0 -account0@0 +account1@0 -account1@0 +account2@0 -account2@0");
  }

  static class MishapsAfterAHook extends Mishaps {
    @BeforeAll
    static void keep(String account) {}
  }

  @Test
  void aWorkerWhoseFixturesAClassMayHoldIsReplacedAfterTheClass() {
    Samples.of(MishapsAfterAHook.class, Busy.class).run();

    assertThat(Events.take()).isEqualTo("+account0@0 -account0@0 +account1@0 -account1@0");
  }
}
