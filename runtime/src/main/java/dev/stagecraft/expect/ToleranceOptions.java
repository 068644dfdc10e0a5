package dev.stagecraft.expect;

import dev.stagecraft.internal.image.Tolerance;

/**
 * How far an image may differ from its baseline. What is not set here is as configured.
 *
 * @param <S> the type that the methods return, for chaining
 */
public abstract class ToleranceOptions<S> {
  Tolerance tolerance = Tolerance.UNSET;

  ToleranceOptions() {}

  /** Sets how far a pixel's colour may be off, from 0 (exact) to 1; 0.2 by default. */
  public final S threshold(double threshold) {
    return with(new Tolerance(threshold, null, null));
  }

  /** Sets how many pixels may differ; none by default. */
  public final S maxDiffPixels(int pixels) {
    return with(new Tolerance(null, pixels, null));
  }

  /** Sets what share of the pixels may differ, from 0 to 1. The smaller allowance applies. */
  public final S maxDiffPixelRatio(double ratio) {
    return with(new Tolerance(null, null, ratio));
  }

  abstract S self();

  private S with(Tolerance change) {
    tolerance = change.or(tolerance);
    return self();
  }
}
