package dev.stagecraft.internal.image;

/** PNG's row filters, byte by byte. A row starts with its filter's number. */
final class PngFilters {
  static final int NONE = 0;
  static final int SUB = 1;
  static final int UP = 2;
  static final int AVERAGE = 3;
  static final int PAETH = 4;

  private PngFilters() {}

  /** Restores {@code row} in place; {@code stride} is the number of bytes in a pixel. */
  static void undo(byte[] row, byte[] above, int stride) {
    int filter = row[0];
    for (int i = 1; i < row.length && filter != NONE; i++) {
      int left = i > stride ? row[i - stride] & 0xFF : 0;
      int up = above[i] & 0xFF;
      int prediction =
          switch (filter) {
            case SUB -> left;
            case UP -> up;
            case AVERAGE -> (left + up) / 2;
            case PAETH -> paeth(left, up, i > stride ? above[i - stride] & 0xFF : 0);
            default -> throw unknown(filter);
          };
      row[i] = (byte) (row[i] + prediction);
    }
  }

  /** Returns the neighbour that is nearest to {@code left + up - upLeft}. */
  static int paeth(int left, int up, int upLeft) {
    int toLeft = Math.abs(up - upLeft);
    int toUp = Math.abs(left - upLeft);
    int toUpLeft = Math.abs(left + up - 2 * upLeft);
    if (toLeft <= toUp && toLeft <= toUpLeft) {
      return left;
    }
    return toUp <= toUpLeft ? up : upLeft;
  }

  static ImageException unknown(int filter) {
    return new ImageException("a row has the unknown filter " + (filter & 0xFF));
  }
}
