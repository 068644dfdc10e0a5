package dev.stagecraft.runner;

import java.time.Duration;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Counts how many of a sample's tests run at the same time. */
final class Overlap {
  private static final AtomicInteger RUNNING = new AtomicInteger();
  private static final AtomicInteger MOST = new AtomicInteger();
  private static volatile CyclicBarrier pair;

  private Overlap() {}

  static void reset() {
    MOST.set(0);
    pair = new CyclicBarrier(2);
  }

  /** Returns the most that ran at once since the last call. */
  static int takeMost() {
    return MOST.getAndSet(0);
  }

  static void enter() {
    MOST.accumulateAndGet(RUNNING.incrementAndGet(), Math::max);
  }

  /** Returns how many were running, the caller included. */
  static int leave() {
    return RUNNING.getAndDecrement();
  }

  /** Stays long enough for another test to start, if one may. */
  static void occupy() throws InterruptedException {
    enter();
    Thread.sleep(40);
    leave();
  }

  /** Returns only when another test is running too. */
  static void meet(Duration patience) throws Exception {
    pair.await(patience.toSeconds(), TimeUnit.SECONDS);
  }
}
