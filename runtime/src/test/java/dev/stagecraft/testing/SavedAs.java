package dev.stagecraft.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/** The ways in which Windows and editors save a text. */
public enum SavedAs {
  PLAIN(text -> text.getBytes(UTF_8)),
  BYTE_ORDER_MARK_AND_CRLF(text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8)),
  POWERSHELL_UTF_16(
      text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE)),
  UTF_16_WITHOUT_MARK(text -> text.getBytes(StandardCharsets.UTF_16BE));

  private final Function<String, byte[]> encoder;

  SavedAs(Function<String, byte[]> encoder) {
    this.encoder = encoder;
  }

  /** Writes the file and returns it. */
  public Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.write(file, encoder.apply(text));
  }
}
