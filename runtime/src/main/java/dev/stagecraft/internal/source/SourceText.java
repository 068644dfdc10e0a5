package dev.stagecraft.internal.source;

import dev.stagecraft.internal.io.TextFiles;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/**
 * A source file's text, which gives the same bytes when it is encoded again.
 *
 * @param mark the byte-order mark, or nothing
 * @param charset ISO-8859-1 stands for any legacy encoding, as it keeps each byte
 */
public record SourceText(String mark, String text, Charset charset) {
  private static final String MARK = "\uFEFF";

  public static SourceText of(byte[] bytes) {
    Charset charset =
        Stream.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)
            .filter(wide -> bytes.length >= 2 && new String(bytes, 0, 2, wide).equals(MARK))
            .findFirst()
            .orElse(
                TextFiles.tryUtf8(bytes).isPresent()
                    ? StandardCharsets.UTF_8
                    : StandardCharsets.ISO_8859_1);
    String all = new String(bytes, charset);
    String mark = all.startsWith(MARK) ? MARK : "";
    return new SourceText(mark, all.substring(mark.length()), charset);
  }

  /** Encodes an edited text as the file was. */
  public byte[] encode(String edited) {
    return (mark + edited).getBytes(charset);
  }
}
