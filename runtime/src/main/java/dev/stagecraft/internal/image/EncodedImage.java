package dev.stagecraft.internal.image;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bytes of a PNG or JPEG file whose header is sound. It is decoded when first needed. */
public final class EncodedImage {
  private final byte[] bytes;
  private final Supplier<Pixels> decoder;
  private final Function<ImageException, RuntimeException> blame;
  private @Nullable Pixels pixels;

  /**
   * Checks the signature and the size.
   *
   * @param blame makes the exception, now or on decoding, that says whose image is bad
   */
  public EncodedImage(byte[] bytes, Function<ImageException, RuntimeException> blame) {
    this.bytes = bytes;
    this.blame = blame;
    this.decoder = blaming(() -> decoderOf(bytes));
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

  Pixels pixels() {
    if (pixels == null) {
      pixels = blaming(decoder);
    }
    return pixels;
  }

  private <T> T blaming(Supplier<T> step) {
    try {
      return step.get();
    } catch (ImageException e) {
      throw blame.apply(e);
    }
  }

  private static Supplier<Pixels> decoderOf(byte[] bytes) {
    if (PngFile.hasSignature(bytes)) {
      PngFile file = new PngFile(bytes);
      return () -> PngDecoder.decode(file);
    }
    if (JpegDecoder.hasSignature(bytes)) {
      JpegDecoder.checkHeader(bytes);
      return () -> JpegDecoder.decode(bytes);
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
