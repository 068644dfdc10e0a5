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
  private final Pixels expected;
  private final BitSet counted = new BitSet();
  private final BitSet antiAliased = new BitSet();

  private ImageDifference(Pixels wanted, Pixels got, Tolerance tolerance) {
    int width = Math.max(wanted.width, got.width);
    int height = Math.max(wanted.height, got.height);
    sizes =
        wanted.width == got.width && wanted.height == got.height
            ? ""
            : "Expected an image %spx by %spx, received %spx by %spx. "
                .formatted(wanted.width, wanted.height, got.width, got.height);
    if ((long) width * height > Pixels.LIMIT) {
      // A wide image and a tall one: nothing is learnt from the pixels of their union.
      expected = wanted;
      return;
    }
    expected = wanted.paddedTo(width, height);
    mark(got.paddedTo(width, height), tolerance.greatestDistance());
  }

  /** Returns the difference if it is beyond the tolerance. Identical bytes are not decoded. */
  public static Optional<ImageDifference> between(
      EncodedImage expected, EncodedImage actual, Tolerance tolerance) {
    if (Arrays.equals(expected.bytes(), actual.bytes())) {
      return Optional.empty();
    }
    // Decoding is most of the work, so both go at once. A failure is met again on this thread.
    CompletableFuture<?> other =
        CompletableFuture.runAsync(actual::pixels).handle((done, failure) -> true);
    Pixels wanted = expected.pixels();
    other.join();
    ImageDifference difference = new ImageDifference(wanted, actual.pixels(), tolerance);
    boolean tolerable =
        difference.sizes.isEmpty()
            && difference.pixels() <= tolerance.allowedPixels(difference.expected.rgba.length);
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
            .divide(BigDecimal.valueOf(expected.rgba.length), new MathContext(2, RoundingMode.UP));
    String count =
        "%s pixels (ratio %s of all image pixels) are different."
            .formatted(pixels(), ratio.toPlainString());
    return (sizes + (counted.isEmpty() ? "" : count)).strip();
  }

  /** A PNG of the baseline in faint grey, with counted pixels red and anti-aliased ones yellow. */
  public byte[] picture() {
    return DiffPicture.draw(expected, counted, antiAliased);
  }

  private void mark(Pixels actual, double greatestDistance) {
    int[] wanted = expected.rgba;
    int[] got = actual.rgba;
    int index = 0;
    while (index < wanted.length) {
      if (wanted[index] != got[index]) {
        if (Yiq.distance(wanted[index], got[index]) > greatestDistance) {
          int x = index % expected.width;
          int y = index / expected.width;
          boolean smoothing =
              AntiAliasing.smoothsAnEdge(expected, x, y, actual)
                  || AntiAliasing.smoothsAnEdge(actual, x, y, expected);
          (smoothing ? antiAliased : counted).set(index);
        }
        index++;
      } else {
        int equalRun = Arrays.mismatch(wanted, index, wanted.length, got, index, got.length);
        index = equalRun < 0 ? wanted.length : index + equalRun;
      }
    }
  }
}
