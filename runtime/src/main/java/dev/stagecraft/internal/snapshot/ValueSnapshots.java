package dev.stagecraft.internal.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stagecraft.Config.UpdateSnapshots;
import dev.stagecraft.internal.config.ExpectSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.expect.Subject;
import dev.stagecraft.internal.image.EncodedImage;
import dev.stagecraft.internal.image.ImageDifference;
import dev.stagecraft.internal.image.Tolerance;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** {@code toMatchSnapshot}: text, images and other bytes. */
public final class ValueSnapshots {
  private final Baseline baseline;
  private final boolean negated;
  private final byte[] actual;

  /** A difference from the baseline, put into words and files only if it fails the assertion. */
  @FunctionalInterface
  private interface Mismatch {
    AssertionFailedError report();
  }

  private ValueSnapshots(
      Subject<?> subject, @Nullable SnapshotName name, byte[] actual, String usualExtension) {
    this.baseline = new Baseline(subject, SnapshotKind.VALUE, name, usualExtension);
    this.negated = subject.assertionOptions().negated();
    this.actual = actual;
  }

  public static void matchText(Subject<String> subject, @Nullable SnapshotName name) {
    if (name != null && isImage(name)) {
      throw new IllegalArgumentException(
          "The snapshot "
              + name.stem()
              + name.extension()
              + " is an image, so it needs bytes, not a string.");
    }
    judge(
        subject,
        text -> {
          ValueSnapshots snapshot = new ValueSnapshots(subject, name, text.getBytes(UTF_8), ".txt");
          snapshot.settle(expected -> snapshot.compareText(expected, text));
        });
  }

  public static void matchBytes(
      Subject<byte[]> subject, @Nullable SnapshotName name, Tolerance tolerance) {
    if (name != null && name.hasExtension(".txt", ".log")) {
      throw new IllegalArgumentException(
          "The snapshot "
              + name.stem()
              + name.extension()
              + " is plain text, so it needs a string, not bytes.");
    }
    judge(
        subject,
        bytes -> {
          ValueSnapshots snapshot =
              new ValueSnapshots(
                  subject, name, bytes, "." + EncodedImage.extensionOf(bytes).orElse("dat"));
          if (isImage(snapshot.baseline.name())) {
            EncodedImage image = snapshot.actualImage();
            snapshot.settle(expected -> snapshot.compareImage(expected, image, tolerance));
          } else {
            snapshot.settle(snapshot::compareBytes);
          }
        });
  }

  private static <T> void judge(Subject<T> subject, Consumer<T> assertion) {
    if (!Baseline.areIgnored()) {
      subject.judge(
          SnapshotKind.VALUE.matcher,
          () ->
              assertion.accept(
                  Optional.ofNullable(subject.value())
                      .orElseThrow(
                          () ->
                              new AssertionFailedError(
                                  subject.describe(
                                      SnapshotKind.VALUE.matcher, "Received: null")))));
    }
  }

  private static boolean isImage(SnapshotName name) {
    return name.hasExtension(".png", ".jpg", ".jpeg");
  }

  private void settle(Function<byte[], Optional<Mismatch>> comparison) {
    byte[] expected = baseline.read().orElse(null);
    if (expected == null) {
      settleMissing();
    } else if (Arrays.equals(expected, actual)) {
      passUnlessNegated();
    } else if (baseline.mode() == UpdateSnapshots.ALL) {
      baseline.replace(actual);
    } else {
      comparison
          .apply(expected)
          .ifPresentOrElse(mismatch -> settleMismatch(expected, mismatch), this::passUnlessNegated);
    }
  }

  private void settleMissing() {
    if (baseline.mode() != UpdateSnapshots.NONE) {
      baseline.create(actual);
      return;
    }
    if (!negated) {
      baseline.offer("actual", actual);
    }
    throw baseline.missing();
  }

  private void passUnlessNegated() {
    if (negated) {
      throw baseline.unchanged();
    }
  }

  private void settleMismatch(byte[] expected, Mismatch mismatch) {
    if (baseline.mode() == UpdateSnapshots.CHANGED) {
      baseline.replace(actual);
    } else if (!negated) {
      baseline.keep("expected", expected);
      baseline.offer("actual", actual);
      throw mismatch.report();
    }
  }

  private Optional<Mismatch> compareText(byte[] expected, String text) {
    String wanted = baseline.asText(expected);
    String got = TextDiff.normalize(text);
    return wanted.equals(got)
        ? Optional.empty()
        : Optional.of(() -> baseline.mismatch(TextDiff.between(wanted, got), wanted, got));
  }

  private Optional<Mismatch> compareBytes(byte[] expected) {
    baseline.rejectLfsPointer(expected);
    String difference =
        "Expected %s bytes, received %s; the first difference is at byte %s."
            .formatted(expected.length, actual.length, Arrays.mismatch(expected, actual));
    return Optional.of(() -> baseline.mismatch(difference, null, null));
  }

  private Optional<Mismatch> compareImage(
      byte[] expected, EncodedImage image, Tolerance tolerance) {
    Settings settings = baseline.settings();
    Tolerance configured =
        new Tolerance(
            settings.find(ExpectSettings.SNAPSHOT_THRESHOLD).orElse(null),
            settings.find(ExpectSettings.SNAPSHOT_MAX_PIXELS).orElse(null),
            settings.find(ExpectSettings.SNAPSHOT_MAX_RATIO).orElse(null));
    return ImageDifference.between(baseline.asImage(expected), image, tolerance.or(configured))
        .map(
            difference ->
                () -> {
                  baseline.keep("diff", difference.picture());
                  return baseline.mismatch(difference.describe(), null, null);
                });
  }

  private EncodedImage actualImage() {
    String name = baseline.name().stem() + baseline.name().extension();
    return new EncodedImage(
        actual,
        e ->
            new IllegalArgumentException(
                "Cannot use the image given for the snapshot " + name + ": " + e.getMessage() + ".",
                e));
  }
}
