package dev.stagecraft.internal.testcase;

/** A resource that a test must hold. Tests that only read it may hold it together. */
public record TestLock(String key, boolean readOnly) {
  /** Every class reads this resource, so one that writes it runs alone. */
  public static final String EVERYTHING = "dev.stagecraft:everything";
}
