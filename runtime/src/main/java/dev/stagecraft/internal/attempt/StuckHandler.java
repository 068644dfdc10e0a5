package dev.stagecraft.internal.attempt;

/**
 * A run's service that is told when timed-out code does not end, however often it is interrupted.
 */
public interface StuckHandler {
  void stuck(Attempt attempt, Thread thread, Throwable timeout);
}
