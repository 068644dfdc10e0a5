package dev.stagecraft.internal.report;

import dev.stagecraft.report.TestResult;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Counts the tests that have ended, out of a total that grows as parameterized tests unfold. */
final class Progress {
  private static final int BAR_WIDTH = 20;

  private final Map<DisplayedOutcome, Integer> counts = new EnumMap<>(DisplayedOutcome.class);
  private final Set<String> templates = new HashSet<>();
  private int total;
  private int done;

  void expect(int tests) {
    total = tests;
  }

  void record(TestResult test, boolean willRetry) {
    if (test.attempts().size() == 1
        && test.id().contains(":#")
        && !templates.add(TestNames.template(test))) {
      total++;
    }
    if (!willRetry) {
      done++;
      counts.merge(DisplayedOutcome.of(test), 1, Integer::sum);
    }
    total = Math.max(total, done);
  }

  /** Such as {@code 12/120}, of the same width from start to end. */
  String position() {
    return " ".repeat(Integer.toString(total).length() - Integer.toString(done).length())
        + done
        + "/"
        + total;
  }

  /** A bar and the counts, as far as they fit. A line that wrapped could not be erased. */
  String statusLine(Palette palette, int columns) {
    int filled = total == 0 ? 0 : BAR_WIDTH * done / total;
    String start = "  [" + "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + position();
    int room = columns - 1 - start.length();
    StringBuilder line = new StringBuilder(room < 0 ? "" : start);
    for (Map.Entry<DisplayedOutcome, Integer> count : counts.entrySet()) {
      String part = "  " + count.getValue() + " " + count.getKey().words;
      room -= part.length();
      if (room >= 0) {
        line.append(palette.as(count.getKey(), part));
      }
    }
    return line.toString();
  }
}
