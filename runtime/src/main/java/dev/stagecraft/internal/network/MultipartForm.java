package dev.stagecraft.internal.network;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code multipart/form-data} body. */
public record MultipartForm(String boundary, List<FormPart> parts) {
  static final String TYPE = "multipart/form-data";
  private static final Pattern DISPOSITION = Pattern.compile("(?im)^content-disposition:.*");

  /**
   * A field or a file.
   *
   * @param headers its header lines, a character for each byte
   * @param content its content, a character for each byte
   */
  public record FormPart(String headers, String content) {
    public String name() {
      return disposition("name");
    }

    /** Empty for a field, and for a file input in which nothing was chosen. */
    public String fileName() {
      return disposition("filename");
    }

    String text() {
      return new String(content.getBytes(ISO_8859_1), UTF_8);
    }

    public FormPart withContent(byte[] bytes) {
      return new FormPart(headers, new String(bytes, ISO_8859_1));
    }

    private String disposition(String parameter) {
      Matcher line = DISPOSITION.matcher(new String(headers.getBytes(ISO_8859_1), UTF_8));
      return line.find()
          ? HttpHeaders.parameter(line.group(), parameter).orElse("").replace("%22", "\"")
          : "";
    }
  }

  /** Returns the form, or nothing if the body is not a whole one. */
  public static Optional<MultipartForm> parse(String contentType, byte[] body) {
    String boundary = HttpHeaders.parameter(contentType, "boundary").orElse("");
    if (!HttpHeaders.isType(contentType, TYPE) || boundary.isEmpty()) {
      return Optional.empty();
    }
    String[] pieces =
        ("\r\n" + new String(body, ISO_8859_1)).split(Pattern.quote("\r\n--" + boundary), -1);
    List<FormPart> parts = new ArrayList<>();
    for (int i = 1; i < pieces.length; i++) {
      int blankLine = pieces[i].indexOf("\r\n\r\n");
      if (pieces[i].startsWith("--")) {
        return Optional.of(new MultipartForm(boundary, parts));
      } else if (blankLine < 0) {
        break;
      }
      parts.add(
          new FormPart(
              pieces[i].substring(0, blankLine).trim(), pieces[i].substring(blankLine + 4)));
    }
    return Optional.empty();
  }

  Optional<String> field(String name) {
    return parts.stream().filter(part -> part.name().equals(name)).findFirst().map(FormPart::text);
  }

  public byte[] toBytes() {
    return parts.stream()
        .map(
            part ->
                "--" + boundary + "\r\n" + part.headers() + "\r\n\r\n" + part.content() + "\r\n")
        .collect(joining("", "", "--" + boundary + "--\r\n"))
        .getBytes(ISO_8859_1);
  }
}
