package dev.stagecraft.internal.expect;

import org.jspecify.annotations.Nullable;

/** A matcher met a value that it cannot judge. That fails an assertion even if it is negated. */
final class UnsuitableValueException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes the failure of a matcher that needs {@code kind}, such as "a number". */
  UnsuitableValueException(String kind, @Nullable Object value) {
    super(
        "The value must be "
            + kind
            + ".\nReceived: "
            + ValuePrinter.brief(value)
            + (value == null ? "" : " (" + value.getClass().getName() + ")"));
  }
}
