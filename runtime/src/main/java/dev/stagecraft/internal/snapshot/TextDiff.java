package dev.stagecraft.internal.snapshot;

import static java.util.stream.Collectors.joining;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.stagecraft.internal.text.TextPair;
import dev.stagecraft.internal.text.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Shows how a text differs from its baseline. */
final class TextDiff {
  private static final Pattern TRAILING_SPACE = Pattern.compile("(?<! ) ++\\z");
  private static final int HEADER_LINES = 2;
  private static final int CONTEXT_LINES = 3;
  private static final int LINES_SHOWN = 200;
  private static final int LONGEST_LINE = 500;

  /** Aligning takes quadratic time at worst, and only the first differences are shown anyway. */
  private static final int LINES_ALIGNED = 1_000;

  private TextDiff() {}

  /** Removes what Git and editors change unasked: a byte-order mark, and the CR of CRLF. */
  static String normalize(String text) {
    return (text.startsWith("\uFEFF") ? text.substring(1) : text).replace("\r\n", "\n");
  }

  /** Describes the difference between two texts that are not equal. */
  static String between(String expected, String actual) {
    if (expected.equals(actual + "\n")) {
      return "The baseline ends with a line break that the text lacks. Did an editor add it?";
    }
    if (actual.equals(expected + "\n")) {
      return "The text ends with a line break that the baseline lacks.";
    }
    String[] before = expected.split("\n", -1);
    String[] after = actual.split("\n", -1);
    int end = Arrays.mismatch(before, after) + LINES_ALIGNED;
    List<String> old = List.of(before).subList(0, Math.min(end, before.length));
    List<String> current = List.of(after).subList(0, Math.min(end, after.length));
    List<String> lines =
        UnifiedDiffUtils.generateUnifiedDiff(
            "expected", "actual", old, DiffUtils.diff(old, current), CONTEXT_LINES);
    TextPair texts = new TextPair(expected, actual);
    boolean whiteSpace = expected.replaceAll("\\s+", "").equals(actual.replaceAll("\\s+", ""));
    List<String> shown = lines.stream().limit(LINES_SHOWN).toList();
    return (whiteSpace ? "They differ only in white space or line breaks.\n" : "")
        + differenceInLongLine(texts, shown)
        + revealed(shown).stream()
            .map(
                line ->
                    line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line)
            .collect(joining("\n"))
        + (lines.size() > LINES_SHOWN ? "\n..." : "");
  }

  private static String differenceInLongLine(TextPair texts, List<String> diff) {
    if (diff.stream().noneMatch(line -> isChange(line) && line.length() > LONGEST_LINE)) {
      return "";
    }
    TextPair excerpts = texts.aroundFirstDifference().revealed();
    return "The first difference:\n-%s\n+%s\n\n"
        .formatted(Texts.oneLine(excerpts.expected()), Texts.oneLine(excerpts.actual()));
  }

  /**
   * Writes out, in each run of changed lines, the invisible characters in which its sides differ.
   */
  private static List<String> revealed(List<String> diff) {
    List<String> lines = new ArrayList<>(diff);
    int end = HEADER_LINES;
    for (int start = end; start < lines.size(); start = ++end) {
      while (end < lines.size() && isChange(lines.get(end))) {
        end++;
      }
      List<String> change = lines.subList(start, end);
      TextPair sides = new TextPair(side(change, '-'), side(change, '+'));
      IntPredicate differing = sides.invisibleDifference();
      change.replaceAll(
          line ->
              TRAILING_SPACE
                  .matcher(TextPair.escape(line, differing))
                  .replaceAll(spaces -> "\\\\u0020".repeat(spaces.group().length())));
    }
    return lines;
  }

  private static boolean isChange(String line) {
    return line.startsWith("-") || line.startsWith("+");
  }

  private static String side(List<String> change, char sign) {
    return change.stream()
        .filter(line -> line.charAt(0) == sign)
        .map(line -> line.substring(1))
        .collect(joining("\n"));
  }
}
