package dev.stagecraft.processor.diagnostic;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Finds what a misspelt name may have meant. */
public final class Spelling {
  private Spelling() {}

  /** Returns {@code ; the closest name is "x"}, or nothing if no name is close. */
  public static String suggestion(String wanted, Collection<String> names) {
    String lowerCase = wanted.toLowerCase(Locale.ROOT);
    String closest = null;
    int least = Math.max(1, (wanted.length() + 1) / 3) + 1;
    for (String name : names) {
      int distance = distance(lowerCase, name.toLowerCase(Locale.ROOT));
      if (distance < least && !name.equals(wanted)) {
        least = distance;
        closest = name;
      }
    }
    return closest == null ? "" : "; the closest name is \"" + closest + "\"";
  }

  /** Says what to write for an unknown key, which may be short for one, as {@code lng} is. */
  public static String noSuchKey(String key, Collection<String> known) {
    Pattern letters =
        Pattern.compile(
            key.chars()
                .mapToObj(letter -> Pattern.quote(Character.toString(letter)) + ".*")
                .collect(joining()),
            Pattern.CASE_INSENSITIVE);
    List<String> longForms = known.stream().filter(letters.asMatchPredicate()).toList();
    String closest =
        longForms.size() == 1
            ? "; the closest name is \"" + longForms.get(0) + "\""
            : suggestion(key, known);
    return "has no key \"%s\"%s"
        .formatted(
            key,
            closest.isEmpty() && !known.isEmpty()
                ? "; choose from " + String.join(", ", known)
                : closest);
  }

  /** Says that a value is none of a few choices, and lists them. */
  public static String noSuch(String wanted, Collection<String> choices) {
    return "write one of %s in place of \"%s\"".formatted(String.join(", ", choices), wanted);
  }

  /** Counts the insertions, deletions, replacements and swaps of neighbours between two words. */
  private static int distance(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
