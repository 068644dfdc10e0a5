package dev.stagecraft.expect;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Makes and reads small images. */
final class Pictures {
  private Pictures() {}

  /** A white image of 10 by 10 pixels with {@code dots} black ones, none touching another. */
  static byte[] dotted(int dots, String format) {
    BufferedImage image = new BufferedImage(10, 10, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 100).forEach(i -> image.setRGB(i % 10, i / 10, 0xFFFFFF));
    IntStream.range(0, dots).forEach(i -> image.setRGB(2 * i, 4, 0));
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      ImageIO.write(image, format, out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] dotted(int dots) {
    return dotted(dots, "png");
  }

  static BufferedImage read(Path file) {
    try {
      return ImageIO.read(file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
