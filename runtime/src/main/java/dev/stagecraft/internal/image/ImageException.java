package dev.stagecraft.internal.image;

/** An image cannot be used. The message is a clause about it, such as "it ends too early". */
public final class ImageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ImageException(String clause) {
    super(clause);
  }

  ImageException(String clause, Throwable cause) {
    super(clause, cause);
  }
}
