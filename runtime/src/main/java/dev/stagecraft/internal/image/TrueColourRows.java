package dev.stagecraft.internal.image;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The fast way through 8-bit RGB and RGBA rows, as browsers write them: filters are undone a whole
 * pixel at a time. Test JVMs often run without the optimising compiler, so the loops are plain.
 */
final class TrueColourRows {
  private static final int HIGH_BITS = 0x80808080;

  private final boolean opaque;
  private final byte[] zeros;

  /** What lies outside the image. Without an alpha channel it is opaque, which the sums keep. */
  private final int outside;

  private int[] above;

  TrueColourRows(int width, int channels) {
    this.opaque = channels == 3;
    this.zeros = new byte[width * channels];
    this.outside = opaque ? 0xFF : 0;
    this.above = new int[width];
    Arrays.fill(above, outside);
  }

  /** Decodes the next row. One that repeats the row above is the same array. */
  int[] decode(byte[] filtered) {
    int filter = filtered[0];
    boolean repeatsAbove =
        (filter == PngFilters.UP || filter == PngFilters.PAETH)
            && Arrays.equals(filtered, 1, filtered.length, zeros, 0, zeros.length);
    if (!repeatsAbove) {
      int[] row = new int[above.length];
      pack(filtered, row, filter == PngFilters.NONE ? outside : 0);
      switch (filter) {
        case PngFilters.NONE -> {}
        case PngFilters.SUB -> addLeft(row, outside);
        case PngFilters.UP -> addAbove(row, above);
        case PngFilters.AVERAGE -> addAverage(row, above, outside);
        case PngFilters.PAETH -> addPaeth(row, above, outside);
        default -> throw PngFilters.unknown(filter);
      }
      above = row;
    }
    return above;
  }

  private void pack(byte[] bytes, int[] into, int alpha) {
    if (!opaque) {
      ByteBuffer.wrap(bytes, 1, bytes.length - 1).asIntBuffer().get(into);
      return;
    }
    for (int x = 0, i = 1; x < into.length; x++, i += 3) {
      into[x] =
          (bytes[i] << 24) | ((bytes[i + 1] & 0xFF) << 16) | ((bytes[i + 2] & 0xFF) << 8) | alpha;
    }
  }

  private static void addLeft(int[] row, int outside) {
    int left = outside;
    for (int x = 0; x < row.length; x++) {
      left = add(row[x], left);
      row[x] = left;
    }
  }

  private static void addAbove(int[] row, int[] above) {
    for (int x = 0; x < row.length; x++) {
      row[x] = add(row[x], above[x]);
    }
  }

  private static void addAverage(int[] row, int[] above, int outside) {
    int left = outside;
    for (int x = 0; x < row.length; x++) {
      int up = above[x];
      left = add(row[x], (left & up) + (((left ^ up) >>> 1) & ~HIGH_BITS));
      row[x] = left;
    }
  }

  private static void addPaeth(int[] row, int[] above, int outside) {
    int left = outside;
    int upLeft = outside;
    for (int x = 0; x < row.length; x++) {
      int up = above[x];
      // Most of a screenshot is flat, where all channels choose alike.
      int prediction = up == upLeft ? left : left == upLeft ? up : paeth(left, up, upLeft);
      left = add(row[x], prediction);
      row[x] = left;
      upLeft = up;
    }
  }

  private static int paeth(int left, int up, int upLeft) {
    int prediction = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      prediction |=
          PngFilters.paeth(
                  (left >>> shift) & 0xFF, (up >>> shift) & 0xFF, (upLeft >>> shift) & 0xFF)
              << shift;
    }
    return prediction;
  }

  /** Adds four bytes to four bytes, with no carry between them. */
  private static int add(int a, int b) {
    return ((a & ~HIGH_BITS) + (b & ~HIGH_BITS)) ^ ((a ^ b) & HIGH_BITS);
  }
}
