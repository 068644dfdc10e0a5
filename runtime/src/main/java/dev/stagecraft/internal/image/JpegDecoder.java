package dev.stagecraft.internal.image;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes JPEG with the JDK's reader. */
final class JpegDecoder {
  private JpegDecoder() {}

  @FunctionalInterface
  private interface Reading<T> {
    T with(ImageReader reader) throws IOException;
  }

  static boolean hasSignature(byte[] bytes) {
    return bytes.length > 2
        && bytes[0] == (byte) 0xFF
        && bytes[1] == (byte) 0xD8
        && bytes[2] == (byte) 0xFF;
  }

  static void checkHeader(byte[] bytes) {
    int[] size = read(bytes, reader -> new int[] {reader.getWidth(0), reader.getHeight(0)});
    Pixels.checkSize(size[0], size[1]);
  }

  static Pixels decode(byte[] bytes) {
    BufferedImage image = read(bytes, reader -> reader.read(0));
    Pixels pixels = new Pixels(image.getWidth(), image.getHeight());
    if (image.getRaster().getNumBands() == 1) {
      // getRGB would take grey for linear light, and brighten it.
      image.getRaster().getSamples(0, 0, pixels.width, pixels.height, 0, pixels.rgba);
      Arrays.setAll(pixels.rgba, i -> (pixels.rgba[i] * 0x01010100) | 0xFF);
    } else {
      image.getRGB(0, 0, pixels.width, pixels.height, pixels.rgba, 0, pixels.width);
      Arrays.setAll(pixels.rgba, i -> Integer.rotateLeft(pixels.rgba[i], 8));
    }
    return pixels;
  }

  private static <T> T read(byte[] bytes, Reading<T> reading) {
    ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    try (ImageInputStream input =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(input);
      T result = reading.with(reader);
      // The reader fills a file that was cut short with grey, and only warns.
      if (warnings.stream()
          .anyMatch(warning -> warning.contains("Truncated") || warning.contains("remature end"))) {
        throw new ImageException("it ends too early");
      }
      return result;
    } catch (IOException | IllegalArgumentException e) {
      throw new ImageException("it is a damaged JPEG (" + e.getMessage() + ")", e);
    } finally {
      reader.dispose();
    }
  }
}
