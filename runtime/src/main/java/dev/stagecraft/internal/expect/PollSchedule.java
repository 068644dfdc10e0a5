package dev.stagecraft.internal.expect;

import com.microsoft.playwright.Page;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.system.Throwables;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pauses and the deadline of a retrying assertion. Events are dispatched while it waits. */
public final class PollSchedule {
  /** For tries that cost something: a user's code, a screenshot. */
  public static final List<Duration> BACKING_OFF = pauses(100, 250, 500, 1000);

  /** For cheap checks of the page or of a value. */
  public static final List<Duration> BRISK = pauses(20, 50, 100);

  /** Stopping this early leaves time to fail with the last error instead of a test timeout. */
  private static final Duration MARGIN = Duration.ofMillis(250);

  private final long start = System.nanoTime();
  private final Duration timeout;
  private final List<Duration> intervals;
  private final @Nullable Page page;
  private int pauses;
  private boolean testIsEnding;

  /**
   * Starts the clock.
   *
   * @param timeout zero for no limit
   * @param page the page to wait on, which dispatches events outside a test too
   */
  public PollSchedule(Duration timeout, List<Duration> intervals, @Nullable Page page) {
    this.timeout = timeout;
    this.intervals = intervals;
    this.page = page;
  }

  /** Pauses before another try, or returns false if that pause would reach the deadline. */
  public boolean again() {
    Duration pause = intervals.get(Math.min(pauses++, intervals.size() - 1));
    if (ownTimeLeft().filter(left -> left.compareTo(pause) <= 0).isPresent()) {
      return false;
    }
    testIsEnding = testTimeLeft().filter(left -> left.compareTo(pause) <= 0).isPresent();
    if (!testIsEnding) {
      pause(pause);
    }
    return !testIsEnding;
  }

  /** The time left, as a timeout for a Playwright call. */
  public double millisLeft() {
    return Stream.concat(ownTimeLeft().stream(), testTimeLeft().stream())
        .mapToLong(left -> Math.max(1, left.toMillis()))
        .min()
        .orElse(0);
  }

  /** The line of a failure that says why the tries ended. */
  public String ending() {
    return testIsEnding ? "Gave up because the test is about to time out." : describe(timeout);
  }

  /** The line of a failure that gives its timeout. */
  public static String describe(Duration timeout) {
    return "Timeout: " + (timeout.isZero() ? "none" : timeout.toMillis() + "ms");
  }

  /** Converts a timeout for Playwright, to which 0 is no limit. */
  public static double millis(Duration timeout) {
    return timeout.isZero() ? 0 : Math.max(1, timeout.toMillis());
  }

  private static List<Duration> pauses(long... millis) {
    return Arrays.stream(millis).mapToObj(Duration::ofMillis).toList();
  }

  private Optional<Duration> ownTimeLeft() {
    return timeout.isZero()
        ? Optional.empty()
        : Optional.of(timeout.minusNanos(System.nanoTime() - start));
  }

  private static Optional<Duration> testTimeLeft() {
    return Attempt.current()
        .map(Attempt::time)
        .flatMap(time -> time.ending() ? Optional.of(Duration.ZERO) : time.remaining())
        .map(left -> left.minus(MARGIN));
  }

  private void pause(Duration pause) {
    long end = System.nanoTime() + pause.toNanos();
    if (page != null && !page.isClosed()) {
      // Unlike waitForTimeout, this leaves no entry in the trace.
      page.waitForCondition(
          () -> System.nanoTime() - end >= 0, new Page.WaitForConditionOptions().setTimeout(0));
    } else {
      Attempt.current().ifPresentOrElse(attempt -> attempt.pause(pause), () -> sleep(pause));
    }
  }

  private static void sleep(Duration pause) {
    try {
      TimeUnit.NANOSECONDS.sleep(pause.toNanos());
    } catch (InterruptedException e) {
      throw Throwables.sneak(e);
    }
  }
}
