package dev.stagecraft.internal.image;

/**
 * Perceived colour difference in the YIQ space (Kotsarenko and Ramos, 2010), of pixels blended on
 * white. The arithmetic follows Playwright's step for step, so that rounding decides alike.
 */
final class Yiq {
  /** The greatest possible {@link #distance}. */
  static final double GREATEST_DISTANCE = 35215;

  private Yiq() {}

  static double brightness(int pixel) {
    return channel(pixel, 24) * 0.29889531
        + channel(pixel, 16) * 0.58662247
        + channel(pixel, 8) * 0.11448223;
  }

  /** The squared distance between two colours. */
  static double distance(int a, int b) {
    double y = brightness(a) - brightness(b);
    double i = inPhase(a) - inPhase(b);
    double q = quadrature(a) - quadrature(b);
    return 0.5053 * y * y + 0.299 * i * i + 0.1957 * q * q;
  }

  private static double inPhase(int pixel) {
    return channel(pixel, 24) * 0.59597799
        - channel(pixel, 16) * 0.27417610
        - channel(pixel, 8) * 0.32180189;
  }

  private static double quadrature(int pixel) {
    return channel(pixel, 24) * 0.21147017
        - channel(pixel, 16) * 0.52261711
        + channel(pixel, 8) * 0.31114694;
  }

  private static double channel(int pixel, int shift) {
    int value = (pixel >>> shift) & 0xFF;
    int alpha = pixel & 0xFF;
    return alpha == 0xFF ? value : 255 + (value - 255) * (alpha / 255.0);
  }
}
