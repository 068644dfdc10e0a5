package dev.stagecraft;

/** How one attempt at a test ended, or stands so far. */
public enum TestStatus {
  /** No error. */
  PASSED,
  /** The first error was not a timeout. */
  FAILED,
  /** The first error was a timeout. */
  TIMED_OUT,
  /** Disabled, skipped at run time, or kept from running. */
  SKIPPED,
  /** The run was stopped while it was running. */
  INTERRUPTED
}
