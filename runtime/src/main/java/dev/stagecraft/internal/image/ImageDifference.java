package dev.stagecraft.internal.image;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** How two images differ, counted as Playwright's comparator counts. */
public final class ImageDifference {
  private final String sizes;
  private final EncodedImage expected;
  private final ImageSize size;
  private final BitSet counted = new BitSet();
  private final BitSet antiAliased = new BitSet();

  private ImageDifference(EncodedImage expected, EncodedImage actual, Tolerance tolerance) {
    ImageSize wanted = expected.size();
    ImageSize got = actual.size();
    ImageSize union =
        new ImageSize(
            Math.max(wanted.width(), got.width()), Math.max(wanted.height(), got.height()));
    this.expected = expected;
    this.sizes =
        wanted.equals(got)
            ? ""
            : "Expected an image %spx by %spx, received %spx by %spx. "
                .formatted(wanted.width(), wanted.height(), got.width(), got.height());
    if (union.area() > ImageSize.LIMIT) {
      // A wide image and a tall one: nothing is learnt from the pixels of their union.
      this.size = wanted;
      return;
    }
    this.size = union;
    try (RowWindow first = new RowWindow(expected, union);
        RowWindow second = new RowWindow(actual, union)) {
      for (int y = 0; y < union.height(); y++) {
        markRow(first, second, y, tolerance.greatestDistance());
      }
    }
  }

  /** Returns the difference if it is beyond the tolerance. Identical bytes are not decoded. */
  public static Optional<ImageDifference> between(
      EncodedImage expected, EncodedImage actual, Tolerance tolerance) {
    if (Arrays.equals(expected.bytes(), actual.bytes())) {
      return Optional.empty();
    }
    // Decoding is most of the work, so both go at once. A failure is met again on this thread.
    CompletableFuture<?> other =
        CompletableFuture.runAsync(actual::prepare).handle((done, failure) -> true);
    expected.prepare();
    other.join();
    ImageDifference difference = new ImageDifference(expected, actual, tolerance);
    boolean tolerable =
        difference.sizes.isEmpty()
            && difference.pixels() <= tolerance.allowedPixels((int) difference.size.area());
    return tolerable ? Optional.empty() : Optional.of(difference);
  }

  /** How many pixels differ, leaving out anti-aliasing. */
  public int pixels() {
    return counted.cardinality();
  }

  /** One or two sentences for a failure. */
  public String describe() {
    // Rounded up, so that the figure is enough as a maxDiffPixelRatio.
    BigDecimal ratio =
        BigDecimal.valueOf(pixels())
            .divide(BigDecimal.valueOf(size.area()), new MathContext(2, RoundingMode.UP));
    String count =
        "%s pixels (ratio %s of all image pixels) are different."
            .formatted(pixels(), ratio.toPlainString());
    return (sizes + (counted.isEmpty() ? "" : count)).strip();
  }

  /** A PNG of the baseline in faint grey, with counted pixels red and anti-aliased ones yellow. */
  public byte[] picture() {
    try (RowWindow baseline = new RowWindow(expected, size)) {
      return DiffPicture.draw(baseline, counted, antiAliased);
    }
  }

  private void markRow(RowWindow first, RowWindow second, int y, double greatestDistance) {
    int[] wanted = first.moveTo(y);
    int[] got = second.moveTo(y);
    int x = 0;
    while (x < wanted.length) {
      if (wanted[x] != got[x]) {
        if (Yiq.distance(wanted[x], got[x]) > greatestDistance) {
          boolean smoothing =
              AntiAliasing.smoothsAnEdge(first, x, y, second)
                  || AntiAliasing.smoothsAnEdge(second, x, y, first);
          (smoothing ? antiAliased : counted).set(y * wanted.length + x);
        }
        x++;
      } else {
        int equalRun = Arrays.mismatch(wanted, x, wanted.length, got, x, got.length);
        x = equalRun < 0 ? wanted.length : x + equalRun;
      }
    }
  }
}
