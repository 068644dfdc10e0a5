package dev.stagecraft.internal.text;

import java.util.regex.Pattern;

/** Translates the wildcards that settings take. */
public final class Globs {
  private Globs() {}

  /** Returns a regular expression in which {@code *} is any text and {@code ?} any character. */
  public static String toRegex(String glob) {
    return Pattern.quote(glob).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
  }
}
