package dev.stagecraft.internal.network;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.text.Texts;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The rules for headers. A browser never answers a route that is given a header that breaks them.
 */
public final class HttpHeaders {
  private static final Pattern NAME = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");
  private static final Pattern PARAMETER =
      Pattern.compile(";\\s*([\\w*-]+)\\s*=\\s*(?:\"([^\"]*)\"|([^;\\s]*))");

  /** Browsers accept these several times with one value, but not as a list. */
  private static final Set<String> SINGLE_VALUED = Set.of("location", "content-disposition");

  private HttpHeaders() {}

  static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }

  /** Returns the name in lower case. */
  public static String checkedName(String name) {
    if (!isName(name)) {
      throw new IllegalArgumentException(
          "\"%s\" cannot be the name of a header. Use letters, digits and hyphens."
              .formatted(Texts.oneLine(name)));
    }
    return name.toLowerCase(Locale.ROOT);
  }

  /**
   * Joins the values of a repeated header, given one to a line. Cookies stay on their lines, from
   * which Playwright makes a header each.
   */
  public static String combine(String name, String lines) {
    Stream<String> values =
        lines.replace('\0', ' ').lines().map(String::strip).filter(value -> !value.isEmpty());
    return (SINGLE_VALUED.contains(name) ? values.distinct() : values)
        .collect(joining(name.equals("set-cookie") ? "\n" : ", "));
  }

  /** Returns a parameter of a header's value, such as the {@code charset} of a content type. */
  static Optional<String> parameter(String value, String name) {
    return PARAMETER
        .matcher(value)
        .results()
        .filter(found -> found.group(1).equalsIgnoreCase(name))
        .map(found -> found.group(2) == null ? found.group(3) : found.group(2))
        .findFirst();
  }

  /** Whether a content type is {@code mediaType}, whatever its parameters. */
  static boolean isType(String contentType, String mediaType) {
    return contentType.replaceFirst("(?s);.*", "").strip().equalsIgnoreCase(mediaType);
  }
}
