package dev.stagecraft.internal.results;

import dev.stagecraft.internal.text.FileNames;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells the arguments of one invocation from another's. It holds only hashes, as arguments may be
 * secret.
 *
 * @param words those of the arguments' text, in order
 */
public record RowArguments(String hash, List<Integer> words) {
  /** A word, or a number with what it is joined to, so that an id or a time counts as one. */
  private static final Pattern WORD =
      Pattern.compile("\\p{L}++(?!\\p{N})(?!-\\p{XDigit}{4}-)|[\\p{L}\\p{N}][\\p{L}\\p{N}:.-]*+");

  /** How a display name shows the position of its row, which is no part of the arguments. */
  private static final Pattern INDEX = Pattern.compile("(?m)(?<=^| )\\[\\d+] ");

  private static final int MOST_WORDS = 500;

  public static RowArguments of(String arguments) {
    String text = INDEX.matcher(arguments).replaceAll("");
    return new RowArguments(
        FileNames.hash(text, 20),
        WORD.matcher(text)
            .results()
            .limit(MOST_WORDS)
            .map(word -> word.group().hashCode())
            .toList());
  }

  List<Integer> wordsAmong(Set<Integer> known) {
    return words.stream().filter(known::contains).toList();
  }
}
