package dev.stagecraft.internal.report;

import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.report.TestResult;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Counts the tests that have ended, out of a total that grows as parameterized tests get their
 * rows.
 */
final class Progress {
  private static final int BAR_WIDTH = 20;

  private final Map<String, DisplayedOutcome> ended = new HashMap<>();
  private final Map<DisplayedOutcome, Integer> counts = new EnumMap<>(DisplayedOutcome.class);
  private final Set<String> templates = new HashSet<>();
  private final Set<String> rows = new HashSet<>();
  private int total;

  void expect(int tests) {
    total = tests;
  }

  /** Returns whether the test has made the total grow. */
  boolean record(TestResult test, boolean willRetry) {
    int before = total;
    // A test is told again when it or its class is retried.
    if (TestId.of(test).hasInvocation() && rows.add(test.id())) {
      String template = TestNames.template(test);
      if (templates.add(template)) {
        // The first row takes the place of its method, which may have been kept from running.
        forget(template);
      } else {
        total++;
      }
    }
    forget(test.id());
    if (!willRetry) {
      ended.put(test.id(), DisplayedOutcome.of(test));
      counts.merge(DisplayedOutcome.of(test), 1, Integer::sum);
    }
    total = Math.max(total, ended.size());
    return total > before;
  }

  private void forget(String id) {
    DisplayedOutcome earlier = ended.remove(id);
    if (earlier != null) {
      counts.computeIfPresent(earlier, (outcome, count) -> count == 1 ? null : count - 1);
    }
  }

  /** Such as {@code 12/120}, of the same width from start to end. */
  String position() {
    return " ".repeat(Integer.toString(total).length() - Integer.toString(ended.size()).length())
        + ended.size()
        + "/"
        + total;
  }

  /** A bar and the counts, as far as they fit. A line that wrapped could not be erased. */
  String statusLine(Palette palette, int columns) {
    int filled = total == 0 ? 0 : BAR_WIDTH * ended.size() / total;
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
