package dev.stagecraft.report;

import java.util.List;

/**
 * A timed part of an attempt.
 *
 * @param title the step's or fixture's title, or the hook's name
 * @param kind what it is
 * @param startTime when it began, in milliseconds since the epoch
 * @param durationMs how long it took
 * @param failed whether an error happened in it
 * @param boxed whether its fixture asked to be left out of reports
 * @param steps the steps within it
 */
public record TestStep(
    String title,
    Kind kind,
    long startTime,
    long durationMs,
    boolean failed,
    boolean boxed,
    List<TestStep> steps) {
  /** What a step is. */
  public enum Kind {
    /** A fixture's set-up. */
    SETUP,
    /** A fixture's teardown. */
    TEARDOWN,
    /** A JUnit hook. */
    HOOK,
    /** A call of {@code CurrentTest.step}. */
    STEP
  }
}
