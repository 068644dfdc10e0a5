package dev.stagecraft.internal.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes any kind of PNG from samples, straight from the specification and with random filters. */
final class PngWriter {
  private static final String[] ADAM7 = {
    "16462646", "77777777", "56565656", "77777777", "36463646", "77777777", "56565656", "77777777"
  };

  private PngWriter() {}

  /**
   * Returns the file.
   *
   * @param samples by row, column and channel
   * @param extras the chunks before the data, by type
   */
  static byte[] write(
      int[][][] samples,
      int colourType,
      int depth,
      boolean interlaced,
      Map<String, byte[]> extras,
      Random random)
      throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(data)) {
      for (char pass : (interlaced ? "1234567" : "-").toCharArray()) {
        byte[] above = null;
        for (int y = 0; y < samples.length; y++) {
          byte[] row = pack(samples[y], depth, interlaced ? ADAM7[y % 8] : "--------", pass);
          if (row.length > 0) {
            int stride = Math.max(1, samples[0][0].length * depth / 8);
            out.write(
                filter(
                    random.nextInt(5), row, above == null ? new byte[row.length] : above, stride));
            above = row;
          }
        }
      }
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.write(HexFormat.of().parseHex("89504e470d0a1a0a"));
    byte[] modes = {(byte) depth, (byte) colourType, 0, 0, (byte) (interlaced ? 1 : 0)};
    chunk(
        png,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(samples[0].length)
            .putInt(samples.length)
            .put(modes)
            .array());
    new TreeMap<>(extras).forEach((type, content) -> chunk(png, type, content));
    int cut = random.nextInt(data.size());
    chunk(png, "IDAT", Arrays.copyOf(data.toByteArray(), cut));
    chunk(png, "IDAT", Arrays.copyOfRange(data.toByteArray(), cut, data.size()));
    chunk(png, "IEND", new byte[0]);
    return png.toByteArray();
  }

  /** Returns an RGBA file of pixels given as 0xRRGGBBAA. */
  static byte[] rgba(int[]... rows) throws IOException {
    int[][][] samples =
        Arrays.stream(rows)
            .map(
                row ->
                    Arrays.stream(row)
                        .mapToObj(
                            p -> new int[] {p >>> 24, (p >> 16) & 255, (p >> 8) & 255, p & 255})
                        .toArray(int[][]::new))
            .toArray(int[][][]::new);
    return write(samples, 6, 8, false, Map.of(), new Random(1));
  }

  private static byte[] pack(int[][] pixels, int depth, String passes, char pass) {
    StringBuilder bits = new StringBuilder();
    for (int x = 0; x < pixels.length; x++) {
      if (passes.charAt(x % 8) == pass) {
        Arrays.stream(pixels[x])
            .forEach(
                sample -> bits.append(Integer.toBinaryString(sample | (1 << depth)).substring(1)));
      }
    }
    byte[] row = new byte[(bits.length() + 7) / 8];
    bits.append("0000000");
    for (int i = 0; i < row.length; i++) {
      row[i] = (byte) Integer.parseInt(bits, 8 * i, 8 * i + 8, 2);
    }
    return row;
  }

  private static byte[] filter(int type, byte[] row, byte[] above, int stride) {
    byte[] filtered = new byte[1 + row.length];
    filtered[0] = (byte) type;
    for (int i = 0; i < row.length; i++) {
      int a = i < stride ? 0 : row[i - stride] & 255;
      int b = above[i] & 255;
      int c = i < stride ? 0 : above[i - stride] & 255;
      int nearest =
          Stream.of(a, b, c)
              .min(Comparator.comparingInt(value -> Math.abs(a + b - c - value)))
              .orElseThrow();
      filtered[1 + i] = (byte) (row[i] - new int[] {0, a, b, (a + b) / 2, nearest}[type]);
    }
    return filtered;
  }

  private static void chunk(ByteArrayOutputStream png, String type, byte[] content) {
    CRC32 checksum = new CRC32();
    checksum.update(type.getBytes(UTF_8));
    checksum.update(content);
    png.writeBytes(
        ByteBuffer.allocate(12 + content.length)
            .putInt(content.length)
            .put(type.getBytes(UTF_8))
            .put(content)
            .putInt((int) checksum.getValue())
            .array());
  }
}
