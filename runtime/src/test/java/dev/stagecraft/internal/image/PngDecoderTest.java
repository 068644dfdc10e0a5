package dev.stagecraft.internal.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PngDecoderTest {
  /** Colour type, channels and depth. Browsers' two kinds have their own code, so come up more. */
  private static final int[][] KINDS = {
    {0, 1, 1},
    {0, 1, 2},
    {0, 1, 4},
    {0, 1, 8},
    {0, 1, 16},
    {3, 1, 1},
    {3, 1, 2},
    {3, 1, 4},
    {3, 1, 8},
    {4, 2, 8},
    {4, 2, 16},
    {2, 3, 16},
    {6, 4, 16},
    {2, 3, 8},
    {2, 3, 8},
    {2, 3, 8},
    {2, 3, 8},
    {6, 4, 8},
    {6, 4, 8},
    {6, 4, 8}
  };

  /** A file and the pixels that it holds. */
  private record Sample(byte[] png, int[] rgba) {}

  @Property(seed = "1", tries = 600)
  void everyKindOfPngDecodesToItsPixels(@ForAll Random random) throws IOException {
    Sample sample = sample(random);

    assertThat(decode(sample.png())).isEqualTo(sample.rgba());
  }

  @Property(seed = "2", tries = 600)
  void damageGivesAnImageExceptionOrAnImageButNeverACrash(@ForAll Random random)
      throws IOException {
    ByteBuffer png = ByteBuffer.wrap(sample(random).png());
    List<Integer> chunks =
        Stream.iterate(8, at -> at < png.limit(), at -> at + 12 + png.getInt(at)).toList();
    int chunk = chunks.get(random.nextInt(chunks.size()));
    int length = png.getInt(chunk);
    png.put(chunk + 4 + random.nextInt(4 + length), (byte) random.nextInt());
    // With a checksum to match, so that the damage gets past it.
    CRC32 checksum = new CRC32();
    checksum.update(png.array(), chunk + 4, 4 + length);
    png.putInt(chunk + 8 + length, (int) checksum.getValue());

    Throwable thrown = org.assertj.core.api.Assertions.catchThrowable(() -> decode(png.array()));

    assertThat(thrown == null || thrown instanceof ImageException).as("%s", thrown).isTrue();
  }

  private static int[] decode(byte[] png) {
    EncodedImage image = new EncodedImage(png, e -> e);
    try (RowReader rows = image.rows()) {
      return Stream.generate(rows::next)
          .limit(image.size().height())
          .flatMapToInt(Arrays::stream)
          .toArray();
    }
  }

  private static Sample sample(Random random) throws IOException {
    int[] kind = KINDS[random.nextInt(KINDS.length)];
    int depth = kind[2];
    // Few colours, and rows that repeat, as in a screenshot.
    int[][] colours =
        Stream.generate(() -> random.ints(kind[1], 0, 1 << depth).toArray())
            .limit(1 + random.nextInt(6))
            .toArray(int[][]::new);
    int width = 1 + random.nextInt(12);
    int[][][] samples = new int[1 + random.nextInt(12)][][];
    Arrays.setAll(
        samples,
        y ->
            y > 0 && random.nextBoolean()
                ? samples[y - 1]
                : random
                    .ints(width, 0, colours.length)
                    .mapToObj(i -> colours[i])
                    .toArray(int[][]::new));

    Map<String, byte[]> extras = new HashMap<>(Map.of("gAMA", new byte[] {0, 1, 0, 0}));
    Function<int[], int[]> toRgba = pixel -> levels(pixel, depth);
    if (kind[0] == 3) {
      byte[] palette = new byte[3 << depth];
      byte[] alphas = new byte[random.nextInt(1 << depth)];
      random.nextBytes(palette);
      random.nextBytes(alphas);
      extras.putAll(Map.of("PLTE", palette, "tRNS", alphas));
      toRgba =
          p ->
              new int[] {
                palette[3 * p[0]],
                palette[3 * p[0] + 1],
                palette[3 * p[0] + 2],
                p[0] < alphas.length ? alphas[p[0]] : 255
              };
    } else if (kind[0] < 3 && random.nextInt(4) == 0) {
      ByteBuffer key = ByteBuffer.allocate(2 * kind[1]);
      Arrays.stream(colours[0]).forEach(value -> key.putShort((short) value));
      extras.put("tRNS", key.array());
      toRgba = pixel -> Arrays.equals(pixel, colours[0]) ? new int[4] : levels(pixel, depth);
    }
    int[] rgba =
        Arrays.stream(samples)
            .flatMap(Arrays::stream)
            .map(toRgba)
            .mapToInt(c -> Arrays.stream(c).reduce(0, (all, one) -> (all << 8) | (one & 255)))
            .toArray();
    return new Sample(
        PngWriter.write(samples, kind[0], depth, random.nextInt(4) == 0, extras, random), rgba);
  }

  private static int[] levels(int[] pixel, int depth) {
    int[] v =
        Arrays.stream(pixel)
            .map(sample -> (int) Math.round(sample * 255.0 / ((1 << depth) - 1)))
            .toArray();
    int alpha = v.length % 2 == 0 ? v[v.length - 1] : 255;
    return v.length < 3 ? new int[] {v[0], v[0], v[0], alpha} : new int[] {v[0], v[1], v[2], alpha};
  }
}
