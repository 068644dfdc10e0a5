package dev.stagecraft.internal.attempt;

import dev.stagecraft.OptionKey;
import dev.stagecraft.WorkerInfo;
import java.util.Optional;

/** What an attempt sees of the worker and the fixtures that serve it. */
public interface WorkerContext {
  WorkerInfo worker();

  /** What lives as long as the worker. */
  Services workerServices();

  /**
   * Returns an option's value as known now, building no fixture: one that a fixture computes has
   * its configured value until that fixture is built.
   */
  <T> Optional<T> knownOption(OptionKey<T> option);

  /**
   * Whether an option was configured, set by {@code @Use} or overridden, as against left to its
   * built-in default.
   */
  boolean isSet(OptionKey<?> option);
}
