package dev.stagecraft.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes URLs apart as text: browsers allow characters that {@link java.net.URI} refuses. */
public final class Urls {
  private static final Pattern ORIGIN =
      Pattern.compile("([A-Za-z][A-Za-z0-9+.-]*://)(?:[^/?#]*@)?([^/?#]+)");
  private static final Pattern DEFAULT_PORT =
      Pattern.compile("((?:http|ws)://.*):80|((?:https|wss)://.*):443");

  private static final Pattern ESCAPE_OR_UNSAFE =
      Pattern.compile("(%\\p{XDigit}{2})|[^\\w.~!$&()*+,;=:@/?-]");

  private Urls() {}

  /** Returns the scheme, host and port of an absolute URL, as a browser writes them. */
  public static Optional<String> origin(String url) {
    Matcher parts = ORIGIN.matcher(url);
    if (!parts.lookingAt()) {
      return Optional.empty();
    }
    String origin = (parts.group(1) + parts.group(2)).toLowerCase(Locale.ROOT);
    return Optional.of(
        DEFAULT_PORT.matcher(origin).matches()
            ? origin.substring(0, origin.lastIndexOf(':'))
            : origin);
  }

  /** Returns what follows the origin, which starts with a slash; a relative URL stays as it is. */
  public static String afterOrigin(String url) {
    Matcher parts = ORIGIN.matcher(url);
    if (!parts.lookingAt()) {
      return url;
    }
    String rest = url.substring(parts.end());
    return rest.startsWith("/") ? rest : "/" + rest;
  }

  /**
   * Spells an absolute URL one way, without its fragment, and in a form that {@link java.net.URI}
   * takes. Browsers, proxies and servers differ in which characters they percent-encode.
   */
  public static String normalize(String url) {
    String rest = afterOrigin(url).replaceFirst("(?s)#.*", "");
    return origin(url).orElse("")
        + ESCAPE_OR_UNSAFE
            .matcher(rest)
            .replaceAll(
                found ->
                    found.group(1) != null
                        ? found.group().toUpperCase(Locale.ROOT)
                        : HexFormat.of()
                            .withPrefix("%")
                            .withUpperCase()
                            .formatHex(found.group().getBytes(UTF_8)));
  }

  public static String withoutQuery(String url) {
    return url.replaceFirst("(?s)[?#].*", "");
  }

  /** Returns the decoded parameters of the URL's query; of two with one name, the first. */
  public static Map<String, String> query(String url) {
    int start = url.indexOf('?');
    return start < 0 ? Map.of() : form(url.substring(start + 1).replaceFirst("#.*", ""));
  }

  /** Returns the decoded fields of a query or a posted form; of two with one name, the first. */
  public static Map<String, String> form(String encoded) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields(encoded).forEach(field -> fields.putIfAbsent(field.getKey(), field.getValue()));
    return Collections.unmodifiableMap(fields);
  }

  /** Returns all the decoded fields of a query or a posted form, in order. */
  public static List<Map.Entry<String, String>> fields(String encoded) {
    return Stream.of(encoded.split("&", -1))
        .filter(field -> !field.isEmpty())
        .map(field -> field.split("=", 2))
        .map(parts -> Map.entry(decode(parts[0]), parts.length == 2 ? decode(parts[1]) : ""))
        .toList();
  }

  /**
   * Decodes a field's name or value. A percent sign that starts no escape stands for itself, as in
   * a browser. What is not UTF-8 is read as windows-1252, in which older pages send their forms.
   */
  public static String decode(String text) {
    String escaped = text.replaceAll("%(?!\\p{XDigit}{2})", "%25");
    String decoded = URLDecoder.decode(escaped, UTF_8);
    return decoded.contains("\uFFFD") && !escaped.toUpperCase(Locale.ROOT).contains("%EF%BF%BD")
        ? URLDecoder.decode(escaped, Charset.forName("windows-1252"))
        : decoded;
  }

  /** Resolves a link against the absolute URL of the place where it stands. */
  public static String resolve(String base, String link) {
    String origin = origin(base).orElse("");
    if (link.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:.*")) {
      return link;
    } else if (link.startsWith("//")) {
      return origin.substring(0, origin.indexOf(':') + 1) + link;
    } else if (link.isEmpty() || link.startsWith("#")) {
      return origin + afterOrigin(base).replaceFirst("(?s)#.*", "") + link;
    }
    String basePath = withoutQuery(afterOrigin(base));
    String linkPath = withoutQuery(link);
    String folder =
        link.startsWith("/") ? "" : basePath.substring(0, basePath.lastIndexOf('/') + 1);
    return origin
        + (linkPath.isEmpty() ? basePath : withoutDotSegments(folder + linkPath))
        + link.substring(linkPath.length());
  }

  private static String withoutDotSegments(String path) {
    Deque<String> kept = new ArrayDeque<>();
    for (String segment : path.replaceFirst("/\\.\\.?$", "$0/").split("/", -1)) {
      if (segment.equals("..") && kept.size() > 1) {
        kept.removeLast();
      } else if (!segment.equals("..") && !segment.equals(".")) {
        kept.add(segment);
      }
    }
    return String.join("/", kept);
  }
}
