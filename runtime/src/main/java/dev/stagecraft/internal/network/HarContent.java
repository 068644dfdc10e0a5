package dev.stagecraft.internal.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.io.TextFiles;
import dev.stagecraft.internal.json.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** Turns a HAR's {@code content} and {@code postData} back into the bytes that were sent. */
final class HarContent {
  private static final int MEGABYTE = 1 << 20;

  /**
   * Playwright copies a body about ten times on its way to the browser, and Chromium takes no
   * message over 100 MB.
   */
  private static final int LARGEST_BODY =
      (int) Math.min(64, Math.round((double) Runtime.getRuntime().maxMemory() / 16 / MEGABYTE))
          * MEGABYTE;

  /** A text of this length is too long for a body, even as Base64. */
  static final int LONGEST_TEXT = LARGEST_BODY / 3 * 4 + 1024;

  /** Firefox's developer tools keep no more characters of a body, unless told to. */
  private static final int FIREFOX_LIMIT = MEGABYTE;

  private static final Pattern READ_BY_CHARSET = Pattern.compile("(?i)text/|[^;]*(xml|script)");

  /** A body that cannot be replayed. The message continues a sentence that names the entry. */
  static final class UnavailableBodyException extends Exception {
    private static final long serialVersionUID = 1L;

    UnavailableBodyException(String message) {
      super(message, null, false, false);
    }
  }

  private final Path folder;
  private final boolean ours;

  /**
   * Reads the contents of one HAR.
   *
   * @param folder where its attached files are
   * @param ours whether we wrote it, so that a text is the body's bytes read as UTF-8
   */
  HarContent(Path folder, boolean ours) {
    this.folder = folder;
    this.ours = ours;
  }

  /** A body over the limit is cut, and so matches no request. */
  String requestText(JsonElement postData) {
    return isText(postData) ? text(postData) : new String(bytes(postData), UTF_8);
  }

  /** Returns the body, and corrects the charset in {@code headers} if the body needs another. */
  byte[] responseBody(JsonElement response, Map<String, String> headers)
      throws UnavailableBodyException {
    JsonElement content = HarEntryParser.member(response, "content");
    requireWhole(content, headers);
    byte[] body = isText(content) ? encode(text(content), headers) : bytes(content);
    if (body.length <= LARGEST_BODY && !isText(content) && !ours) {
      body = decompress(body, headers);
      if (Json.text(content, "_file").isPresent()) {
        body = encodeIfDecoded(body, headers);
      }
    }
    if (body.length > LARGEST_BODY || text(content).length() >= LONGEST_TEXT) {
      throw new UnavailableBodyException(
          "has a body over the limit of %s MB, which is a sixteenth of the heap and 64 MB at most. Raise -Xmx in argLine, or leave this URL to a server."
              .formatted(LARGEST_BODY / MEGABYTE));
    }
    return body;
  }

  private static void requireWhole(JsonElement content, Map<String, String> headers)
      throws UnavailableBodyException {
    long size = number(Json.text(content, "size").orElse(""));
    if (size < 0 && Json.text(content, "text").isEmpty()) {
      size = number(headers.getOrDefault("content-length", ""));
    }
    int length = text(content).length();
    if (size > 0 && length == 0 && Json.text(content, "_file").isEmpty()) {
      throw new UnavailableBodyException(
          "was exported without content: its body had %s bytes. Export the HAR with content, or record it with -DupdateSnapshots."
              .formatted(size));
    }
    if (length == FIREFOX_LIMIT
        && size > (isText(content) ? text(content).getBytes(UTF_8).length : length)) {
      throw new UnavailableBodyException(
          "was exported with only the start of its %s bytes. In Firefox, set devtools.netmonitor.responseBodyLimit to 0 and export it again."
              .formatted(size));
    }
  }

  private static long number(String text) {
    return text.matches("\\d{1,18}") ? Long.parseLong(text) : -1;
  }

  private static String text(JsonElement content) {
    return Json.text(content, "text").orElse("");
  }

  private static boolean isText(JsonElement content) {
    return Json.text(content, "_file").isEmpty()
        && !Json.text(content, "encoding").orElse("").equalsIgnoreCase("base64");
  }

  private byte[] bytes(JsonElement content) {
    Optional<String> attached = Json.text(content, "_file");
    if (attached.isEmpty()) {
      return text(content).length() >= LONGEST_TEXT
          ? new byte[0]
          : Base64.getMimeDecoder().decode(text(content).replace('-', '+').replace('_', '/'));
    }
    Path file = folder.resolve(attached.get()).normalize();
    if (!file.startsWith(folder.normalize())) {
      throw new IllegalArgumentException(
          "its body, " + attached.get() + ", lies outside the HAR's folder.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(LARGEST_BODY + 1);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "its body cannot be read from " + file + ": " + IoFailures.describe(e) + ".", e);
    }
  }

  /** A HAR's text is decoded already, so it is encoded again as the header says. */
  private byte[] encode(String text, Map<String, String> headers) {
    if (ours) {
      return text.getBytes(UTF_8);
    }
    String type = headers.getOrDefault("content-type", "");
    Optional<Charset> declared = charsetOf(type);
    Optional<Charset> able =
        declared.filter(
            charset ->
                charset.equals(UTF_8)
                    || (charset.canEncode() && charset.newEncoder().canEncode(text)));
    boolean ascii = text.chars().allMatch(character -> character < 0x80);
    // Without a charset in the header, the browser would believe the text's own declaration.
    if (able.isEmpty()
        && !ascii
        && (declared.isPresent() || READ_BY_CHARSET.matcher(type).lookingAt())) {
      headers.put(
          "content-type", type.replaceAll("(?i);\\s*charset=[^;]*", "") + "; charset=utf-8");
    }
    return text.getBytes(able.orElse(UTF_8));
  }

  /** Playwright attaches a text as Chromium gives it: decoded, and then written as UTF-8. */
  private byte[] encodeIfDecoded(byte[] body, Map<String, String> headers) {
    return charsetOf(headers.getOrDefault("content-type", ""))
        .filter(charset -> !charset.equals(UTF_8))
        .flatMap(charset -> TextFiles.tryUtf8(body))
        .filter(text -> text.length() < body.length)
        .map(text -> encode(text, headers))
        .orElse(body);
  }

  /** Returns the charset that a browser reads a content type's label as. */
  static Optional<Charset> charsetOf(String contentType) {
    try {
      return HttpHeaders.parameter(contentType, "charset")
          .map(Charset::forName)
          .map(
              charset ->
                  charset.name().matches("ISO-8859-1|US-ASCII")
                      ? Charset.forName("windows-1252")
                      : charset);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Against the specification, some proxies store a body as it was compressed. */
  private static byte[] decompress(byte[] body, Map<String, String> headers) {
    String encoding = headers.getOrDefault("content-encoding", "").toLowerCase(Locale.ROOT);
    if (!encoding.contains("gzip") && !encoding.equals("deflate")) {
      return body;
    }
    InputStream stored = new ByteArrayInputStream(body);
    try (InputStream in =
        encoding.equals("deflate")
            ? new InflaterInputStream(stored)
            : new GZIPInputStream(stored)) {
      return in.readNBytes(LARGEST_BODY + 1);
    } catch (IOException e) {
      return body; // It was stored decompressed.
    }
  }
}
