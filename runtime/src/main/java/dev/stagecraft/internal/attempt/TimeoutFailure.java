package dev.stagecraft.internal.attempt;

/** A budget ran out. The stack trace shows where the test's thread was at that moment. */
public final class TimeoutFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  TimeoutFailure(String message) {
    super(message);
  }
}
