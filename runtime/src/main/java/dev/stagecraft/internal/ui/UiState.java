package dev.stagecraft.internal.ui;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.report.TestExtras;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestResult;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that the page shows. Each change has a number, so a page asks for what has changed since the
 * last number that it saw, and any number of pages stay in step.
 */
final class UiState {
  /**
   * A test method in one project.
   *
   * @param id that of its result, if it has neither invocations nor repeats
   * @param declaredIn the top-level class whose source has the method
   */
  record ListedTest(
      String id,
      String project,
      String className,
      String method,
      String title,
      List<String> tags,
      String declaredIn) {}

  /** What is known of one line of the tree, for its details. */
  record Details(ListedTest test, @Nullable TestResult result, @Nullable LiveSteps steps) {}

  /** A line of the tree: a listed test, or one of its invocations or repeats. */
  private static final class Row {
    final String id;
    final String testId;
    String title;
    boolean queued;
    @Nullable LiveSteps steps;
    @Nullable TestResult result;
    long version;

    Row(String id, String testId, String title) {
      this.id = id;
      this.testId = testId;
      this.title = title;
    }
  }

  private final Map<String, ListedTest> tests = new LinkedHashMap<>();
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Map<String, Object> session = new HashMap<>();
  private long version = 1;
  private long treeVersion = 1;

  /** Sets something that holds for the whole page, such as whether tests are running. */
  synchronized void set(String name, Object value) {
    session.put(name, value);
    changed();
  }

  /** Replaces the listed tests. Those that remain keep their results. */
  synchronized void list(List<ListedTest> listed) {
    tests.clear();
    for (ListedTest test : listed) {
      tests.put(test.id, test);
      rows.computeIfAbsent(test.id, id -> new Row(id, id, test.title)).title = test.title;
    }
    rows.values().removeIf(row -> !tests.containsKey(row.testId));
    treeVersion = changed();
  }

  /** Marks the tests among {@code ids} as waiting to run, and returns them. */
  synchronized List<ListedTest> queue(Collection<String> ids) {
    List<ListedTest> known = ids.stream().map(tests::get).filter(Objects::nonNull).toList();
    known.forEach(test -> update(test.id, test.id, test.title, row -> row.queued = true));
    return known;
  }

  synchronized void started(String id, String testId, String title, LiveSteps steps) {
    update(testId, testId, title, row -> row.queued = false);
    update(id, testId, title, row -> row.steps = steps);
  }

  synchronized void stepsChanged(String id) {
    Row row = rows.get(id);
    if (row != null) {
      row.version = changed();
    }
  }

  synchronized void ended(TestResult result, boolean willRetry) {
    String testId = testIdOf(result);
    update(testId, testId, result.title(), row -> row.queued = false);
    update(
        result.id(),
        testId,
        result.title(),
        row -> {
          row.title = row.id.equals(testId) ? row.title : result.title();
          row.queued = willRetry;
          row.steps = null;
          row.result = result;
        });
  }

  /** Takes a run's final results, and forgets the invocations that its tests no longer have. */
  synchronized void runEnded(List<TestResult> results) {
    results.forEach(result -> ended(result, false));
    Set<String> ids = results.stream().map(TestResult::id).collect(Collectors.toSet());
    Set<String> ran = results.stream().map(UiState::testIdOf).collect(Collectors.toSet());
    Predicate<Row> stale = row -> ran.contains(row.testId) && !ids.contains(row.id);
    if (rows.values().removeIf(stale.and(row -> !row.id.equals(row.testId)))) {
      treeVersion = changed();
    }
    rows.values().stream().filter(stale).forEach(row -> row.result = null);
  }

  /** Notes that nothing runs or waits. */
  synchronized void idle() {
    for (Row row : rows.values()) {
      if (row.queued || row.steps != null) {
        row.queued = false;
        row.steps = null;
        row.version = changed();
      }
    }
    set("working", false);
  }

  synchronized Optional<Details> details(String id) {
    return Optional.ofNullable(rows.get(id))
        .map(row -> new Details(requireNonNull(tests.get(row.testId)), row.result, row.steps));
  }

  /** Waits for a change after {@code seen}, at most for {@code limit}, and describes them all. */
  synchronized Map<String, Object> changesSince(long seen, Duration limit)
      throws InterruptedException {
    long end = System.nanoTime() + limit.toNanos();
    while (version == seen && end - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
    }
    boolean whole = treeVersion > seen;
    Map<String, Object> changes = new HashMap<>(session);
    changes.put("version", version);
    if (whole) {
      changes.put("tests", List.copyOf(tests.values()));
    }
    changes.put(
        "rows",
        rows.values().stream()
            .filter(row -> whole ? row.version > 0 : row.version > seen)
            .map(UiState::summaryOf)
            .toList());
    return changes;
  }

  private static Map<String, Object> summaryOf(Row row) {
    TestResult result = row.result;
    return Map.of(
        "id",
        row.id,
        "testId",
        row.testId,
        "title",
        row.title,
        "version",
        row.version,
        "repeatIndex",
        result == null ? 0 : result.repeatIndex(),
        "activity",
        row.steps != null ? "running" : row.queued ? "queued" : "",
        "outcome",
        result == null ? "" : TestExtras.shownOutcome(result),
        "durationMs",
        result == null ? 0 : result.attempts().stream().mapToLong(TestAttempt::durationMs).sum());
  }

  private static String testIdOf(TestResult result) {
    return TestId.of(result).withoutInvocations().resultId(result.project(), 0);
  }

  private void update(String id, String testId, String title, Consumer<Row> change) {
    if (tests.containsKey(testId)) {
      Row row = rows.computeIfAbsent(id, unused -> new Row(id, testId, title));
      change.accept(row);
      row.version = changed();
    }
  }

  private long changed() {
    notifyAll();
    return ++version;
  }
}
