package dev.stagecraft.internal.image;

import java.util.Arrays;

/**
 * The rows around one row of an image, which is extended to the right and the bottom with
 * transparency.
 */
final class RowWindow implements AutoCloseable {
  /** Recognising anti-aliasing takes the neighbours of a pixel's neighbours. */
  private static final int REACH = 2;

  final int width;
  final int height;
  private final int ownHeight;
  private final RowReader reader;
  private final int[][] rows = new int[2 * REACH + 1][];
  private int rowsRead;

  RowWindow(EncodedImage image, ImageSize extended) {
    this.width = extended.width();
    this.height = extended.height();
    this.ownHeight = image.size().height();
    this.reader = image.rows();
  }

  /** Moves down to a row, and returns it. */
  int[] moveTo(int y) {
    for (; rowsRead <= y + REACH && rowsRead < height; rowsRead++) {
      int[] row = rowsRead < ownHeight ? reader.next() : new int[width];
      rows[rowsRead % rows.length] = row.length == width ? row : Arrays.copyOf(row, width);
    }
    return rows[y % rows.length];
  }

  /** Returns a pixel of a row within reach of the current one. */
  int pixel(int x, int y) {
    return rows[y % rows.length][x];
  }

  @Override
  public void close() {
    reader.close();
  }
}
