package dev.stagecraft.internal.cache;

import static dev.stagecraft.internal.cache.Caches.never;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.cache.CacheKey;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class CacheThreadsTest {
  private static final CacheKey<String> A = CacheKey.of("a", String.class);
  private static final CacheKey<String> B = CacheKey.of("b", String.class).ttl("1h");
  private static final int THREADS = 8;

  @TempDir Path project;
  private final AtomicInteger computations = new AtomicInteger();
  private final CountDownLatch computing = new CountDownLatch(1);
  private final CountDownLatch proceed = new CountDownLatch(1);
  private Caches caches;
  private RunCache cache;

  /** A call on a thread of its own. */
  private record Caller(Thread thread, FutureTask<String> result) {
    static Caller start(Callable<String> call) {
      FutureTask<String> result = new FutureTask<>(call);
      Thread thread = new Thread(result);
      thread.start();
      return new Caller(thread, result);
    }

    Caller untilItWaits() throws InterruptedException {
      while (thread.getState() != Thread.State.TIMED_WAITING) {
        Thread.sleep(1);
      }
      return this;
    }
  }

  @BeforeEach
  void startRun() {
    caches = new Caches(project);
    cache = caches.newRun();
  }

  @Test
  void aMissingKeyIsComputedOnce() throws Exception {
    assertThat(race(() -> cache.get(A, this::slowValue))).containsOnly("value 1");
  }

  @Test
  void anExpiredKeyIsComputedOnceAmongTwoRunsInOneJvm() throws Exception {
    cache.get(B, () -> "old");
    caches.pass(Duration.ofHours(2));
    List<RunCache> runs = List.of(cache, caches.newRun());
    AtomicInteger computation = new AtomicInteger();
    assertThat(race(() -> runs.get(computation.getAndIncrement() % 2).get(B, this::slowValue)))
        .containsOnly("value 1");
  }

  @Test
  void aValueThatAllRejectIsReplacedOnce() throws Exception {
    cache.get(B, () -> "old");
    assertThat(race(() -> cache.get(B, this::slowValue, value -> !value.equals("old"))))
        .containsOnly("value 1");
    assertThat(cache.getStale(B)).contains("old");
  }

  @Test
  void waitersGetTheFailuresMessage() throws Exception {
    Caller first =
        startComputing(
            () -> {
              throw new IOException("the seed script broke");
            });
    Caller waiter = Caller.start(() -> cache.get(A, never())).untilItWaits();
    proceed.countDown();

    assertThatThrownBy(first.result()::get).hasCauseInstanceOf(IOException.class);
    assertThatThrownBy(waiter.result()::get)
        .cause()
        .hasMessageContainingAll("\"a\"", "the seed script broke");
  }

  @Test
  void aWaiterTakesOverFromAnInterruptedComputation() throws Exception {
    Caller first = startComputing(() -> "first");
    Caller waiter = Caller.start(() -> cache.get(A, () -> "second")).untilItWaits();
    first.thread().interrupt();
    assertThat(waiter.result().get()).isEqualTo("second");
  }

  @Test
  void anInterruptedWaiterLeavesTheComputationAlone() throws Exception {
    Caller first = startComputing(() -> "first");
    Caller waiter = Caller.start(() -> cache.get(A, never())).untilItWaits();
    waiter.thread().interrupt();
    assertThatThrownBy(waiter.result()::get).hasCauseInstanceOf(InterruptedException.class);
    proceed.countDown();
    assertThat(first.result().get()).isEqualTo("first");
  }

  @Test
  void aKeyThatNeedsItselfIsAnError() {
    assertThatThrownBy(() -> cache.get(A, () -> cache.get(A, never())))
        .hasMessageContaining("\"a\" -> \"a\"");
    assertThatThrownBy(() -> cache.get(A, () -> cache.get(B, () -> cache.get(A, never()))))
        .hasMessageContaining("\"a\" -> \"b\" -> \"a\"");
    assertThat(cache.get(A, () -> cache.get(B, () -> "fine"))).isEqualTo("fine");
  }

  @Test
  void twoKeysThatWaitForEachOtherAreAnError() throws Exception {
    Caller first = startComputing(() -> cache.get(B, never()));
    Caller second = Caller.start(() -> cache.get(B, () -> cache.get(A, never()))).untilItWaits();
    proceed.countDown();
    for (Caller caller : List.of(first, second)) {
      assertThatThrownBy(caller.result()::get).hasMessageContaining("\"b\" -> \"a\" -> \"b\"");
    }
  }

  private Caller startComputing(Callable<String> rest) throws InterruptedException {
    Caller caller =
        Caller.start(
            () ->
                cache.get(
                    A,
                    () -> {
                      computing.countDown();
                      proceed.await();
                      return rest.call();
                    }));
    computing.await();
    return caller;
  }

  private String slowValue() throws InterruptedException {
    Thread.sleep(50);
    return "value " + computations.incrementAndGet();
  }

  private static List<String> race(Callable<String> call) throws Exception {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<Caller> callers =
        Stream.generate(
                () ->
                    Caller.start(
                        () -> {
                          start.await();
                          return call.call();
                        }))
            .limit(THREADS)
            .toList();
    List<String> values = new ArrayList<>();
    for (Caller caller : callers) {
      values.add(caller.result().get());
    }
    return values;
  }
}
