package dev.stagecraft.internal.results;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.testcase.TestId;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds a test's recorded rows again among those that its source gives now, in whatever order.
 *
 * <p>A row is known by its arguments. Parts of them may differ each time, as a random id does. To
 * tell those from data that has changed, the source must have been read twice in this pass: a word
 * that the first reading did not have is random, and is left out of the comparison.
 */
final class RowMatcher {
  private final Set<TestId> usedIds = new HashSet<>();
  private final List<TestNode> unmatched = new LinkedList<>();
  private Set<Integer> wordsOfLastReading = Set.of();
  private Set<Integer> words = new HashSet<>();

  /** Begins a reading of the source. */
  void begin(List<TestNode> recorded) {
    if (!words.isEmpty()) {
      wordsOfLastReading = words;
      words = new HashSet<>();
    }
    unmatched.clear();
    unmatched.addAll(recorded);
    recorded.forEach(row -> usedIds.add(row.id()));
  }

  /**
   * Returns the id under which a row was recorded, if it was.
   *
   * @param anyStandsFor the rows which, if the source no longer has them, any new row stands for
   */
  Optional<TestId> match(RowArguments row, Predicate<TestId> anyStandsFor) {
    words.addAll(row.words());
    Optional<TestId> same = take(known -> argumentsOf(known).hash().equals(row.hash()));
    if (same.isPresent() || wordsOfLastReading.isEmpty()) {
      return same;
    }
    List<Integer> lasting = row.wordsAmong(wordsOfLastReading);
    boolean hasRandomParts = lasting.size() < row.words().size();
    return take(known ->
            hasRandomParts && argumentsOf(known).wordsAmong(wordsOfLastReading).equals(lasting))
        .or(
            () ->
                take(
                    known ->
                        anyStandsFor.test(known.id())
                            && !wordsOfLastReading.containsAll(argumentsOf(known).words())));
  }

  /** An id for a row that is new: that of its position, unless a recorded row has it. */
  TestId newId(TestId position) {
    TestId id = position;
    for (int index = 1; !usedIds.add(id); index++) {
      id = position.withLastIndex(index);
    }
    return id;
  }

  /** Takes the first match, so that rows which look alike keep their order. */
  private Optional<TestId> take(Predicate<TestNode> matches) {
    Optional<TestNode> found = unmatched.stream().filter(matches).findFirst();
    found.ifPresent(unmatched::remove);
    return found.map(TestNode::id);
  }

  private static RowArguments argumentsOf(TestNode row) {
    return requireNonNull(row.arguments());
  }
}
