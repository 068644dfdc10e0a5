package dev.stagecraft.processor.model;

import java.util.Locale;

/** Mirrors the runtime's scopes, from narrow to wide. */
public enum FixtureScope {
  TEST,
  CLASS,
  WORKER,
  RUN;

  public boolean isNarrowerThan(FixtureScope other) {
    return compareTo(other) < 0;
  }

  /** Returns the scope as an adjective, such as {@code worker-scoped}. */
  public String adjective() {
    return name().toLowerCase(Locale.ROOT) + "-scoped";
  }
}
