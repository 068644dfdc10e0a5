package dev.stagecraft.internal.text;

import java.util.regex.Pattern;

/** Tells from a name whether the value that goes with it is a secret. */
public final class SecretNames {
  /** A regular expression for the words that make a name secret, in any case. */
  public static final String WORDS =
      "(?i:cookie|auth(?!or(?!i[sz]))|token|key(?!word|board)|secret|passw(?:or)?d|credential|session|signature|jwt|[cx]srf)";

  private static final Pattern SECRET = Pattern.compile(WORDS);

  /** These only say what a client may or must send. */
  private static final Pattern PUBLIC_HEADER =
      Pattern.compile("(?i)access-control-.*|.*-authenticate");

  private SecretNames() {}

  public static boolean isSecretHeader(String name) {
    return SECRET.matcher(name).find() && !PUBLIC_HEADER.matcher(name).matches();
  }
}
