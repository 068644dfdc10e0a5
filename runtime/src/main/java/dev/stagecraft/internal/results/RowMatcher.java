package dev.stagecraft.internal.results;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.testcase.TestId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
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
  private final List<TestNode> unmatched = new ArrayList<>();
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
    words.addAll(row.title().words());
    words.addAll(row.beside(row).words());
    Optional<TestId> same =
        take(row, id -> true, (now, before) -> now.hash().equals(before.hash()));
    if (same.isPresent() || wordsOfLastReading.isEmpty()) {
      return same;
    }
    return take(
            row, id -> true, (now, before) -> isRandom(now) && lasting(now).equals(lasting(before)))
        .or(() -> take(row, anyStandsFor, (now, before) -> isRandom(before)));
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
  private Optional<TestId> take(
      RowArguments row,
      Predicate<TestId> among,
      BiPredicate<RowArguments.Digest, RowArguments.Digest> alike) {
    for (TestNode known : unmatched) {
      RowArguments before = requireNonNull(known.arguments());
      if (alike.test(row.beside(before), before.beside(row)) && among.test(known.id())) {
        unmatched.remove(known);
        return Optional.of(known.id());
      }
    }
    return Optional.empty();
  }

  private boolean isRandom(RowArguments.Digest text) {
    return !wordsOfLastReading.containsAll(text.words());
  }

  private List<Integer> lasting(RowArguments.Digest text) {
    return text.words().stream().filter(wordsOfLastReading::contains).toList();
  }
}
