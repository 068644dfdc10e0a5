package dev.stagecraft.internal.image;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a PNG or JPEG file whose header is sound. A small image is decoded once and kept; a
 * large one is decoded row by row each time that it is read.
 */
public final class EncodedImage {
  /** Each worker may keep three images, and a pixel takes four bytes. */
  private static final long MOST_PIXELS_KEPT =
      Math.min(Runtime.getRuntime().maxMemory() / 128, 10_000_000);

  private record Decoder(ImageSize size, Supplier<RowReader> rows) {}

  private final byte[] bytes;
  private final Function<ImageException, RuntimeException> toFailure;
  private final Decoder decoder;
  private @Nullable List<int[]> keptRows;

  /**
   * Checks the signature and the size.
   *
   * @param toFailure makes the exception, now or on decoding, that says whose image is bad
   */
  public EncodedImage(byte[] bytes, Function<ImageException, RuntimeException> toFailure) {
    this.bytes = bytes;
    this.toFailure = toFailure;
    this.decoder = guarded(() -> decoderOf(bytes));
  }

  /** Returns "png" or "jpg" if the bytes start as such a file does. */
  public static Optional<String> extensionOf(byte[] bytes) {
    if (PngFile.hasSignature(bytes)) {
      return Optional.of("png");
    }
    return JpegDecoder.hasSignature(bytes) ? Optional.of("jpg") : Optional.empty();
  }

  public byte[] bytes() {
    return bytes;
  }

  ImageSize size() {
    return decoder.size();
  }

  /** Decodes the image now, if it is small enough to keep. */
  void prepare() {
    if (keptRows == null && size().area() <= MOST_PIXELS_KEPT) {
      try (RowReader rows = rows()) {
        keptRows = Stream.generate(rows::next).limit(size().height()).toList();
      }
    }
  }

  RowReader rows() {
    if (keptRows != null) {
      return keptRows.iterator()::next;
    }
    RowReader rows = guarded(decoder.rows());
    return new RowReader() {
      @Override
      public int[] next() {
        return guarded(rows::next);
      }

      @Override
      public void close() {
        rows.close();
      }
    };
  }

  private <T> T guarded(Supplier<T> step) {
    try {
      return step.get();
    } catch (ImageException e) {
      throw toFailure.apply(e);
    }
  }

  private static Decoder decoderOf(byte[] bytes) {
    if (PngFile.hasSignature(bytes)) {
      PngFile file = new PngFile(bytes);
      return new Decoder(new ImageSize(file.width, file.height), () -> new PngDecoder(file));
    }
    if (JpegDecoder.hasSignature(bytes)) {
      ImageSize size = JpegDecoder.sizeOf(bytes);
      return new Decoder(size, () -> new JpegDecoder(bytes, size));
    }
    if (bytes.length == 0) {
      throw new ImageException("it is empty");
    }
    boolean mangled =
        new String(bytes, 0, Math.min(8, bytes.length), StandardCharsets.ISO_8859_1)
            .contains("PNG");
    throw new ImageException(
        mangled
            ? "it is a PNG that was converted as text (mark *.png as binary in .gitattributes)"
            : "it is neither a PNG nor a JPEG");
  }
}
