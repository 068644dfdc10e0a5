package dev.stagecraft.internal.snapshot;

import static java.util.stream.Collectors.joining;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.stagecraft.internal.config.ExpectSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.io.TextFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** The options of one {@code toHaveScreenshot} that shape its captures. Null is as configured. */
public final class ScreenshotTaker {
  private final Page.ScreenshotOptions options = new Page.ScreenshotOptions();
  private @Nullable List<Path> styleSheets;

  /** The options that Playwright has itself. */
  public Page.ScreenshotOptions options() {
    return options;
  }

  public void styleSheets(List<Path> files) {
    styleSheets = files;
  }

  /** Returns what captures {@code target}, a page or a locator, given a timeout in milliseconds. */
  DoubleFunction<byte[]> aimAt(Object target, Settings settings) {
    options.animations =
        Objects.requireNonNullElse(
            options.animations, settings.get(ExpectSettings.SCREENSHOT_ANIMATIONS));
    options.caret =
        Objects.requireNonNullElse(options.caret, settings.get(ExpectSettings.SCREENSHOT_CARET));
    options.scale =
        Objects.requireNonNullElse(options.scale, settings.get(ExpectSettings.SCREENSHOT_SCALE));
    options.style =
        Objects.requireNonNullElse(styleSheets, settings.get(ExpectSettings.SCREENSHOT_STYLES))
            .stream()
            .map(file -> TextFiles.read(settings.resolve(file), "style sheet"))
            .collect(joining("\n"));
    if (!(target instanceof Locator locator)) {
      return timeout -> ((Page) target).screenshot(options.setTimeout(timeout));
    }
    if (options.clip != null || options.fullPage != null) {
      throw new IllegalArgumentException(
          "clip and fullPage are for pages; a locator's screenshot is always its whole element.");
    }
    Locator.ScreenshotOptions ofElement = new Locator.ScreenshotOptions();
    ofElement.animations = options.animations;
    ofElement.caret = options.caret;
    ofElement.scale = options.scale;
    ofElement.style = options.style;
    ofElement.mask = options.mask;
    ofElement.maskColor = options.maskColor;
    ofElement.omitBackground = options.omitBackground;
    return timeout -> locator.screenshot(ofElement.setTimeout(timeout));
  }
}
