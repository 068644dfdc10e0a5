package dev.stagecraft.internal.report;

import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.internal.io.TextFiles;
import dev.stagecraft.internal.text.FileNames;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestResult;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Each test's latest outcomes, oldest first, a letter each: {@code p}assed, {@code f}ailed and
 * {@code r}etried until it passed.
 *
 * <p>The file has a line for each test, the one that ran longest ago first: a hash of its id, when
 * it last began, and the letters.
 */
final class History {
  static final String FILE_NAME = "history.txt";
  static final int RUNS_KEPT = 20;
  static final int TESTS_KEPT = 50_000;

  private static final String HEADER = "stagecraft-history ";
  private static final int FORMAT_VERSION = 1;
  private static final int KEY_LENGTH = 16;

  /** The rest of each line, by its key. Left unparsed, as a short run touches few of them. */
  private final Map<String, String> lines = new LinkedHashMap<>();

  /**
   * Adds a run to the history in {@code stateDir}. A run never fails for the sake of its history.
   */
  static History record(Path stateDir, RunResult run) {
    History history = new History();
    Path file = stateDir.resolve(FILE_NAME);
    boolean ours = history.read(file);
    run.tests().forEach(history::add);
    try {
      if (ours && !history.lines.isEmpty()) {
        Folders.createIgnored(stateDir);
        history.write(file);
      }
    } catch (UncheckedIOException e) {
      Log.warn("This run is left out of the tests' history. " + e.getMessage());
    }
    return history;
  }

  String of(TestResult test) {
    return lines.isEmpty() ? "" : letters(lines.getOrDefault(key(test), ""));
  }

  private void add(TestResult test) {
    if (test.outcome() == TestResult.Outcome.SKIPPED) {
      return;
    }
    String key = key(test);
    String stamp = test.lastAttempt().startTime() + " ";
    String line = Objects.requireNonNullElse(lines.remove(key), "");
    // Merging reports brings results that this folder may have seen as a shard's.
    if (!line.startsWith(stamp)) {
      String letters =
          letters(line)
              + switch (test.outcome()) {
                case FAILED -> 'f';
                case FLAKY -> 'r';
                case PASSED, SKIPPED -> 'p';
              };
      line = stamp + letters.substring(Math.max(0, letters.length() - RUNS_KEPT));
    }
    lines.put(key, line);
  }

  /** Returns false if the file is a newer Stagecraft's, and must be left as it is. */
  private boolean read(Path file) {
    if (!Files.exists(file)) {
      return true;
    }
    try {
      Iterator<String> text = TextFiles.read(file, "history").lines().iterator();
      String header = text.hasNext() ? text.next().strip() : "";
      if (!header.equals(HEADER + FORMAT_VERSION)) {
        boolean newer = header.startsWith(HEADER);
        Log.warn(
            file
                + (newer
                    ? " is of a newer format, so this run is left out of it."
                    : " is damaged, so the tests' history starts afresh."));
        return !newer;
      }
      while (text.hasNext()) {
        String line = text.next().strip();
        if (line.indexOf(' ') == KEY_LENGTH) {
          lines.put(line.substring(0, KEY_LENGTH), line.substring(KEY_LENGTH + 1));
        }
      }
    } catch (UncheckedIOException e) {
      Log.warn("The tests' history starts afresh. " + e.getMessage());
    }
    return true;
  }

  private void write(Path file) {
    StringBuilder text = new StringBuilder(HEADER).append(FORMAT_VERSION).append('\n');
    int surplus = lines.size() - TESTS_KEPT;
    for (Map.Entry<String, String> line : lines.entrySet()) {
      if (surplus-- <= 0) {
        text.append(line.getKey()).append(' ').append(line.getValue()).append('\n');
      }
    }
    AtomicFiles.write(file, text.toString());
  }

  private static String letters(String line) {
    String letters = line.substring(line.indexOf(' ') + 1);
    return letters.chars().allMatch(c -> c == 'p' || c == 'f' || c == 'r') ? letters : "";
  }

  private static String key(TestResult test) {
    return FileNames.hash(test.id(), KEY_LENGTH);
  }
}
