package dev.stagecraft.internal.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Draws a difference. Its few colours fit a palette, which leaves a quarter as much to compress.
 */
final class DiffPicture {
  /** The palette is the greys, but the picture has no dark ones, so two are replaced. */
  private static final byte RED = 0;

  private static final byte YELLOW = 1;
  private static final int TENTH_OF_256 = 26;

  private DiffPicture() {}

  static byte[] draw(RowWindow baseline, BitSet red, BitSet yellow) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.writeBytes(PngFile.signature());
    ByteBuffer header = ByteBuffer.allocate(13).putInt(baseline.width).putInt(baseline.height);
    writeChunk(png, "IHDR", header.put((byte) 8).put((byte) PngFile.PALETTE).array());
    writeChunk(png, "PLTE", palette());
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      byte[] row = new byte[1 + baseline.width];
      byte[] buffer = new byte[1 << 16];
      for (int y = 0; y < baseline.height; y++) {
        int start = y * baseline.width;
        fade(baseline.moveTo(y), row);
        paint(row, red.get(start, start + baseline.width), RED);
        paint(row, yellow.get(start, start + baseline.width), YELLOW);
        deflater.setInput(row);
        while (!deflater.needsInput()) {
          writeData(png, buffer, deflater.deflate(buffer));
        }
      }
      deflater.finish();
      while (!deflater.finished()) {
        writeData(png, buffer, deflater.deflate(buffer));
      }
    } finally {
      deflater.end();
    }
    writeChunk(png, "IEND", new byte[0]);
    return png.toByteArray();
  }

  /** In integers, as no count depends on it: a tenth of each pixel's darkness, on white. */
  private static void fade(int[] pixels, byte[] row) {
    for (int x = 0; x < pixels.length; x++) {
      int inverse = ~pixels[x];
      int darkness =
          77 * (inverse >>> 24) + 150 * ((inverse >>> 16) & 0xFF) + 29 * ((inverse >>> 8) & 0xFF);
      int alpha = pixels[x] & 0xFF;
      row[1 + x] = (byte) (255 - ((darkness * alpha * TENTH_OF_256 + (1 << 23)) >>> 24));
    }
  }

  private static void paint(byte[] row, BitSet pixels, byte colour) {
    for (int index = pixels.nextSetBit(0); index >= 0; index = pixels.nextSetBit(index + 1)) {
      row[1 + index] = colour;
    }
  }

  private static byte[] palette() {
    ByteBuffer palette =
        ByteBuffer.allocate(3 * 256).put(HexFormat.of().parseHex("ff0000" + "ffff00"));
    for (int grey = YELLOW + 1; grey < 256; grey++) {
      palette.put((byte) grey).put((byte) grey).put((byte) grey);
    }
    return palette.array();
  }

  private static void writeData(ByteArrayOutputStream png, byte[] buffer, int length) {
    if (length > 0) {
      writeChunk(png, "IDAT", Arrays.copyOf(buffer, length));
    }
  }

  private static void writeChunk(ByteArrayOutputStream png, String type, byte[] content) {
    ByteBuffer chunk =
        ByteBuffer.allocate(12 + content.length)
            .putInt(content.length)
            .put(type.getBytes(UTF_8))
            .put(content);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + content.length);
    png.writeBytes(chunk.putInt((int) checksum.getValue()).array());
  }
}
