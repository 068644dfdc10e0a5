package dev.stagecraft.runner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.testing.Events;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelProjectsTest {
  @BeforeEach
  void reset() {
    Events.take();
    Overlap.reset();
  }

  private static Samples sideBySide(Class<?>... classes) {
    return Samples.of(classes)
        .set("parallelProjects", "true")
        .set("workers", "4")
        .configure(config -> config.project("a", project -> {}).project("b", project -> {}));
  }

  @Fixtures
  static class Meeting {
    static final String CONSTANT = "";
    static final Duration PATIENCE = Duration.ofSeconds(20);

    @Test
    void test() throws Exception {
      Overlap.meet(PATIENCE);
    }
  }

  @Test
  void independentProjectsRunAtOnceAlsoIfEachMayHaveOneWorker() {
    SampleRun run =
        sideBySide(Meeting.class).set("project.a.workers", "1").set("project.b.workers", "1").run();

    assertThat(run.assertPassed().result().workers()).isEqualTo(2);
  }

  @Fixtures
  static class Busy {
    @RepeatedTest(3)
    void test() throws InterruptedException {
      Overlap.occupy();
    }
  }

  @Test
  void projectsShareTheWorkersAndWithoutTheSettingTakeTurns() {
    sideBySide(Busy.class).set("fullyParallel", "true").set("workers", "2").run().assertPassed();
    assertThat(Overlap.takeMost()).isBetween(1, 2);

    sideBySide(Busy.class).set("parallelProjects", "false").run().assertPassed();
    assertThat(Overlap.takeMost()).isEqualTo(1);
  }

  @Fixtures
  static class WithHooks {
    @BeforeAll
    static void open() {
      Overlap.enter();
    }

    @RepeatedTest(3)
    void test() throws InterruptedException {
      Thread.sleep(40);
    }

    @AfterAll
    static void close() {
      Overlap.leave();
    }
  }

  static class WithStaticField extends Busy {
    static int counter;
  }

  static class WithStaticList extends Busy {
    static final List<String> NAMES = new ArrayList<>();
  }

  @ResourceLock("mailbox")
  static class LockedClass extends Busy {}

  @Fixtures
  static class LockedTest {
    @RepeatedTest(3)
    @ResourceLock("mailbox")
    void test() throws InterruptedException {
      Overlap.occupy();
    }
  }

  @Fixtures
  static class LockedFixture {
    @Fixture
    @ResourceLock("mailbox")
    static StringBuilder mailbox() throws InterruptedException {
      Overlap.occupy();
      return new StringBuilder();
    }

    LockedFixture(StringBuilder mailbox) {}

    @TestFactory
    Stream<DynamicTest> tests() {
      return Stream.of("a", "b").map(name -> DynamicTest.dynamicTest(name, Overlap::occupy));
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {WithHooks.class, WithStaticField.class, WithStaticList.class})
  void aClassWithHooksOrStaticStateNeverRunsBesideItself(Class<?> sample) {
    for (String fullyParallel : List.of("false", "true")) {
      sideBySide(sample).set("fullyParallel", fullyParallel).run().assertPassed();
      assertThat(Overlap.takeMost()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void locksHoldAcrossProjects(String fullyParallel) {
    sideBySide(LockedClass.class, LockedTest.class, LockedFixture.class)
        .set("fullyParallel", fullyParallel)
        .run()
        .assertPassed();

    assertThat(Overlap.takeMost()).isEqualTo(1);
  }

  @Fixtures
  @Isolated
  static class Alone {
    @RepeatedTest(3)
    void test() throws InterruptedException {
      Overlap.enter();
      Thread.sleep(40);
      Assertions.assertEquals(1, Overlap.leave());
    }
  }

  @Test
  void anIsolatedClassHasNoOtherProjectBesideIt() {
    sideBySide(Alone.class, Busy.class, LockedTest.class)
        .set("fullyParallel", "true")
        .run()
        .assertPassed();
  }

  @Fixtures
  static class Flaky {
    @RepeatedTest(2)
    void test(CurrentTest test) throws InterruptedException {
      Events.add(test.project() + test.retry());
      Assertions.assertEquals(1, test.retry());
      Overlap.occupy();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void isolatedRetriesRunAtTheEndOneAtATimeButBeforeADependent(String parallelProjects) {
    sideBySide(Flaky.class)
        .set("parallelProjects", parallelProjects)
        .set("project.c.dependencies", "a")
        .set("fullyParallel", "true")
        .set("retries", "1")
        .set("retryStrategy", "isolated")
        .run()
        .assertPassed();

    List<String> events = Events.takeList();
    assertThat(events.subList(0, 4)).containsExactlyInAnyOrder("a0", "a0", "b0", "b0");
    assertThat(events).hasSize(12).containsSubsequence("a1", "a1", "c0", "c0", "c1", "c1");
    assertThat(Overlap.takeMost()).isEqualTo(1);
  }
}
