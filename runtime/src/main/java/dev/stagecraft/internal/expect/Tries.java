package dev.stagecraft.internal.expect;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.Work;
import dev.stagecraft.internal.system.Throwables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.opentest4j.TestAbortedException;

/**
 * The tries of one retrying assertion. Only the soft failures and snapshot numbers of the last one
 * count.
 */
final class Tries {
  private static final ThreadLocal<Tries> RUNNING = new ThreadLocal<>();

  private final List<Throwable> softFailures = new ArrayList<>();
  private final Runnable rewindCounters =
      Attempt.current().map(attempt -> SnapshotCounters.of(attempt).mark()).orElse(() -> {});

  /**
   * Fails the running test without stopping it. Outside a test there is nothing to do but throw.
   */
  static void recordSoftFailure(Throwable failure) {
    Attempt attempt = Attempt.current().orElseThrow(() -> Throwables.sneak(failure));
    Tries running = RUNNING.get();
    if (running == null) {
      attempt.addError(failure);
    } else {
      running.softFailures.add(failure);
    }
  }

  /** Whether {@code failure} must pass through any assertion: a skip, a timeout, a dying JVM. */
  static boolean endsTheTest(Throwable failure) {
    return failure instanceof TestAbortedException
        || failure instanceof InterruptedException
        || failure instanceof OutOfMemoryError
        || Attempt.current().map(attempt -> attempt.time().ending()).orElse(false);
  }

  /** Runs the user's code, and returns what it threw. */
  static Optional<Throwable> thrownBy(Work.Step code) {
    try {
      code.run();
      return Optional.empty();
    } catch (Throwable failure) {
      if (endsTheTest(failure)) {
        throw Throwables.sneak(failure);
      }
      return Optional.of(failure);
    }
  }

  /** Makes the next try, holding back its soft failures. */
  <T> T next(Supplier<T> once) {
    softFailures.clear();
    rewindCounters.run();
    Tries outer = RUNNING.get();
    RUNNING.set(this);
    try {
      return once.get();
    } finally {
      RUNNING.set(outer);
    }
  }

  boolean failedSoftly() {
    return !softFailures.isEmpty();
  }

  /** Lets the latest try's soft failures count. */
  void finish() {
    softFailures.forEach(Tries::recordSoftFailure);
  }
}
