package dev.stagecraft.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes URLs apart as text: browsers allow characters that {@link java.net.URI} refuses. */
public final class Urls {
  private static final Pattern ORIGIN =
      Pattern.compile("([A-Za-z][A-Za-z0-9+.-]*://)(?:[^/?#]*@)?([^/?#]+)");
  private static final Pattern DEFAULT_PORT =
      Pattern.compile("((?:http|ws)://.*):80|((?:https|wss)://.*):443");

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
    for (String field : encoded.split("&", -1)) {
      String[] parts = field.split("=", 2);
      if (!field.isEmpty()) {
        fields.putIfAbsent(decode(parts[0]), parts.length == 2 ? decode(parts[1]) : "");
      }
    }
    return Collections.unmodifiableMap(fields);
  }

  /** A percent sign that starts no escape stands for itself, as in a browser. */
  private static String decode(String text) {
    return URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
  }

  /** Resolves a link against the absolute URL of the place where it stands. */
  public static String resolve(String base, String link) {
    String origin = origin(base).orElse("");
    if (link.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:.*")) {
      return link;
    }
    if (link.startsWith("//")) {
      return origin.substring(0, origin.indexOf(':') + 1) + link;
    }
    if (link.startsWith("/")) {
      return origin + link;
    }
    String path = withoutQuery(afterOrigin(base));
    if (link.startsWith("?")) {
      return origin + path + link;
    }
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    String rest = link;
    while (rest.startsWith("./") || rest.startsWith("../")) {
      folder = rest.startsWith("../") ? folder.replaceFirst("[^/]+/$", "") : folder;
      rest = rest.substring(rest.indexOf('/') + 1);
    }
    return origin + folder + rest;
  }
}
