package dev.stagecraft.internal.jupiter;

import java.util.List;
import java.util.function.Predicate;

/** Where a run's test classes come from. */
@FunctionalInterface
public interface TestSource {
  /**
   * Returns the outermost classes that have {@code @Fixtures}, at least those whose names match.
   */
  List<Class<?>> classes(Predicate<String> wanted);

  /** Says, for each test class whose name matches and that cannot be loaded, why not. */
  default List<String> loadFailures(Predicate<String> wanted) {
    return List.of();
  }

  /** A line for each kind of browser test whose name matches and that the run leaves out. */
  default List<String> leftOut(Predicate<String> wanted) {
    return List.of();
  }
}
