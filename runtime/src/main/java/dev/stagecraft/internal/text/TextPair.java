package dev.stagecraft.internal.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Two texts that a failure shows one above the other, written so that their difference is seen. */
public record TextPair(String expected, String actual) {
  /** Spaces other than the plain one, controls, joiners, fillers and variation selectors. */
  private static final String INVISIBLE =
      "[\\p{Z}\\p{Cc}\\p{Cf}\\p{Cs}\\u034F\\u115F\\u1160\\u17B4\\u17B5\\u180B-\\u180F\\u2800\\u3164\\uFE00-\\uFE0F\\uFFA0\\x{E0100}-\\x{E01EF}&&[^ ]]";

  private static final Pattern INVISIBLE_CHARACTER = Pattern.compile(INVISIBLE);
  private static final Pattern BLANK_OR_QUOTE = Pattern.compile(INVISIBLE + "|[ \"]");
  private static final Pattern COMBINING = Pattern.compile("[\\p{M}\\p{InHangulJamo}]");
  private static final int EXCERPT_RADIUS = 40;

  /** Returns both texts with escapes for the invisible characters in which they differ. */
  public TextPair revealed() {
    IntPredicate differing = invisibleDifference();
    return new TextPair(escape(expected, differing), escape(actual, differing));
  }

  /** Selects the characters that cannot be seen and in which the texts differ. */
  public IntPredicate invisibleDifference() {
    Map<Integer, Integer> surplus = new HashMap<>();
    hiddenIn(expected).forEach(point -> surplus.merge(point, 1, Integer::sum));
    hiddenIn(actual).forEach(point -> surplus.merge(point, -1, Integer::sum));
    boolean alike = lookAlike() && !expected.equals(actual);
    String part = appearance(expected);
    boolean seemsContained = !part.isEmpty() && appearance(actual).contains(part);
    boolean sameCounts = surplus.values().stream().allMatch(count -> count == 0);
    return point ->
        surplus.containsKey(point)
            && switch (point) {
              // These shape a text, and are left to do so unless nothing else tells the two apart.
              case '\n' -> alike && (sameCounts || surplus.get(point) != 0);
              case '\t' -> alike || (seemsContained && surplus.get(point) != 0);
              default -> surplus.get(point) != 0 || (alike && sameCounts);
            };
  }

  /** Whether the texts differ at most in white space, quotes and characters that cannot be seen. */
  public boolean lookAlike() {
    return appearance(expected).equals(appearance(actual));
  }

  /** Returns the surroundings of the first difference, for texts that are too long to show. */
  public TextPair aroundFirstDifference() {
    int at = Math.max(0, Arrays.mismatch(expected.toCharArray(), actual.toCharArray()));
    return new TextPair(excerpt(expected, at), excerpt(actual, at));
  }

  /** Returns one text with escapes for all its invisible characters. */
  public static String revealAll(String text) {
    Set<Integer> hidden = hiddenIn(text).boxed().collect(Collectors.toSet());
    return escape(text, hidden::contains);
  }

  /** Writes the selected characters as Java does in a string. */
  public static String escape(String text, IntPredicate selected) {
    StringBuilder escaped = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      if (!selected.test(point)) {
        escaped.appendCodePoint(point);
      } else if ("\t\n\r".indexOf(point) >= 0) {
        escaped.append('\\').append("tnr".charAt("\t\n\r".indexOf(point)));
      } else {
        for (char unit : Character.toChars(point)) {
          escaped.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
      }
    }
    return escaped.toString();
  }

  private static String excerpt(String text, int at) {
    int from = Math.max(0, at - EXCERPT_RADIUS);
    int to = Math.min(text.length(), at + EXCERPT_RADIUS);
    return (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
  }

  /** An accent that follows its letter looks the same as the one character for both. */
  private static IntStream hiddenIn(String text) {
    boolean composed = Normalizer.isNormalized(text, Normalizer.Form.NFC);
    return text.codePoints()
        .filter(point -> point < ' ' || point > '~')
        .filter(
            point -> {
              String character = Character.toString(point);
              return INVISIBLE_CHARACTER.matcher(character).matches()
                  || (!composed
                      && (COMBINING.matcher(character).matches()
                          || !Normalizer.isNormalized(character, Normalizer.Form.NFC)));
            });
  }

  private static String appearance(String text) {
    return Normalizer.normalize(BLANK_OR_QUOTE.matcher(text).replaceAll(""), Normalizer.Form.NFC);
  }
}
