package dev.stagecraft.internal.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stagecraft.internal.text.Urls;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Selects URLs by a glob or a regular expression.
 *
 * @param text the pattern as it was written
 * @param regex what a matching URL contains; from a glob, it is valid in JavaScript too
 * @param glob whether it was written as a glob
 */
public record UrlPattern(String text, Pattern regex, boolean glob) {
  private static final String ANY_ORIGIN = "[a-z]+://[^/]+";

  public static UrlPattern of(Pattern regex) {
    return new UrlPattern(regex.pattern(), regex, false);
  }

  /**
   * Reads a glob, which is relative to {@code baseUrl} unless it has a scheme or starts with a
   * star.
   */
  public static UrlPattern of(String glob, @Nullable String baseUrl) {
    if (glob.isBlank()) {
      throw new IllegalArgumentException(
          "A URL pattern cannot be empty; \"**\" matches every URL.");
    }
    String regex;
    if (glob.startsWith("*") || Urls.withoutQuery(glob).contains("://")) {
      regex = toRegex(normalize(glob));
    } else if (baseUrl != null) {
      regex = toRegex(normalize(Urls.resolve(baseUrl, glob)));
    } else if (glob.startsWith("/")) {
      regex = ANY_ORIGIN + toRegex(glob);
    } else {
      throw new IllegalArgumentException(
          "The URL pattern \"%s\" is relative, but baseURL is not set. Start it with \"/\" or \"**/\"."
              .formatted(glob));
    }
    String query = glob.contains("?") ? "" : "(\\?.*)?";
    return new UrlPattern(glob, Pattern.compile("^" + regex + query + "(#.*)?$"), true);
  }

  public boolean matches(String url) {
    return regex.matcher(url).find();
  }

  /** Writes the origin as a browser does, unless wildcards stand in for where it ends. */
  private static String normalize(String glob) {
    return Urls.origin(glob)
        .filter(origin -> !origin.contains("**"))
        .map(origin -> origin + Urls.afterOrigin(glob))
        .orElse(glob);
  }

  private static String toRegex(String glob) {
    StringBuilder regex = new StringBuilder();
    Matcher tokens = Pattern.compile("(?s)/\\*\\*/|\\*\\*+|\\\\.|.").matcher(glob);
    boolean inChoice = false;
    boolean inQuery = false;
    while (tokens.find()) {
      String token = tokens.group();
      inQuery |= token.equals("?");
      if (token.equals(inChoice ? "}" : "{")) {
        regex.append(inChoice ? ")" : "(");
        inChoice = !inChoice;
      } else if (token.equals("{") || token.equals("}")) {
        throw unbalanced(glob);
      } else if (inChoice && token.equals(",")) {
        regex.append('|');
      } else {
        regex.append(tokenToRegex(token, inQuery));
      }
    }
    if (inChoice) {
      throw unbalanced(glob);
    }
    return regex.toString();
  }

  /** A wildcard in the path stops at the query, whose values may look like paths. */
  private static String tokenToRegex(String token, boolean inQuery) {
    if (token.equals("/**/")) {
      return "/([^?]*/)?";
    }
    if (token.startsWith("*")) {
      return inQuery ? ".*" : token.equals("*") ? "[^/?]*" : "[^?]*";
    }
    String literal = token.length() > 1 && token.startsWith("\\") ? token.substring(1) : token;
    String escaped = literal.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0");
    if (literal.matches("[!-~&&[^\"<>`'{}^|]]")) {
      return escaped;
    }
    // Browsers differ in which of the other characters they percent-encode.
    return "("
        + escaped
        + "|"
        + HexFormat.of().withPrefix("%").withUpperCase().formatHex(literal.getBytes(UTF_8))
        + ")";
  }

  private static IllegalArgumentException unbalanced(String glob) {
    return new IllegalArgumentException(
        "The braces in the URL pattern \"%s\" are nested or do not pair up. Write \\{ or \\} for a brace itself."
            .formatted(glob));
  }
}
