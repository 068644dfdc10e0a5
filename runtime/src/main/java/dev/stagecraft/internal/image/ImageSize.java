package dev.stagecraft.internal.image;

/** The size of an image in pixels. */
record ImageSize(int width, int height) {
  /** The most pixels that an image may have. A comparison keeps two bits for each. */
  static final long LIMIT = 100_000_000;

  /** The most pixels that a row may have. A comparison keeps a few rows. */
  static final int WIDTH_LIMIT = 200_000;

  /** Throws {@link ImageException} for a size beyond the limits. */
  static ImageSize checked(long width, long height) {
    if (width > LIMIT || height > LIMIT || width * height > LIMIT) {
      throw tooLarge(width, height, LIMIT / 1_000_000 + " megapixels");
    } else if (width > WIDTH_LIMIT) {
      throw tooLarge(width, height, WIDTH_LIMIT + " pixels in width");
    }
    return new ImageSize((int) width, (int) height);
  }

  long area() {
    return (long) width * height;
  }

  private static ImageException tooLarge(long width, long height, String limit) {
    return new ImageException(
        "it is %s by %s pixels, over the limit of %s (compare a part at a time, with a locator or clip)"
            .formatted(width, height, limit));
  }
}
