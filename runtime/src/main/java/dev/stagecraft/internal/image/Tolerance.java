package dev.stagecraft.internal.image;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How far two images may differ. A null part is not set.
 *
 * @param threshold how far one pixel's colour may be off, from 0 to 1
 * @param maxDiffPixels how many pixels may differ
 * @param maxDiffPixelRatio what share of the pixels may differ
 */
public record Tolerance(
    @Nullable Double threshold,
    @Nullable Integer maxDiffPixels,
    @Nullable Double maxDiffPixelRatio) {
  public static final Tolerance UNSET = new Tolerance(null, null, null);

  private static final double USUAL_THRESHOLD = 0.2;

  /** Rejects values out of range. */
  public Tolerance {
    checkFraction("threshold", threshold);
    checkFraction("maxDiffPixelRatio", maxDiffPixelRatio);
    if (maxDiffPixels != null && maxDiffPixels < 0) {
      throw new IllegalArgumentException(
          "maxDiffPixels cannot be negative, but is " + maxDiffPixels + ".");
    }
  }

  /** Fills the parts that are not set from {@code defaults}. */
  public Tolerance or(Tolerance defaults) {
    return new Tolerance(
        threshold != null ? threshold : defaults.threshold,
        maxDiffPixels != null ? maxDiffPixels : defaults.maxDiffPixels,
        maxDiffPixelRatio != null ? maxDiffPixelRatio : defaults.maxDiffPixelRatio);
  }

  double greatestDistance() {
    double given = Objects.requireNonNullElse(threshold, USUAL_THRESHOLD);
    return Yiq.GREATEST_DISTANCE * given * given;
  }

  double allowedPixels(int area) {
    if (maxDiffPixelRatio == null) {
      return Objects.requireNonNullElse(maxDiffPixels, 0);
    }
    return Math.min(
        area * maxDiffPixelRatio, Objects.requireNonNullElse(maxDiffPixels, Integer.MAX_VALUE));
  }

  private static void checkFraction(String name, @Nullable Double value) {
    if (value != null && !(value >= 0 && value <= 1)) {
      throw new IllegalArgumentException(name + " must be between 0 and 1, but is " + value + ".");
    }
  }
}
