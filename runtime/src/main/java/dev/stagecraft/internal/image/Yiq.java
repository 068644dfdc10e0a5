package dev.stagecraft.internal.image;

import java.util.stream.IntStream;

/**
 * Perceived colour difference in the YIQ space (Kotsarenko and Ramos, 2010), of pixels blended on
 * white. The arithmetic follows Playwright's step for step, so that rounding decides alike.
 */
final class Yiq {
  /** The greatest possible {@link #distance}. */
  static final double GREATEST_DISTANCE = 35215;

  private static final double[] OPACITIES =
      IntStream.range(0, 256).mapToDouble(alpha -> alpha / 255.0).toArray();

  private Yiq() {}

  static double brightness(int pixel) {
    return y(red(pixel), green(pixel), blue(pixel));
  }

  /** The squared distance between two colours. */
  static double distance(int a, int b) {
    double redA = red(a);
    double greenA = green(a);
    double blueA = blue(a);
    double redB = red(b);
    double greenB = green(b);
    double blueB = blue(b);
    double y = y(redA, greenA, blueA) - y(redB, greenB, blueB);
    double i = i(redA, greenA, blueA) - i(redB, greenB, blueB);
    double q = q(redA, greenA, blueA) - q(redB, greenB, blueB);
    return 0.5053 * y * y + 0.299 * i * i + 0.1957 * q * q;
  }

  private static double y(double red, double green, double blue) {
    return red * 0.29889531 + green * 0.58662247 + blue * 0.11448223;
  }

  private static double i(double red, double green, double blue) {
    return red * 0.59597799 - green * 0.27417610 - blue * 0.32180189;
  }

  private static double q(double red, double green, double blue) {
    return red * 0.21147017 - green * 0.52261711 + blue * 0.31114694;
  }

  private static double red(int pixel) {
    return onWhite(pixel >>> 24, pixel);
  }

  private static double green(int pixel) {
    return onWhite((pixel >>> 16) & 0xFF, pixel);
  }

  private static double blue(int pixel) {
    return onWhite((pixel >>> 8) & 0xFF, pixel);
  }

  private static double onWhite(int value, int pixel) {
    return 255 + (value - 255) * OPACITIES[pixel & 0xFF];
  }
}
