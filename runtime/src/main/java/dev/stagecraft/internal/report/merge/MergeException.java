package dev.stagecraft.internal.report.merge;

/** The given folders are not the shards of one run. */
public final class MergeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  MergeException(String message) {
    super(message);
  }
}
