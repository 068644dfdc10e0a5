package dev.stagecraft.internal.snapshot;

import static java.util.stream.Collectors.joining;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.Arrays;
import java.util.List;

/** Shows how a text differs from its baseline. */
final class TextDiff {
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
    boolean invisible = expected.replaceAll("\\s+", "").equals(actual.replaceAll("\\s+", ""));
    return (invisible ? "They differ only in white space or line breaks.\n" : "")
        + lines.stream()
            .limit(LINES_SHOWN)
            .map(
                line ->
                    line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line)
            .collect(joining("\n"))
        + (lines.size() > LINES_SHOWN ? "\n..." : "");
  }
}
