package dev.stagecraft.internal.image;

/**
 * Recognises the pixels that smooth an edge, which renderers shade differently (Vysniauskas, 2009).
 */
final class AntiAliasing {
  private AntiAliasing() {}

  /**
   * Whether the pixel of {@code image} lies on a slope of brightness whose darkest or brightest end
   * is a flat area in both images.
   */
  static boolean smoothsAnEdge(RowWindow image, int x, int y, RowWindow other) {
    int centre = image.pixel(x, y);
    double brightness = Yiq.brightness(centre);
    int equal = isOnBorder(image, x, y) ? 1 : 0;
    double mostBrighter = 0;
    double mostDarker = 0;
    int brightest = -1;
    int darkest = -1;
    // Column by column, as Playwright goes: of equally extreme neighbours, the first counts.
    for (int column = Math.max(x - 1, 0); column <= Math.min(x + 1, image.width - 1); column++) {
      for (int row = Math.max(y - 1, 0); row <= Math.min(y + 1, image.height - 1); row++) {
        if (column == x && row == y) {
          continue;
        }
        int index = row * image.width + column;
        int neighbour = image.pixel(column, row);
        double darker = neighbour == centre ? 0 : brightness - Yiq.brightness(neighbour);
        if (darker == 0 && ++equal > 2) {
          return false;
        } else if (darker > mostDarker) {
          mostDarker = darker;
          darkest = index;
        } else if (-darker > mostBrighter) {
          mostBrighter = -darker;
          brightest = index;
        }
      }
    }
    return darkest >= 0
        && brightest >= 0
        && ((isFlat(image, darkest) && isFlat(other, darkest))
            || (isFlat(image, brightest) && isFlat(other, brightest)));
  }

  /** Whether at least three neighbours are the same colour, the border counting as one. */
  private static boolean isFlat(RowWindow image, int index) {
    int x = index % image.width;
    int y = index / image.width;
    int centre = image.pixel(x, y);
    // The pixel finds itself below.
    int same = isOnBorder(image, x, y) ? 0 : -1;
    for (int row = Math.max(y - 1, 0); row <= Math.min(y + 1, image.height - 1); row++) {
      for (int column = Math.max(x - 1, 0); column <= Math.min(x + 1, image.width - 1); column++) {
        if (image.pixel(column, row) == centre && ++same > 2) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isOnBorder(RowWindow image, int x, int y) {
    return x == 0 || y == 0 || x == image.width - 1 || y == image.height - 1;
  }
}
