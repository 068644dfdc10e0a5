package dev.stagecraft.expect;

import dev.stagecraft.internal.expect.Subject;
import dev.stagecraft.internal.snapshot.AriaSnapshots;
import dev.stagecraft.internal.snapshot.Screenshots;
import dev.stagecraft.internal.snapshot.SnapshotName;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The snapshot matchers that pages and locators share. Those with a baseline need a running
 * Stagecraft test. A missing baseline is written, and the test goes on but fails.
 *
 * @param <T> {@code Page} or {@code Locator}
 * @param <S> the type that the modifiers return, for chaining
 */
public abstract class VisualExpectation<T, S> extends Expectation<T, S> {
  VisualExpectation(Subject<T> subject, Function<Subject<T>, S> copy) {
    super(subject, copy);
  }

  /** Like {@link #toHaveScreenshot(String)}, with a baseline named after the test. */
  public final void toHaveScreenshot() {
    toHaveScreenshot(options -> {});
  }

  /** Like {@link #toHaveScreenshot()}, with options. */
  public final void toHaveScreenshot(Consumer<ScreenshotMatchOptions> options) {
    matchScreenshot(null, options);
  }

  /**
   * Expects a screenshot to match the baseline {@code name}, which ends in {@code .png}. Unless the
   * first one matches, screenshots are taken until two in a row agree, and the last is compared.
   */
  public final void toHaveScreenshot(String name) {
    toHaveScreenshot(name, options -> {});
  }

  /** Like {@link #toHaveScreenshot(String)}, with options. */
  public final void toHaveScreenshot(String name, Consumer<ScreenshotMatchOptions> options) {
    matchScreenshot(SnapshotName.of(name), options);
  }

  /** Like {@link #toHaveScreenshot(String)}, named by folders and a file name taken as they are. */
  public final void toHaveScreenshot(List<String> segments) {
    toHaveScreenshot(segments, options -> {});
  }

  /** Like {@link #toHaveScreenshot(List)}, with options. */
  public final void toHaveScreenshot(
      List<String> segments, Consumer<ScreenshotMatchOptions> options) {
    matchScreenshot(SnapshotName.of(segments), options);
  }

  /**
   * Expects the accessibility tree to match a YAML template, at any depth, retrying until the
   * timeout. A failure prints the template that would match, so start with an empty one.
   */
  public final void toMatchAriaSnapshot(String template) {
    AriaSnapshots.matchInline(subject, template);
  }

  /**
   * Like {@link #toMatchAriaSnapshot(String)}, with the template in a file named after the test.
   */
  public final void toMatchAriaSnapshot() {
    toMatchAriaSnapshot(options -> {});
  }

  /** Like {@link #toMatchAriaSnapshot()}, with options such as the file's name. */
  public final void toMatchAriaSnapshot(Consumer<AriaMatchOptions> options) {
    AriaSnapshots.matchFile(subject, edited(new AriaMatchOptions(), options).name);
  }

  private void matchScreenshot(
      @Nullable SnapshotName name, Consumer<ScreenshotMatchOptions> options) {
    ScreenshotMatchOptions chosen = edited(new ScreenshotMatchOptions(), options);
    Screenshots.match(subject, name, chosen.screenshotTaker, chosen.tolerance);
  }
}
