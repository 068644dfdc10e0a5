package dev.stagecraft.internal.text;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells from a name whether the value that goes with it is a secret. */
public final class SecretNames {
  private static final Pattern SECRET =
      Pattern.compile(
          "(?i)cookie|auth(?!or(?!i[sz]))|token|(?<!mon|don|tur|hot|hoc)key(?!word|board|down|press)|secret|passw(?:or)?d|credential|session-?id|signature|jwt|[cx]srf");

  /** These only say what a client may or must send. */
  private static final Pattern PUBLIC_HEADER =
      Pattern.compile("(?i)access-control-.*|.*-authenticate");

  private static final Pattern SECRET_VARIABLE =
      Pattern.compile(
          "(?i)(?:.*_)?(?:password|passwd|pass|secret|token|credentials?|(?:api|access|private)[-_]?key)(?:_?key)?(?:_?\\d+)?");

  private SecretNames() {}

  /**
   * Returns the values whose names end like {@code PASSWORD}. Others, such as paths, stay readable.
   */
  public static Stream<String> secretValues(Map<String, String> variables) {
    return variables.entrySet().stream()
        .filter(variable -> SECRET_VARIABLE.matcher(variable.getKey()).matches())
        .map(Map.Entry::getValue);
  }

  public static boolean isSecretHeader(String name) {
    return SECRET.matcher(name).find() && !PUBLIC_HEADER.matcher(name).matches();
  }
}
