package dev.stagecraft.internal.image;

/** Gives an image's rows from the top, each pixel as 0xRRGGBBAA, not premultiplied. */
interface RowReader extends AutoCloseable {
  /** Returns the next row, which nobody may change. */
  int[] next();

  @Override
  default void close() {}
}
