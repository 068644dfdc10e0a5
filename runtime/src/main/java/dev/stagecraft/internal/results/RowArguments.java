package dev.stagecraft.internal.results;

import dev.stagecraft.internal.text.FileNames;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells one row of a test from another. It holds only hashes, as arguments may be secret.
 *
 * @param values null for a dynamic test, and for a row that failed before they could be seen
 */
public record RowArguments(Digest title, @Nullable Digest values) {
  /** A word, or a number with what it is joined to, so that an id or a time counts as one. */
  private static final Pattern WORD =
      Pattern.compile("\\p{L}++(?!\\p{N})(?!-\\p{XDigit}{4}-)|[\\p{L}\\p{N}][\\p{L}\\p{N}:.-]*+");

  /** How a display name shows the position of its row, which is no part of the arguments. */
  private static final Pattern INDEX = Pattern.compile("(?<=^| )\\[\\d+] ");

  private static final int MOST_WORDS = 500;

  /** A text's hash, and that of each of its words in order. */
  public record Digest(String hash, List<Integer> words) {
    static Digest of(String text) {
      return new Digest(
          FileNames.hash(text, 20),
          WORD.matcher(text)
              .results()
              .limit(MOST_WORDS)
              .map(word -> word.group().hashCode())
              .toList());
    }
  }

  public static RowArguments of(String title, Optional<String> values) {
    return new RowArguments(
        Digest.of(INDEX.matcher(title).replaceAll("")), values.map(Digest::of).orElse(null));
  }

  /** What to compare with another row: the values if both have them, else the title. */
  Digest beside(RowArguments other) {
    return values != null && other.values != null ? values : title;
  }
}
