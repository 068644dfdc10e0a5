package dev.stagecraft.internal.schedule;

import dev.stagecraft.internal.testcase.TestLock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The locks that are held across all projects. A holder takes its locks all at once, and before its
 * worker, so two holders never wait for each other.
 */
public final class LockTable {
  private final List<TestLock> held = new ArrayList<>();

  /** Takes all of these locks, or none. */
  public synchronized boolean tryAcquire(Set<TestLock> locks) {
    return locks.isEmpty() || (locks.stream().allMatch(this::isFree) && held.addAll(locks));
  }

  /** Waits for the locks. A stop of the run ends their holders, and so the wait. */
  public synchronized void acquire(Set<TestLock> locks) {
    boolean interrupted = false;
    while (!tryAcquire(locks)) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  public synchronized void release(Set<TestLock> locks) {
    locks.forEach(held::remove);
    notifyAll();
  }

  private boolean isFree(TestLock wanted) {
    return held.stream()
        .noneMatch(
            lock -> lock.key().equals(wanted.key()) && !(lock.readOnly() && wanted.readOnly()));
  }
}
