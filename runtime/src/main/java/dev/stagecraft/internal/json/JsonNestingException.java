package dev.stagecraft.internal.json;

/** JSON that may well be valid, but is nested more deeply than is read. */
public final class JsonNestingException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  JsonNestingException(String source, int limit) {
    super(
        "%s has JSON that is nested deeper than the limit of %s levels. Flatten it, or handle it as text."
            .formatted(source, limit));
  }
}
