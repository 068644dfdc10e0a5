package dev.stagecraft.expect;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.ScreenshotAnimations;
import com.microsoft.playwright.options.ScreenshotCaret;
import com.microsoft.playwright.options.ScreenshotScale;
import dev.stagecraft.internal.snapshot.ScreenshotTaker;
import java.nio.file.Path;
import java.util.List;

/** The options of one {@code toHaveScreenshot}. What is not set here is as configured. */
public final class ScreenshotMatchOptions extends ToleranceOptions<ScreenshotMatchOptions> {
  final ScreenshotTaker screenshotTaker = new ScreenshotTaker();

  ScreenshotMatchOptions() {}

  /** Whether to capture all that can be scrolled to, and not only the viewport. For pages only. */
  public ScreenshotMatchOptions fullPage(boolean fullPage) {
    screenshotTaker.options().setFullPage(fullPage);
    return this;
  }

  /** Captures only this rectangle, in CSS pixels. For pages only. */
  public ScreenshotMatchOptions clip(double x, double y, double width, double height) {
    screenshotTaker.options().setClip(x, y, width, height);
    return this;
  }

  /** Covers every element that these locators find with a box. */
  public ScreenshotMatchOptions mask(Locator... locators) {
    return mask(List.of(locators));
  }

  /** Like {@link #mask(Locator...)}. */
  public ScreenshotMatchOptions mask(List<Locator> locators) {
    screenshotTaker.options().setMask(List.copyOf(locators));
    return this;
  }

  /** Sets the CSS colour of the masks; {@code #FF00FF} by default. */
  public ScreenshotMatchOptions maskColor(String color) {
    screenshotTaker.options().setMaskColor(color);
    return this;
  }

  /** Whether the default white background is transparent instead. */
  public ScreenshotMatchOptions omitBackground(boolean omit) {
    screenshotTaker.options().setOmitBackground(omit);
    return this;
  }

  /** Sets whether CSS animations and transitions run; they are disabled by default. */
  public ScreenshotMatchOptions animations(ScreenshotAnimations animations) {
    screenshotTaker.options().setAnimations(animations);
    return this;
  }

  /** Sets whether the text caret shows; it is hidden by default. */
  public ScreenshotMatchOptions caret(ScreenshotCaret caret) {
    screenshotTaker.options().setCaret(caret);
    return this;
  }

  /** Sets whether the image has a pixel per CSS pixel, the default, or per device pixel. */
  public ScreenshotMatchOptions scale(ScreenshotScale scale) {
    screenshotTaker.options().setScale(scale);
    return this;
  }

  /** Applies these style sheets, relative to the Maven project, in place of the configured ones. */
  public ScreenshotMatchOptions stylePath(Path... styleSheets) {
    screenshotTaker.styleSheets(List.of(styleSheets));
    return this;
  }

  @Override
  ScreenshotMatchOptions self() {
    return this;
  }
}
