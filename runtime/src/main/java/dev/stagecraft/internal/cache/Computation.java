package dev.stagecraft.internal.cache;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.system.Throwables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One thread's work of getting a key's value, which other threads wait for. */
final class Computation {
  private static final Duration POLL = Duration.ofMillis(20);

  /**
   * Set while a thread waits, so that the handlers that its wait dispatches do not nest without
   * end.
   */
  private static final ThreadLocal<Boolean> DISPATCHING = ThreadLocal.withInitial(() -> false);

  final String name;

  /** The computation on the same thread that asked for this one. */
  final @Nullable Computation outer;

  final Thread thread = Thread.currentThread();
  final long handlerDepth = handlerDepth();

  /** What this computation is waiting for or has called, if anything. */
  volatile @Nullable Computation needs;

  CacheStore.@Nullable WriteLease lease;

  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile @Nullable Throwable failure;

  Computation(String name, @Nullable Computation outer) {
    this.name = name;
    this.outer = outer;
  }

  /**
   * Lets the waiters go on. After a failure that belongs to the test alone, one of them takes over.
   */
  void end(@Nullable Throwable thrown) {
    failure = thrown == null || endsOnlyItsTest(thrown) ? null : thrown;
    ended.countDown();
  }

  /** Waits for the end, and throws if the computation failed. */
  void await() {
    while (ended.getCount() > 0) {
      pause(ended);
    }
    Throwable thrown = failure;
    if (thrown != null) {
      throw new IllegalStateException(
          "The cache key \"%s\" was being computed elsewhere, and that failed: %s"
              .formatted(name, thrown));
    }
  }

  /** Returns the names around the cycle that waiting for this would close, if any. */
  Optional<List<String>> cycleThrough(Computation waiter) {
    List<String> names = new ArrayList<>();
    for (Computation step = this; step != null; step = step.needs) {
      names.add(step.name);
      if (step.equals(waiter)) {
        names.add(name);
        return Optional.of(names);
      }
    }
    return Optional.empty();
  }

  /**
   * Whether the caller is an event handler that Playwright started while this computation, itself
   * in a handler, was in one of its calls. It lies beneath the caller on the stack, so cannot be
   * awaited.
   */
  boolean isSuspendedByHandler() {
    return thread.equals(Thread.currentThread())
        && handlerDepth > 0
        && handlerDepth() > handlerDepth;
  }

  /**
   * Returns the innermost computation, from this one outwards, that other processes may wait for.
   */
  Optional<Computation> nearestLeased() {
    return lease != null
        ? Optional.of(this)
        : Optional.ofNullable(outer).flatMap(Computation::nearestLeased);
  }

  static IllegalStateException cycle(List<String> names) {
    return new IllegalStateException(
        "Cache keys wait for each other, so none could be computed: %s. Compute one of them without the other."
            .formatted(names.stream().map(name -> "\"" + name + "\"").collect(joining(" -> "))));
  }

  /** Waits a moment, while the test's pages go on being served. */
  static void pause() {
    pause(new CountDownLatch(1));
  }

  private static void pause(CountDownLatch until) {
    Optional<Attempt> attempt = Attempt.current();
    if (attempt.isPresent() && !DISPATCHING.get()) {
      DISPATCHING.set(true);
      try {
        attempt.get().pause(POLL);
      } finally {
        DISPATCHING.remove();
      }
      return;
    }
    try {
      until.await(POLL.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw Throwables.sneak(e);
    }
  }

  private static boolean endsOnlyItsTest(Throwable thrown) {
    return thrown instanceof org.opentest4j.TestAbortedException
        || Thread.currentThread().isInterrupted()
        || Attempt.current().filter(attempt -> attempt.time().ending()).isPresent()
        || Throwables.withCauses(thrown).anyMatch(InterruptedException.class::isInstance);
  }

  /**
   * Counts the events being handled on this thread. Playwright's API does not tell, but the stack
   * does.
   */
  private static long handlerDepth() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .filter(frame -> frame.getMethodName().equals("dispatch"))
                    .filter(frame -> frame.getClassName().startsWith("com.microsoft.playwright."))
                    .count());
  }
}
