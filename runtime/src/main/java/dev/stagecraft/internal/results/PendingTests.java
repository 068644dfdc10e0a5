package dev.stagecraft.internal.results;

import dev.stagecraft.internal.schedule.Pass;
import dev.stagecraft.internal.testcase.SelectedTest;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tests that a pass has selected, and which of them are still to have their turn. */
public final class PendingTests {
  private final Pass pass;
  private final ResultStore store;
  private final Map<TestId, SelectedTest> selected = new LinkedHashMap<>();
  private final Map<TestId, List<SelectedTest>> byClass;
  private final Set<TestId> done = new HashSet<>();
  private final Set<TestId> invoked = new HashSet<>();
  private final Map<TestId, RowMatcher> matchers = new HashMap<>();
  private final Map<TestId, TestNode> recordedRows = new LinkedHashMap<>();

  public PendingTests(Pass pass, List<SelectedTest> tests, ResultStore store) {
    this.pass = pass;
    this.store = store;
    this.byClass = SelectedTest.byClass(tests);
    tests.forEach(test -> selected.put(test.test().id(), test));
  }

  /** What is selected and has not had its turn. */
  public synchronized List<SelectedTest> all() {
    return selected.values().stream()
        .map(
            test ->
                new SelectedTest(
                    test.test(), test.ids().stream().filter(id -> !done.contains(id)).toList()))
        .filter(test -> !test.ids().isEmpty())
        .toList();
  }

  /** The pending tests of a class, a method or one of their invocations. */
  public synchronized List<TestNode> within(TestId container) {
    TestId discovered = container.withoutInvocations();
    List<SelectedTest> candidates =
        selected.containsKey(discovered)
            ? List.of(selected.get(discovered))
            : byClass.getOrDefault(container.outermostClass(), List.of());
    List<TestNode> nodes = new ArrayList<>();
    for (SelectedTest test : candidates) {
      for (TestId id : test.ids()) {
        boolean inClassInvocation =
            !id.hasInvocation() && !id.equals(discovered) && id.isWithin(discovered);
        TestId placed = inClassInvocation ? id.in(container) : id;
        if (placed.isWithin(container) && !done.contains(placed)) {
          nodes.add(new TestNode(pass, placed, test.test().title(), null));
        }
      }
    }
    return nodes;
  }

  public synchronized void markDone(TestId id) {
    done.add(id);
    invoked.add(id.withoutInvocations());
  }

  /** Notes the end of a class or method, and returns the tests that ran under other ids in it. */
  public synchronized List<TestNode> markEnded(TestId container) {
    List<TestNode> ended =
        within(container).stream()
            .filter(test -> !test.id().hasInvocation() && invoked.contains(test.id()))
            .toList();
    ended.forEach(test -> done.add(test.id()));
    if (selected.containsKey(container.withoutInvocations())) {
      markDone(container);
    }
    return ended;
  }

  /** Has a test run again, although a JVM that died had got through it. */
  public synchronized void reopen(TestId test) {
    done.removeIf(id -> id.isWithin(test));
    invoked.remove(test);
  }

  /** Call before each execution, which reads the tests' sources of arguments anew. */
  public synchronized void beginExecution() {
    store.upTo(pass).stream()
        .map(AttemptRecord::node)
        .filter(node -> node.arguments() != null)
        .forEach(row -> recordedRows.putIfAbsent(row.id(), row));
    recordedRows.values().stream()
        .sorted(Comparator.comparing(row -> row.id().invocations(), PendingTests::compare))
        .collect(Collectors.groupingBy(row -> row.id().withoutInvocations()))
        .forEach((test, rows) -> matcherOf(test).begin(rows));
  }

  /**
   * The tests whose recorded rows must be found again while other rows or tests run with them, as
   * those of a serial class or of a failed class do.
   */
  public Set<TestId> rowsInGroups() {
    List<AttemptRecord> records = store.upTo(pass);
    Set<TestId> ofFailedClasses =
        records.stream()
            .flatMap(record -> record.classTests().stream())
            .map(TestId::withoutInvocations)
            .collect(Collectors.toSet());
    return records.stream()
        .filter(record -> record.node().arguments() != null)
        .flatMap(record -> Stream.ofNullable(selected.get(record.node().id().withoutInvocations())))
        .filter(test -> test.isWhole() || ofFailedClasses.contains(test.test().id()))
        .map(test -> test.test().id())
        .collect(Collectors.toSet());
  }

  /** Whether the row at a position may be another one than last time. */
  public boolean mayVary(TestId position) {
    return position.hasInvocation()
        && store.caseOf(position).filter(TestCase::rowsMayVary).isPresent();
  }

  /**
   * Says which test is at a position of the framework's tree.
   *
   * @param arguments those of a row, if its test's rows may vary
   * @param onlyReads whether the row is only to be read, and left out in any case
   * @return empty if that test is not pending, and so must be left out
   */
  public synchronized Optional<TestId> identify(
      TestId position, @Nullable RowArguments arguments, boolean onlyReads) {
    SelectedTest test = selected.get(position.withoutInvocations());
    if (test == null || !position.hasInvocation()) {
      return Optional.of(position);
    }
    if (arguments == null) {
      return Optional.of(position)
          .filter(id -> !onlyReads && !recordedRows.containsKey(id) && isPending(test, id));
    }
    RowMatcher matcher = matcherOf(test.test().id());
    // A row that ended a JVM must not come back as a new one after every restart.
    Optional<TestId> recorded =
        matcher.match(
            arguments,
            row -> store.find(pass, row).filter(at -> at.attempt().failed()).isPresent());
    if (recorded.isPresent() || onlyReads) {
      return recorded.filter(id -> !onlyReads && isPending(test, id));
    }
    return test.ids().stream()
            .anyMatch(id -> !recordedRows.containsKey(id) && position.isWithin(id))
        ? Optional.of(matcher.newId(position))
        : Optional.empty();
  }

  private boolean isPending(SelectedTest test, TestId id) {
    return !done.contains(id) && test.ids().stream().anyMatch(id::isWithin);
  }

  private RowMatcher matcherOf(TestId test) {
    return matchers.computeIfAbsent(test, unused -> new RowMatcher());
  }

  private static int compare(List<Integer> one, List<Integer> other) {
    return Arrays.compare(one.toArray(Integer[]::new), other.toArray(Integer[]::new));
  }
}
