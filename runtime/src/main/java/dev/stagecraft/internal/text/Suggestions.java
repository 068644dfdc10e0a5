package dev.stagecraft.internal.text;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds what a mistyped name was meant to be. */
public final class Suggestions {
  private Suggestions() {}

  /**
   * Returns {@code ; did you mean "x"?} for a near name, else the list of names, to end a sentence.
   */
  public static String ending(String name, Collection<String> known) {
    return closest(name, known)
        .map(closest -> "; did you mean \"" + closest + "\"?")
        .orElseGet(
            () ->
                known.isEmpty()
                    ? "."
                    : "; choose from " + String.join(", ", new TreeSet<>(known)) + ".");
  }

  /**
   * Like {@link #ending}, and also knows abbreviations, such as {@code lng} for {@code longitude}.
   */
  public static String endingForKey(String key, Collection<String> known) {
    Pattern letters =
        Pattern.compile(
            key.chars()
                .mapToObj(letter -> Pattern.quote(Character.toString(letter)) + ".*")
                .collect(joining()),
            Pattern.CASE_INSENSITIVE);
    List<String> longForms = known.stream().filter(letters.asMatchPredicate()).toList();
    return ending(longForms.size() == 1 ? longForms.get(0) : key, known);
  }

  private static Optional<String> closest(String name, Collection<String> known) {
    String wanted = name.toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance = other -> distance(wanted, other.toLowerCase(Locale.ROOT));
    return known.stream()
        .sorted()
        .min(Comparator.comparingInt(distance))
        .filter(best -> distance.applyAsInt(best) <= Math.max(2, name.length() / 2));
  }

  /** Counts the insertions, deletions and replacements between two texts. */
  public static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
