package dev.stagecraft.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.ByName;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Scope;
import dev.stagecraft.TestStatus;
import dev.stagecraft.cache.CacheKey;
import dev.stagecraft.cache.GlobalCache;
import dev.stagecraft.report.TestResult;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cache as the built-in fixture of whole runs. */
class CacheRunTest {
  private static final CacheKey<Integer> SEED = CacheKey.of("seed", Integer.class);
  private static final AtomicInteger COMPUTATIONS = new AtomicInteger();

  @TempDir Path project;

  @Fixtures
  static class Shared {
    @BeforeAll
    static void inAHook(GlobalCache cache) {
      assertThat(cache.get(SEED, COMPUTATIONS::incrementAndGet)).isEqualTo(1);
    }

    @Fixture(scope = Scope.WORKER)
    static Integer seed(GlobalCache cache) {
      return cache.get(SEED, COMPUTATIONS::incrementAndGet);
    }

    @RepeatedTest(2)
    void passesOnItsRetry(@ByName("seed") Integer seed, GlobalCache cache, CurrentTest test) {
      assertThat(cache.get(SEED, COMPUTATIONS::incrementAndGet)).isEqualTo(seed);
      assertThat(test.retry()).isEqualTo(1);
    }
  }

  @Fixtures
  static class TimingOut {
    static final CountDownLatch COMPUTING = new CountDownLatch(1);
    static final CountDownLatch WAITING = new CountDownLatch(1);

    @Test
    void computes(GlobalCache cache, CurrentTest test) {
      cache.get(
          SEED,
          () -> {
            COMPUTING.countDown();
            WAITING.await();
            test.setTimeout(test.duration().plusMillis(200));
            new CountDownLatch(1).await();
            return 1;
          });
    }

    @Test
    void waits(GlobalCache cache) throws InterruptedException {
      COMPUTING.await();
      WAITING.countDown();
      assertThat(cache.get(SEED, () -> 2)).isEqualTo(2);
    }
  }

  @Test
  void oneComputationServesAllWorkersProjectsAndRetriesAndThenTheCleanup() {
    List<Integer> cleaned = new ArrayList<>();
    SampleRun run =
        Samples.of(Shared.class)
            .in(project)
            .set("workers", "2")
            .configure(
                config ->
                    config
                        .fullyParallel(true)
                        .retries(1)
                        .project("a", p -> {})
                        .project("b", p -> {})
                        .cache(
                            cache ->
                                cache.cleanup(
                                    values -> {
                                      values.getStale(SEED).ifPresent(cleaned::add);
                                      throw new IllegalStateException("the database is away");
                                    })))
            .run();

    assertThat(run.result().tests())
        .hasSize(4)
        .allMatch(test -> test.outcome() == TestResult.Outcome.FLAKY);
    assertThat(COMPUTATIONS).hasValue(1);
    assertThat(cleaned).containsExactly(1);
    assertThat(run.result().errors()).isEmpty();
    assertThat(run.output()).contains("cleanup failed", "the database is away");
  }

  @Test
  void aWaiterTakesOverWhenTheComputingTestTimesOut() {
    SampleRun run =
        Samples.of(TimingOut.class)
            .in(project)
            .set("workers", "2")
            .configure(config -> config.fullyParallel(true))
            .run();
    assertThat(run.test("computes").lastAttempt().status()).isEqualTo(TestStatus.TIMED_OUT);
    assertThat(run.test("waits").lastAttempt().status()).isEqualTo(TestStatus.PASSED);
  }
}
