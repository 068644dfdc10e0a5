package dev.stagecraft.internal.runner;

import java.util.List;
import java.util.function.Predicate;

/** Where a run's test classes come from. */
@FunctionalInterface
public interface TestSource {
  /**
   * Returns the outermost classes that have {@code @Fixtures}, at least those whose names match.
   */
  List<Class<?>> classes(Predicate<String> wanted);
}
