package dev.stagecraft.internal.image;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/** Decodes JPEG with the JDK's reader, a band of rows at a time. */
final class JpegDecoder implements RowReader {
  /** The reader starts from the top for each band, so bands are as large as the heap allows. */
  private static final long PIXELS_IN_BAND = Runtime.getRuntime().maxMemory() / 64;

  private final byte[] bytes;
  private final ImageSize size;
  private @Nullable BufferedImage band;
  private int bandTop;
  private int y;

  JpegDecoder(byte[] bytes, ImageSize size) {
    this.bytes = bytes;
    this.size = size;
  }

  @FunctionalInterface
  private interface ReaderCall<T> {
    T with(ImageReader reader) throws IOException;
  }

  static boolean hasSignature(byte[] bytes) {
    return bytes.length > 2
        && bytes[0] == (byte) 0xFF
        && bytes[1] == (byte) 0xD8
        && bytes[2] == (byte) 0xFF;
  }

  static ImageSize sizeOf(byte[] bytes) {
    return read(bytes, reader -> ImageSize.checked(reader.getWidth(0), reader.getHeight(0)));
  }

  @Override
  public int[] next() {
    if (band == null || y == bandTop + band.getHeight()) {
      bandTop = y;
      band = read(bytes, this::readBand);
    }
    int[] row = new int[size.width()];
    if (band.getRaster().getNumBands() == 1) {
      // getRGB would take grey for linear light, and brighten it.
      band.getRaster().getSamples(0, y - bandTop, row.length, 1, 0, row);
      Arrays.setAll(row, x -> (row[x] * 0x01010100) | 0xFF);
    } else {
      band.getRGB(0, y - bandTop, row.length, 1, row, 0, row.length);
      Arrays.setAll(row, x -> Integer.rotateLeft(row[x], 8));
    }
    y++;
    return row;
  }

  private BufferedImage readBand(ImageReader reader) throws IOException {
    int rows = (int) Math.min(size.height() - bandTop, 1 + PIXELS_IN_BAND / size.width());
    ImageReadParam region = reader.getDefaultReadParam();
    region.setSourceRegion(new Rectangle(0, bandTop, size.width(), rows));
    return reader.read(0, region);
  }

  private static <T> T read(byte[] bytes, ReaderCall<T> call) {
    ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    try (ImageInputStream input =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(input);
      T result = call.with(reader);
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
