package dev.stagecraft.processor.model;

import org.jspecify.annotations.Nullable;

/** Ends work on a class that mentions something unresolved, which a later round may bring. */
public final class UnresolvedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String typeName;

  /** Takes null for a faulty annotation value, which has no name and which javac reports itself. */
  UnresolvedException(@Nullable String typeName) {
    super(typeName, null, false, false);
    this.typeName = typeName;
  }

  public @Nullable String typeName() {
    return typeName;
  }
}
