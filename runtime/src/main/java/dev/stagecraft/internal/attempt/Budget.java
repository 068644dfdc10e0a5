package dev.stagecraft.internal.attempt;

import java.time.Duration;

/** An amount of time that one or more pieces of code use up. {@link TimeoutManager} guards it. */
public final class Budget {
  final String owner;
  long limitMillis;
  long spentNanos;
  boolean exceeded;

  /**
   * Makes an unspent budget.
   *
   * @param owner starts the message of a timeout, as in "Test timeout of 500ms exceeded"
   * @param limit zero for none
   */
  public Budget(String owner, Duration limit) {
    this.owner = owner;
    this.limitMillis = limit.toMillis();
  }

  public Duration limit() {
    return Duration.ofMillis(limitMillis);
  }

  public Duration spent() {
    return Duration.ofNanos(spentNanos);
  }

  public boolean exceeded() {
    return exceeded;
  }
}
