package dev.stagecraft.internal.image;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Decodes every kind of PNG, row by row. It exists because ImageIO is several times slower, and
 * applies colour conversions that would make equal pixels differ.
 */
final class PngDecoder implements RowReader {
  /** Deflate cannot expand data by more than this. */
  private static final int GREATEST_EXPANSION = 1032;

  /** Which pixels a pass over the image holds. */
  private record PassGrid(int left, int top, int stepX, int stepY) {}

  private static final List<PassGrid> WHOLE = List.of(new PassGrid(0, 0, 1, 1));
  private static final List<PassGrid> ADAM7 =
      List.of(
          new PassGrid(0, 0, 8, 8),
          new PassGrid(4, 0, 8, 8),
          new PassGrid(0, 4, 4, 8),
          new PassGrid(2, 0, 4, 4),
          new PassGrid(0, 2, 2, 4),
          new PassGrid(1, 0, 2, 2),
          new PassGrid(0, 1, 1, 2));

  private final PngFile file;
  private final Map<String, List<ByteBuffer>> chunks;
  private final PngSamples samples;
  private final @Nullable TrueColourRows trueColour;
  private final List<PassReader> passes = new ArrayList<>();
  private int y;

  PngDecoder(PngFile file) {
    this.file = file;
    this.chunks = file.chunks();
    long compressed =
        chunks.getOrDefault("IDAT", List.of()).stream().mapToLong(ByteBuffer::remaining).sum();
    if ((long) rowLength(file.width) * file.height > compressed * GREATEST_EXPANSION) {
      throw tooLittleData();
    }
    boolean asBrowsersWrite =
        file.depth == 8 && file.channels() >= 3 && !file.interlaced && !chunks.containsKey("tRNS");
    this.trueColour = asBrowsersWrite ? new TrueColourRows(file.width, file.channels()) : null;
    this.samples = new PngSamples(file, first("PLTE"), first("tRNS"));
    long start = 0;
    for (PassGrid grid : file.interlaced ? ADAM7 : WHOLE) {
      if (grid.left() < file.width && grid.top() < file.height) {
        PassReader pass = new PassReader(grid, start);
        passes.add(pass);
        start += (long) pass.row.length * count(file.height, grid.top(), grid.stepY());
      }
    }
  }

  @Override
  public int[] next() {
    if (trueColour != null) {
      return trueColour.decode(passes.get(0).nextFiltered());
    }
    int[] pixels = new int[file.width];
    for (PassReader pass : passes) {
      if (y % pass.grid.stepY() == pass.grid.top()) {
        pass.decodeInto(pixels);
      }
    }
    y++;
    return pixels;
  }

  @Override
  public void close() {
    passes.forEach(pass -> pass.inflater.end());
  }

  /** Reads one pass. Passes follow each other in the data, so each inflates it for itself. */
  private final class PassReader {
    private final PassGrid grid;
    private final int width;
    private final byte[] row;
    private final byte[] above;
    private final Inflater inflater = new Inflater();
    private final Iterator<ByteBuffer> data = chunks.getOrDefault("IDAT", List.of()).iterator();
    private long bytesToSkip;

    PassReader(PassGrid grid, long start) {
      this.grid = grid;
      this.width = count(file.width, grid.left(), grid.stepX());
      this.row = new byte[1 + rowLength(width)];
      this.above = new byte[row.length];
      this.bytesToSkip = start;
    }

    void decodeInto(int[] pixels) {
      PngFilters.undo(nextFiltered(), above, Math.max(1, file.channels() * file.depth / 8));
      for (int x = 0; x < width; x++) {
        pixels[grid.left() + x * grid.stepX()] = samples.pixel(row, x);
      }
      System.arraycopy(row, 0, above, 0, row.length);
    }

    /** Returns the next filter type and the bytes that it applies to. */
    byte[] nextFiltered() {
      while (bytesToSkip > 0) {
        int count = (int) Math.min(bytesToSkip, row.length);
        inflate(count);
        bytesToSkip -= count;
      }
      inflate(row.length);
      return row;
    }

    private void inflate(int length) {
      try {
        for (int filled = 0; filled < length; ) {
          int count = inflater.inflate(row, filled, length - filled);
          filled += count;
          if (count == 0) {
            if (inflater.finished() || !inflater.needsInput() || !data.hasNext()) {
              throw tooLittleData();
            }
            inflater.setInput(data.next().duplicate());
          }
        }
      } catch (DataFormatException e) {
        throw new ImageException("its pixel data is damaged (" + e.getMessage() + ")", e);
      }
    }
  }

  private static int count(int size, int first, int step) {
    return (size - first + step - 1) / step;
  }

  private int rowLength(int width) {
    return (int) (((long) width * file.channels() * file.depth + 7) / 8);
  }

  private ByteBuffer first(String type) {
    return chunks.getOrDefault(type, List.of(ByteBuffer.allocate(0))).get(0);
  }

  private ImageException tooLittleData() {
    return new ImageException(
        "it has too little data for its %s by %s pixels".formatted(file.width, file.height));
  }
}
