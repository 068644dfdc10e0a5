package dev.stagecraft.processor;

import java.util.Locale;

/** Mirrors the runtime's scopes, from narrow to wide. */
enum Scope {
  TEST,
  CLASS,
  WORKER,
  RUN;

  boolean isNarrowerThan(Scope other) {
    return compareTo(other) < 0;
  }

  /** Returns the scope as an adjective, such as {@code worker-scoped}. */
  String adjective() {
    return name().toLowerCase(Locale.ROOT) + "-scoped";
  }
}
