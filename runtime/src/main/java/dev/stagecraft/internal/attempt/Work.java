package dev.stagecraft.internal.attempt;

import org.jspecify.annotations.Nullable;

/** Code that may throw anything. */
@FunctionalInterface
public interface Work<T extends @Nullable Object> {
  T run() throws Throwable;

  /** Code without a result. */
  @FunctionalInterface
  interface Step {
    void run() throws Throwable;
  }

  static Work<Boolean> of(Step step) {
    return () -> {
      step.run();
      return true;
    };
  }
}
