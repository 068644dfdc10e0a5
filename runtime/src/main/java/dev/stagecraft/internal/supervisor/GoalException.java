package dev.stagecraft.internal.supervisor;

/** A goal could not do its work. The message says all that a user needs. */
public final class GoalException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public GoalException(String message) {
    super(message);
  }

  public GoalException(String message, Throwable cause) {
    super(message, cause);
  }
}
