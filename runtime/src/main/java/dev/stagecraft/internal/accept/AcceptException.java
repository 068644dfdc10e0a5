package dev.stagecraft.internal.accept;

/** Says why something was not accepted, and what to do about it. */
public final class AcceptException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public AcceptException(String message) {
    super(message);
  }
}
