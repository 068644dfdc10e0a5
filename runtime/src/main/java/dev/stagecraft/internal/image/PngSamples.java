package dev.stagecraft.internal.image;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Turns the samples of any colour type and depth into 8-bit RGBA, rounding as Node's decoder does.
 */
final class PngSamples {
  private final int colourType;
  private final int depth;
  private final int channels;
  private final int[] palette;

  /** The samples of the one colour that is transparent; empty if none is. */
  private final int[] transparent;

  PngSamples(PngFile file, ByteBuffer colours, ByteBuffer transparency) {
    colourType = file.colourType;
    depth = file.depth;
    channels = file.channels();
    palette = new int[colours.remaining() / 3];
    for (int i = 0; i < palette.length; i++) {
      int alpha = i < transparency.remaining() ? transparency.get(i) & 0xFF : 0xFF;
      palette[i] =
          rgba(
              colours.get(3 * i) & 0xFF,
              colours.get(3 * i + 1) & 0xFF,
              colours.get(3 * i + 2) & 0xFF,
              alpha);
    }
    boolean keyed =
        (colourType == PngFile.GREY || colourType == PngFile.RGB)
            && transparency.remaining() == 2 * channels;
    transparent = new int[keyed ? channels : 0];
    Arrays.setAll(transparent, channel -> transparency.getChar(2 * channel));
  }

  /** Returns pixel {@code x} of an unfiltered row, which starts with its filter's number. */
  int pixel(byte[] row, int x) {
    int first = x * channels;
    if (colourType == PngFile.PALETTE) {
      int index = sample(row, first);
      if (index >= palette.length) {
        throw new ImageException("a pixel's colour is not in its palette");
      }
      return palette[index];
    }
    if (isTransparent(row, first)) {
      return 0;
    }
    int alpha = channels % 2 == 0 ? level(row, first + channels - 1) : 0xFF;
    int red = level(row, first);
    return channels < 3
        ? rgba(red, red, red, alpha)
        : rgba(red, level(row, first + 1), level(row, first + 2), alpha);
  }

  private boolean isTransparent(byte[] row, int first) {
    for (int channel = 0; channel < transparent.length; channel++) {
      if (sample(row, first + channel) != transparent[channel]) {
        return false;
      }
    }
    return transparent.length > 0;
  }

  private int level(byte[] row, int index) {
    int greatest = (1 << depth) - 1;
    return depth == 8 ? sample(row, index) : (sample(row, index) * 255 + greatest / 2) / greatest;
  }

  private int sample(byte[] row, int index) {
    if (depth == 16) {
      return ((row[1 + 2 * index] & 0xFF) << 8) | (row[2 + 2 * index] & 0xFF);
    }
    long bit = (long) index * depth;
    return (row[1 + (int) (bit >> 3)] >> (8 - depth - (int) (bit & 7))) & ((1 << depth) - 1);
  }

  private static int rgba(int red, int green, int blue, int alpha) {
    return (red << 24) | (green << 16) | (blue << 8) | alpha;
  }
}
