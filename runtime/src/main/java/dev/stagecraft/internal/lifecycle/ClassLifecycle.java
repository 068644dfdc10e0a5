package dev.stagecraft.internal.lifecycle;

import dev.stagecraft.internal.attempt.AttemptPlan;
import dev.stagecraft.internal.fixtures.FixtureSession;
import dev.stagecraft.internal.fixtures.Lease;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.internal.testcase.TestCase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state that an outermost test class shares with its nested classes and tests. */
public final class ClassLifecycle implements AutoCloseable {
  final ExecutionEnvironment environment;
  private final boolean keepsWorker;
  private final Set<String> failedSerialGroups = ConcurrentHashMap.newKeySet();
  private @Nullable Lease lease;
  private boolean holdsWorkerFixtures;
  private boolean replacementDue;

  /** A class that keeps its worker must run its tests in turn. */
  public ClassLifecycle(ExecutionEnvironment environment, boolean keepsWorker) {
    this.environment = environment;
    this.keepsWorker = keepsWorker;
  }

  boolean keepsWorker() {
    return keepsWorker;
  }

  /** Notes that a hook got fixtures which the class may keep in its fields. */
  public void holdWorkerFixtures() {
    holdsWorkerFixtures = keepsWorker;
  }

  /** Whether one of these classes is serial and has had a failure, so that the rest do not run. */
  public boolean hasFailedSerialGroup(Supplier<List<String>> classNames) {
    return !failedSerialGroups.isEmpty()
        && !Collections.disjoint(failedSerialGroups, classNames.get());
  }

  /** Tears down the class-scoped fixtures, gives the worker back, and throws what failed. */
  @Override
  public void close() {
    List<Throwable> errors = new ArrayList<>();
    try (Lease held = lease) {
      lease = null;
      if (held != null) {
        held.endClass((failure, during) -> errors.add(failure));
        if (replacementDue) {
          held.replaceWorker(null, false);
        }
      }
    }
    Throwables.throwAll(errors);
  }

  /** Returns the class's lease, or a new one if its tests may run anywhere. */
  Lease lease(AttemptPlan plan) {
    if (!keepsWorker) {
      return environment.lease(plan, false);
    }
    if (lease == null) {
      lease = environment.lease(plan, true);
    }
    return lease;
  }

  void release(Lease used) {
    if (!keepsWorker) {
      used.close();
    }
  }

  /**
   * Replaces a worker: at the class's end if that may hold its fixtures and they still work.
   *
   * @param dead whether its browser or driver is gone
   */
  void replaceWorker(Lease used, FixtureSession failed, boolean dead) {
    replacementDue = holdsWorkerFixtures && !dead;
    if (!replacementDue) {
      used.replaceWorker(failed, dead);
    }
  }

  void failed(TestCase test) {
    test.serialGroup().ifPresent(failedSerialGroups::add);
  }
}
