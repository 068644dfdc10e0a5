package dev.stagecraft.internal.config;

import static dev.stagecraft.internal.config.Setting.Reach.RUN;
import static dev.stagecraft.internal.config.Setting.Reach.RUN_OR_PROJECT;

import com.microsoft.playwright.options.ScreenshotAnimations;
import com.microsoft.playwright.options.ScreenshotCaret;
import com.microsoft.playwright.options.ScreenshotScale;
import dev.stagecraft.Config.UpdateSnapshots;
import dev.stagecraft.ExpectConfig.AriaChildren;
import dev.stagecraft.internal.text.Durations;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** The settings of assertions and snapshots. */
public final class ExpectSettings {
  private static final String SCREENSHOT = "expect.toHaveScreenshot.";
  private static final String SNAPSHOT = "expect.toMatchSnapshot.";
  private static final String ARIA = "expect.toMatchAriaSnapshot.";

  public static final Setting<Duration> TIMEOUT =
      Setting.duration("expect.timeout", RUN_OR_PROJECT).orElse(Duration.ofSeconds(5));
  public static final Setting<Duration> TO_PASS_TIMEOUT =
      Setting.duration("expect.toPass.timeout", RUN_OR_PROJECT).orElse(Duration.ZERO);
  public static final Setting<List<Duration>> TO_PASS_INTERVALS =
      Setting.listOf("expect.toPass.intervals", RUN_OR_PROJECT, Durations::parse)
          .requiring(
              pauses -> !pauses.isEmpty() && pauses.stream().noneMatch(Duration::isNegative),
              "at least one pause, none of them negative");

  public static final Setting<UpdateSnapshots> UPDATE_SNAPSHOTS =
      Setting.of("updateSnapshots", RUN, ExpectSettings::updateMode)
          .orElse(UpdateSnapshots.MISSING)
          .help("Which baselines to write: `changed` (the bare flag), `all`, `missing` or `none`.");
  public static final Setting<Boolean> PRUNE_SNAPSHOTS =
      Setting.flag("pruneSnapshots", RUN)
          .help("Whether a green, unfiltered run deletes the baselines that nothing used.");
  public static final Setting<Boolean> IGNORE_SNAPSHOTS =
      Setting.flag("ignoreSnapshots", RUN_OR_PROJECT)
          .help("Whether snapshot assertions pass without comparing.");
  public static final Setting<Path> SNAPSHOT_DIR =
      Setting.<Path>of("snapshotDir", RUN_OR_PROJECT, Path::of)
          .orElse(Path.of("src", "test", "snapshots"))
          .help("The folder of the baselines.");
  public static final Setting<PathTemplate> PATH_TEMPLATE =
      template("snapshotPathTemplate")
          .help("Where each baseline is, as a template of tokens in braces.");

  public static final Setting<Double> SCREENSHOT_THRESHOLD = fraction(SCREENSHOT + "threshold");
  public static final Setting<Integer> SCREENSHOT_MAX_PIXELS =
      Setting.count(SCREENSHOT + "maxDiffPixels", RUN_OR_PROJECT, 0);
  public static final Setting<Double> SCREENSHOT_MAX_RATIO =
      fraction(SCREENSHOT + "maxDiffPixelRatio");
  public static final Setting<ScreenshotAnimations> SCREENSHOT_ANIMATIONS =
      Setting.choice(SCREENSHOT + "animations", RUN_OR_PROJECT, ScreenshotAnimations.class)
          .orElse(ScreenshotAnimations.DISABLED);
  public static final Setting<ScreenshotCaret> SCREENSHOT_CARET =
      Setting.choice(SCREENSHOT + "caret", RUN_OR_PROJECT, ScreenshotCaret.class)
          .orElse(ScreenshotCaret.HIDE);
  public static final Setting<ScreenshotScale> SCREENSHOT_SCALE =
      Setting.choice(SCREENSHOT + "scale", RUN_OR_PROJECT, ScreenshotScale.class)
          .orElse(ScreenshotScale.CSS);
  public static final Setting<List<Path>> SCREENSHOT_STYLES =
      Setting.<Path>listOf(SCREENSHOT + "stylePath", RUN_OR_PROJECT, Path::of).orElse(List.of());
  public static final Setting<PathTemplate> SCREENSHOT_TEMPLATE =
      template(SCREENSHOT + "pathTemplate");

  public static final Setting<Double> SNAPSHOT_THRESHOLD = fraction(SNAPSHOT + "threshold");
  public static final Setting<Integer> SNAPSHOT_MAX_PIXELS =
      Setting.count(SNAPSHOT + "maxDiffPixels", RUN_OR_PROJECT, 0);
  public static final Setting<Double> SNAPSHOT_MAX_RATIO = fraction(SNAPSHOT + "maxDiffPixelRatio");

  public static final Setting<AriaChildren> ARIA_CHILDREN =
      Setting.choice(ARIA + "children", RUN_OR_PROJECT, AriaChildren.class);
  public static final Setting<PathTemplate> ARIA_TEMPLATE = template(ARIA + "pathTemplate");

  private ExpectSettings() {}

  /** Maven hands on a bare {@code -DupdateSnapshots} as "true", and Java as the empty text. */
  private static UpdateSnapshots updateMode(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "", "true" -> UpdateSnapshots.CHANGED;
      case "false" -> UpdateSnapshots.MISSING;
      default -> TextValues.toEnum(UpdateSnapshots.class, text);
    };
  }

  private static Setting<Double> fraction(String name) {
    return Setting.of(name, RUN_OR_PROJECT, TextValues::toDouble)
        .requiring(value -> value >= 0 && value <= 1, "between 0 and 1");
  }

  private static Setting<PathTemplate> template(String name) {
    return Setting.of(name, RUN_OR_PROJECT, PathTemplate::parse);
  }
}
