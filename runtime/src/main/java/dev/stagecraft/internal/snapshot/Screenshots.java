package dev.stagecraft.internal.snapshot;

import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.TimeoutError;
import dev.stagecraft.Config.UpdateSnapshots;
import dev.stagecraft.internal.config.ExpectSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.expect.PollSchedule;
import dev.stagecraft.internal.expect.Subject;
import dev.stagecraft.internal.image.EncodedImage;
import dev.stagecraft.internal.image.ImageDifference;
import dev.stagecraft.internal.image.Tolerance;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** {@code toHaveScreenshot}: captures until the page holds still, then compares. */
public final class Screenshots {
  private static final String NO_SECOND_SCREENSHOT =
      "Time ran out before a second screenshot could show that the page holds still.";
  private static final String KEPT_MOVING =
      "The page did not hold still: no two screenshots in a row matched.";

  private final Baseline baseline;
  private final boolean negated;
  private final DoubleFunction<byte[]> screenshotTaker;
  private final Tolerance tolerance;
  private final PollSchedule schedule;
  private @Nullable EncodedImage previous;
  private @Nullable EncodedImage latest;
  private String trouble = "";

  private Screenshots(
      Subject<?> subject,
      @Nullable SnapshotName name,
      ScreenshotTaker screenshotTaker,
      Tolerance tolerance) {
    this.schedule =
        new PollSchedule(
            subject.assertionOptions().timeLimit(), PollSchedule.BACKING_OFF, subject.page());
    this.baseline = new Baseline(subject, SnapshotKind.SCREENSHOT, name, ".png");
    this.negated = subject.assertionOptions().negated();
    Settings settings = baseline.settings();
    this.screenshotTaker = screenshotTaker.aimAt(requireNonNull(subject.value()), settings);
    this.tolerance =
        tolerance.or(
            new Tolerance(
                settings.find(ExpectSettings.SCREENSHOT_THRESHOLD).orElse(null),
                settings.find(ExpectSettings.SCREENSHOT_MAX_PIXELS).orElse(null),
                settings.find(ExpectSettings.SCREENSHOT_MAX_RATIO).orElse(null)));
  }

  public static void match(
      Subject<?> subject,
      @Nullable SnapshotName name,
      ScreenshotTaker screenshotTaker,
      Tolerance tolerance) {
    if (name != null && !name.hasExtension(".png")) {
      throw new IllegalArgumentException(
          "The screenshot name \"" + name.stem() + name.extension() + "\" must end in .png.");
    }
    if (!Baseline.areIgnored()) {
      subject.judge(
          SnapshotKind.SCREENSHOT.matcher,
          () -> new Screenshots(subject, name, screenshotTaker, tolerance).match());
    }
  }

  /** Whether a failure's message is that of a screenshot that never settled. */
  public static boolean saysUnsettled(String message) {
    return message.contains(NO_SECOND_SCREENSHOT) || message.contains(KEPT_MOVING);
  }

  private void match() {
    Optional<byte[]> stored = baseline.read();
    if (stored.isEmpty()) {
      if (baseline.mode() == UpdateSnapshots.NONE) {
        throw baseline.missing();
      }
      baseline.create(settled(null).bytes());
    } else if (baseline.mode() == UpdateSnapshots.ALL) {
      byte[] actual = settled(null).bytes();
      if (!Arrays.equals(stored.get(), actual)) {
        replace(actual);
      }
    } else {
      compareWith(baseline.asImage(stored.get()));
    }
  }

  private void compareWith(EncodedImage expected) {
    if (capture() && difference(expected, requireNonNull(latest)).isPresent() == negated) {
      return;
    }
    EncodedImage actual = settled(expected);
    Optional<ImageDifference> difference = difference(expected, actual);
    if (difference.isPresent() == negated) {
      return;
    }
    if (negated) {
      throw baseline.unchanged();
    }
    if (baseline.mode() == UpdateSnapshots.CHANGED) {
      replace(actual.bytes());
      return;
    }
    baseline.keep("expected", expected.bytes());
    baseline.offer("actual", actual.bytes());
    baseline.keep("diff", difference.get().picture());
    throw baseline.mismatch(difference.get().describe(), null, null);
  }

  /**
   * Captures until two in a row match or, negated, differ.
   *
   * @param expected the baseline, if a first capture has been compared with it
   */
  private EncodedImage settled(@Nullable EncodedImage expected) {
    if (expected == null) {
      capture();
    }
    while (schedule.again()) {
      if (capture()
          && previous != null
          && difference(previous, requireNonNull(latest)).isPresent() == negated) {
        return latest;
      }
    }
    throw negated && latest != null ? baseline.unchanged() : unsettled(expected);
  }

  private AssertionFailedError unsettled(@Nullable EncodedImage expected) {
    if (latest == null) {
      return baseline.failure(
          "No screenshot could be taken.\n" + schedule.ending() + "\n" + trouble);
    }
    if (expected != null) {
      baseline.keep("expected", expected.bytes());
    }
    baseline.keep("actual", latest.bytes());
    if (previous == null) {
      if (expected != null) {
        difference(expected, latest).ifPresent(found -> baseline.keep("diff", found.picture()));
      }
      return baseline.failure(NO_SECOND_SCREENSHOT + "\n" + schedule.ending() + "\n" + trouble);
    }
    ImageDifference movement = difference(previous, latest).orElseThrow();
    baseline.keep("previous", previous.bytes());
    baseline.keep("diff", movement.picture());
    return baseline.failure(
        KEPT_MOVING
            + " Between the last two, "
            + movement.describe()
            + " Mask or hide what moves.\n"
            + schedule.ending());
  }

  /** Takes a screenshot, or returns false if the target was not ready for one in time. */
  private boolean capture() {
    byte[] png;
    try {
      png = screenshotTaker.apply(schedule.millisLeft());
    } catch (PlaywrightException e) {
      trouble = String.valueOf(e.getMessage());
      // An element that is rendered anew between being found and being shot is worth another try.
      if (e instanceof TimeoutError || trouble.contains("not attached to the DOM")) {
        return false;
      }
      throw e;
    }
    String name = baseline.name().stem() + baseline.name().extension();
    previous = latest;
    latest =
        new EncodedImage(
            png,
            e ->
                new IllegalStateException(
                    "Cannot use the screenshot for " + name + ": " + e.getMessage() + ".", e));
    return true;
  }

  private Optional<ImageDifference> difference(EncodedImage expected, EncodedImage actual) {
    return ImageDifference.between(expected, actual, tolerance);
  }

  private void replace(byte[] actual) {
    baseline.replace(actual);
    baseline.keep("actual", actual);
  }
}
