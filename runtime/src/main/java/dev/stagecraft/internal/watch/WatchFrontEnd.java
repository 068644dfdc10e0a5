package dev.stagecraft.internal.watch;

import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.runner.Runner;
import dev.stagecraft.internal.selection.Selection;
import dev.stagecraft.internal.selection.TestFilter;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What shows a watch and steers it, besides the console. The defaults are those of {@code
 * playwright:watch}. It is called on the watch's thread.
 */
public interface WatchFrontEnd {
  /** The tests that the settings select. */
  record Listing(Configuration configuration, Selection selection) {}

  /** Whether a save ends the running tests. Otherwise it is compiled after them. */
  default boolean savesInterrupt() {
    return true;
  }

  /** Returns which of the tests that a save affects are to run. */
  default TestFilter toRerun(TestFilter affected) {
    return affected;
  }

  /** Returns the properties of the next run, given the goal's. */
  default Map<String, String> properties(Map<String, String> given) {
    return given;
  }

  /** The watch begins to compile or to run tests. */
  default void working() {}

  /** The classes are new. Asking {@code listing} discovers their tests, which takes time. */
  default void classesChanged(Supplier<Listing> listing) {}

  /** A run is about to begin. */
  default void running(Runner runner) {}

  /** No test can run, for these compile errors or mistakes in the configuration. */
  default void cannotRun(List<String> problems) {}

  /** Nothing is left to do. */
  default void idle() {}
}
