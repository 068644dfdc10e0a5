package dev.stagecraft.internal.engine;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A bounded number of seats, each with the worker that last sat in it. */
final class WorkerPool {
  private final Map<Integer, Worker> workers = new TreeMap<>();
  private final BitSet taken = new BitSet();
  private int nextIndex;

  WorkerPool(int firstIndex) {
    this.nextIndex = firstIndex;
  }

  /** Waits for one of the first {@code limit} seats. */
  synchronized int take(int limit) throws InterruptedException {
    while (taken.nextClearBit(0) >= limit) {
      wait();
    }
    int seat = taken.nextClearBit(0);
    taken.set(seat);
    return seat;
  }

  synchronized void release(int seat) {
    taken.clear(seat);
    notifyAll();
  }

  synchronized Worker workerAt(int seat) {
    return workers.computeIfAbsent(seat, unused -> new Worker(nextIndex++, seat));
  }

  /** Leaves the seat to a new worker. */
  synchronized void retire(int seat) {
    workers.remove(seat);
  }

  /** The workers that nothing is using. */
  synchronized List<Worker> idle() {
    return workers.values().stream().filter(worker -> !taken.get(worker.seat)).toList();
  }
}
