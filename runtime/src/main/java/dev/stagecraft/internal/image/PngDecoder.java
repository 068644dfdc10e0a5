package dev.stagecraft.internal.image;

import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Decodes every kind of PNG. It exists because ImageIO is several times slower, and applies colour
 * conversions that would make equal pixels differ.
 */
final class PngDecoder {
  /** Deflate cannot expand data by more than this. */
  private static final int GREATEST_EXPANSION = 1032;

  /** Which pixels a pass over the image holds. */
  private record Pass(int left, int top, int stepX, int stepY) {}

  private static final List<Pass> WHOLE = List.of(new Pass(0, 0, 1, 1));
  private static final List<Pass> ADAM7 =
      List.of(
          new Pass(0, 0, 8, 8),
          new Pass(4, 0, 8, 8),
          new Pass(0, 4, 4, 8),
          new Pass(2, 0, 4, 4),
          new Pass(0, 2, 2, 4),
          new Pass(1, 0, 2, 2),
          new Pass(0, 1, 1, 2));

  private final PngFile file;
  private final Map<String, List<ByteBuffer>> chunks;
  private final Iterator<ByteBuffer> data;
  private final Inflater inflater;

  private PngDecoder(PngFile file, Inflater inflater) {
    this.file = file;
    this.chunks = file.chunks();
    this.data = chunks.getOrDefault("IDAT", List.of()).iterator();
    this.inflater = inflater;
  }

  static Pixels decode(PngFile file) {
    Inflater inflater = new Inflater();
    try {
      return new PngDecoder(file, inflater).decode();
    } catch (DataFormatException e) {
      throw new ImageException("its pixel data is damaged (" + e.getMessage() + ")", e);
    } finally {
      inflater.end();
    }
  }

  private Pixels decode() throws DataFormatException {
    long compressed =
        chunks.getOrDefault("IDAT", List.of()).stream().mapToLong(ByteBuffer::remaining).sum();
    if ((long) rowLength(file.width) * file.height > compressed * GREATEST_EXPANSION) {
      throw tooLittleData();
    }
    Pixels pixels = new Pixels(file.width, file.height);
    boolean asBrowsersWrite =
        file.depth == 8 && file.channels() >= 3 && !file.interlaced && !chunks.containsKey("tRNS");
    if (asBrowsersWrite) {
      TrueColourRows rows = new TrueColourRows(pixels, file.channels());
      byte[] row = new byte[1 + rowLength(file.width)];
      for (int y = 0; y < file.height; y++) {
        rows.decode(inflate(row), y);
      }
    } else {
      PngSamples samples = new PngSamples(file, first("PLTE"), first("tRNS"));
      for (Pass pass : file.interlaced ? ADAM7 : WHOLE) {
        decodePass(pass, samples, pixels);
      }
    }
    return pixels;
  }

  private void decodePass(Pass pass, PngSamples samples, Pixels pixels) throws DataFormatException {
    int width = (file.width - pass.left() + pass.stepX() - 1) / pass.stepX();
    int stride = Math.max(1, file.channels() * file.depth / 8);
    byte[] above = new byte[1 + rowLength(width)];
    byte[] row = new byte[above.length];
    for (int y = pass.top(); y < file.height && width > 0; y += pass.stepY()) {
      PngFilters.undo(inflate(row), above, stride);
      for (int x = 0; x < width; x++) {
        pixels.rgba[y * file.width + pass.left() + x * pass.stepX()] = samples.pixel(row, x);
      }
      System.arraycopy(row, 0, above, 0, row.length);
    }
  }

  private int rowLength(int width) {
    return (int) (((long) width * file.channels() * file.depth + 7) / 8);
  }

  private ByteBuffer first(String type) {
    return chunks.getOrDefault(type, List.of(ByteBuffer.allocate(0))).get(0);
  }

  /** Fills {@code row} with the next filter type and the bytes that it applies to. */
  private byte[] inflate(byte[] row) throws DataFormatException {
    int filled = 0;
    while (filled < row.length) {
      int count = inflater.inflate(row, filled, row.length - filled);
      filled += count;
      if (count == 0) {
        if (inflater.finished() || !inflater.needsInput() || !data.hasNext()) {
          throw tooLittleData();
        }
        inflater.setInput(data.next());
      }
    }
    return row;
  }

  private ImageException tooLittleData() {
    return new ImageException(
        "it has too little data for its %s by %s pixels".formatted(file.width, file.height));
  }
}
