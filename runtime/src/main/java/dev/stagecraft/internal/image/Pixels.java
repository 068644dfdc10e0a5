package dev.stagecraft.internal.image;

/** A decoded image: its rows from the top, each pixel as 0xRRGGBBAA, not premultiplied. */
final class Pixels {
  /** The most pixels that an image may have. Two such images take 800 MB. */
  static final long LIMIT = 100_000_000;

  final int width;
  final int height;
  final int[] rgba;

  /** Makes a transparent image. */
  Pixels(int width, int height) {
    checkSize(width, height);
    this.width = width;
    this.height = height;
    try {
      this.rgba = new int[width * height];
    } catch (OutOfMemoryError e) {
      throw new ImageException(
          "its %s by %s pixels do not fit in memory (raise -Xmx in argLine)"
              .formatted(width, height),
          e);
    }
  }

  static void checkSize(long width, long height) {
    if (width > LIMIT || height > LIMIT || width * height > LIMIT) {
      throw new ImageException(
          "it is %s by %s pixels, over the limit of %s megapixels"
              .formatted(width, height, LIMIT / 1_000_000));
    }
  }

  /** Returns this image, extended to the right and the bottom with transparency. */
  Pixels paddedTo(int newWidth, int newHeight) {
    if (newWidth == width && newHeight == height) {
      return this;
    }
    Pixels padded = new Pixels(newWidth, newHeight);
    for (int y = 0; y < height; y++) {
      System.arraycopy(rgba, y * width, padded.rgba, y * newWidth, width);
    }
    return padded;
  }
}
