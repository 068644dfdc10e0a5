package dev.stagecraft.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decodes text as editors save it: UTF-8, or whatever a byte-order mark or its zero bytes say. */
public final class TextFiles {
  private TextFiles() {}

  /**
   * Returns the file's text without a byte-order mark. Line ends stay as they are.
   *
   * @param what the kind of file, for messages, such as "storage state"
   */
  public static String read(Path file, String what) {
    try {
      return decode(Files.readAllBytes(file), "the " + what + " " + file);
    } catch (IOException e) {
      throw unreadable(file, what, e);
    }
  }

  /** Makes something of a text. */
  @FunctionalInterface
  public interface TextParser<T> {
    T parse(Reader text) throws IOException;
  }

  /** Like {@link #read}, for a file that is too long to hold in memory. */
  public static <T> T stream(Path file, String what, TextParser<T> parser) {
    try {
      Charset charset;
      try (InputStream start = Files.newInputStream(file)) {
        charset = charsetOf(start.readNBytes(4));
      }
      try (BufferedReader text = Files.newBufferedReader(file, charset)) {
        text.mark(1);
        if (text.read() != '\uFEFF') {
          text.reset();
        }
        return parser.parse(text);
      } catch (CharacterCodingException e) {
        throw undecodable("the " + what + " " + file, firstFaultyLine(file, charset), charset, e);
      }
    } catch (IOException e) {
      throw unreadable(file, what, e);
    }
  }

  /** Returns the text if the bytes are valid UTF-8. */
  public static Optional<String> tryUtf8(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    return text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(UTF_8), bytes)
        ? Optional.of(text)
        : Optional.empty();
  }

  /** Decodes {@code bytes}, which a message calls {@code source}. */
  public static String decode(byte[] bytes, String source) {
    Charset charset = charsetOf(bytes);
    ByteBuffer input = ByteBuffer.wrap(bytes);
    try {
      String text = charset.newDecoder().decode(input).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      long line = 1 + IntStream.range(0, input.position()).filter(i -> bytes[i] == '\n').count();
      throw undecodable(source, line, charset, e);
    }
  }

  private static long firstFaultyLine(Path file, Charset charset) throws IOException {
    try (Reader text =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset))) {
      long line = 1;
      for (int next = text.read(); next >= 0 && next != '\uFFFD'; next = text.read()) {
        line += next == '\n' ? 1 : 0;
      }
      return line;
    }
  }

  private static UncheckedIOException unreadable(Path file, String what, IOException cause) {
    return new UncheckedIOException(
        "Cannot read the %s %s: %s.".formatted(what, file, IoFailures.describe(cause)), cause);
  }

  private static UncheckedIOException undecodable(
      String source, long line, Charset charset, IOException cause) {
    return new UncheckedIOException(
        "Cannot read %s: line %s is not valid %s. Save the file as UTF-8."
            .formatted(source, line, charset),
        cause);
  }

  private static Charset charsetOf(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    boolean pairs = bytes.length >= 2 && bytes.length % 2 == 0;
    if (startsWith(bytes, 0xFF, 0xFE) || (pairs && bytes[0] != 0 && bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || (pairs && bytes[0] == 0 && bytes[1] != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
  }
}
