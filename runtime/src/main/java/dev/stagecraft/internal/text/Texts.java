package dev.stagecraft.internal.text;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Makes users' text safe to show, whatever it holds. */
public final class Texts {
  private static final Pattern COLOUR_CODE = Pattern.compile("\u001b\\[[0-9;]*m");

  private Texts() {}

  /**
   * Drops colour codes, and spells out as escapes the characters that would steer a terminal,
   * reorder a line or be illegal in XML. Tabs and line ends stay.
   */
  public static String printable(String text) {
    int first = 0;
    while (first < text.length() && isPlain(text.charAt(first))) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder safe = new StringBuilder();
    COLOUR_CODE
        .matcher(text.replace("\r\n", "\n"))
        .replaceAll("")
        .codePoints()
        .forEach(
            point -> {
              if (point > Character.MAX_VALUE || isPlain((char) point)) {
                safe.appendCodePoint(point);
              } else {
                safe.append("\\u").append(HexFormat.of().toHexDigits((char) point));
              }
            });
    return safe.toString();
  }

  /** Like {@link #printable}, with line ends spelled out too. */
  public static String oneLine(String text) {
    return printable(text).replace("\n", "\\n").replace("\t", "\\t");
  }

  public static String firstLine(String text) {
    return text.strip().lines().findFirst().orElse("");
  }

  /** Keeps the start of a long text, and says how much is left out. */
  public static String cut(String text, int limit) {
    if (text.length() <= limit) {
      return text;
    }
    int end = Character.isLowSurrogate(text.charAt(limit)) ? limit - 1 : limit;
    return text.substring(0, end) + " [" + (text.length() - end) + " more characters left out]";
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static boolean isPlain(char c) {
    if (c < ' ') {
      return c == '\n' || c == '\t';
    }
    boolean reorders = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    return !Character.isISOControl(c) && !Character.isSurrogate(c) && !reorders && c < 0xfffe;
  }
}
