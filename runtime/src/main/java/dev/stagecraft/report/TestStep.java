package dev.stagecraft.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A timed part of an attempt.
 *
 * @param title the step's or fixture's title, the hook's name, or what the action or assertion was
 * @param kind what it is
 * @param startTime when it began, in milliseconds since the epoch
 * @param durationMs how long it took
 * @param failed whether an error happened in it, even one that the test caught
 * @param boxed whether its fixture asked to be left out of reports
 * @param steps the steps within it
 * @param file the source file that began it, relative to the project; null for a fixture or a hook,
 *     and where the source is not at hand
 * @param line the line in that file, else 0
 * @param error the start of its error's message, if it failed
 */
public record TestStep(
    String title,
    Kind kind,
    long startTime,
    long durationMs,
    boolean failed,
    boolean boxed,
    List<TestStep> steps,
    @Nullable String file,
    int line,
    @Nullable String error) {

  /** Makes a step without a source line or an error's message. */
  public TestStep(
      String title,
      Kind kind,
      long startTime,
      long durationMs,
      boolean failed,
      boolean boxed,
      List<TestStep> steps) {
    this(title, kind, startTime, durationMs, failed, boxed, steps, null, 0, null);
  }

  /** What a step is. */
  public enum Kind {
    /** A fixture's set-up. */
    SETUP,
    /** A fixture's teardown. */
    TEARDOWN,
    /** A JUnit hook. */
    HOOK,
    /** A call of {@code CurrentTest.step}. */
    STEP,
    /** A call of Playwright's, such as a click, a navigation or a request. */
    ACTION,
    /** An assertion of {@code Expect}, or one of Playwright's own on a page or a locator. */
    ASSERTION
  }
}
