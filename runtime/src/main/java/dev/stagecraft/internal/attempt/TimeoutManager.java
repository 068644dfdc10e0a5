package dev.stagecraft.internal.attempt;

import dev.stagecraft.internal.system.Daemons;
import dev.stagecraft.internal.system.Throwables;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Enforces budgets by interrupting the thread that spends them. Playwright turns an interrupt into
 * an exception and stays usable, so clean-up can follow on the same thread.
 *
 * <p>Budgets nest: while an inner one is being spent, the outer ones stand still.
 */
public final class TimeoutManager {
  /** Code may swallow an interrupt, so it gets one again and again before it counts as stuck. */
  private static final long REPEAT_MILLIS = 500;

  private static final int INTERRUPTS_UNTIL_STUCK = 10;
  private static final ScheduledThreadPoolExecutor ALARMS = alarms();

  private final boolean enforcing;
  private final Supplier<String> activity;
  private final BiConsumer<Thread, Throwable> onStuck;
  private final Deque<Spending> spendings = new ArrayDeque<>();
  private @Nullable ScheduledFuture<?> alarm;

  /** One stretch of code that spends a budget. */
  private static final class Spending {
    final Budget budget;
    final Thread thread = Thread.currentThread();
    long since = System.nanoTime();
    int interrupts;
    @Nullable RuntimeException ending;

    Spending(Budget budget) {
      this.budget = budget;
    }
  }

  TimeoutManager(
      boolean enforcing, Supplier<String> activity, BiConsumer<Thread, Throwable> onStuck) {
    this.enforcing = enforcing;
    this.activity = activity;
    this.onStuck = onStuck;
  }

  /**
   * Runs {@code work}, and throws {@link TimeoutFailure} in place of its outcome if time ran out.
   */
  public <T extends @Nullable Object> T spend(Budget budget, Work<T> work) {
    Spending spending = begin(budget);
    T result;
    try {
      result = work.run();
    } catch (Throwable failure) {
      end(spending);
      throw Throwables.sneak(failure);
    }
    end(spending);
    return result;
  }

  /**
   * Like {@link #spend}, for code that runs until the returned action is run on the same thread.
   */
  Runnable start(Budget budget) {
    Spending spending = begin(budget);
    return () -> end(spending);
  }

  /** The time left in the running budget; empty without a limit. */
  public synchronized Optional<Duration> remaining() {
    Spending current = spendings.peek();
    if (current == null || !enforcing || current.budget.limitMillis == 0) {
      return Optional.empty();
    }
    charge(current);
    return Optional.of(current.budget.limit().minus(current.budget.spent()));
  }

  /** Whether the running code has been told to end; a retry loop must then stop. */
  public synchronized boolean ending() {
    return !spendings.isEmpty() && spendings.element().ending != null;
  }

  synchronized Duration spent(Budget budget) {
    Optional.ofNullable(spendings.peek()).ifPresent(TimeoutManager::charge);
    return budget.spent();
  }

  /** Changes the limit of the running budget, or of {@code otherwise} if none is running. */
  synchronized void changeLimit(LongUnaryOperator millis, Budget otherwise) {
    Budget budget = spendings.isEmpty() ? otherwise : spendings.element().budget;
    budget.limitMillis = millis.applyAsLong(budget.limitMillis);
    arm();
  }

  /** Ends all running code with {@code reason}. */
  synchronized void abort(RuntimeException reason) {
    spendings.stream()
        .filter(spending -> spending.ending == null)
        .forEach(spending -> spending.ending = reason);
    arm();
  }

  private synchronized Spending begin(Budget budget) {
    Optional.ofNullable(spendings.peek()).ifPresent(TimeoutManager::charge);
    spendings.push(new Spending(budget));
    arm();
    return spendings.element();
  }

  private synchronized void end(Spending spending) {
    charge(spending);
    spendings.remove(spending);
    if (spending.interrupts > 0) {
      Thread.interrupted();
    }
    Spending outer = spendings.peek();
    if (outer != null) {
      outer.since = System.nanoTime();
      // A look-up spends the budget of its caller, which then ends for the same reason.
      if (outer.budget.equals(spending.budget) && outer.ending == null && spending.ending != null) {
        outer.ending = spending.ending;
        outer.interrupts = 1;
      }
    }
    arm();
    if (spending.ending != null) {
      throw spending.ending;
    }
  }

  private void arm() {
    if (alarm != null) {
      alarm.cancel(false);
    }
    Spending current = spendings.peek();
    if (current != null && current.ending != null) {
      ringIn(current, current.interrupts == 0 ? 0 : REPEAT_MILLIS);
    } else if (current != null) {
      remaining().ifPresent(time -> ringIn(current, time.toMillis() + 1));
    }
  }

  private void ringIn(Spending spending, long millis) {
    alarm =
        ALARMS.schedule(
            () -> ring(spending).ifPresent(ending -> onStuck.accept(spending.thread, ending)),
            millis,
            TimeUnit.MILLISECONDS);
  }

  /** Interrupts the code if it is due; returns why, at the moment that it counts as stuck. */
  private synchronized Optional<Throwable> ring(Spending spending) {
    if (!spending.equals(spendings.peek())) {
      return Optional.empty();
    }
    if (spending.ending == null) {
      if (remaining().filter(time -> time.isNegative() || time.isZero()).isEmpty()) {
        return Optional.empty();
      }
      spending.budget.exceeded = true;
      spending.ending =
          new TimeoutFailure(
              spending.budget.owner
                  + " timeout of "
                  + spending.budget.limitMillis
                  + "ms exceeded"
                  + activity.get()
                  + ".");
      spending.ending.setStackTrace(spending.thread.getStackTrace());
    }
    spending.interrupts++;
    spending.thread.interrupt();
    arm();
    return spending.interrupts == INTERRUPTS_UNTIL_STUCK
        ? Optional.of(spending.ending)
        : Optional.empty();
  }

  private static void charge(Spending spending) {
    long now = System.nanoTime();
    spending.budget.spentNanos += now - spending.since;
    spending.since = now;
  }

  private static ScheduledThreadPoolExecutor alarms() {
    ScheduledThreadPoolExecutor executor =
        new ScheduledThreadPoolExecutor(1, Daemons.named("timeouts"));
    executor.setRemoveOnCancelPolicy(true);
    return executor;
  }
}
