package dev.stagecraft.internal.engine;

import java.util.List;

/** Receives the errors of a teardown that happens outside any test. */
@FunctionalInterface
public interface ErrorSink {
  /**
   * Takes one error.
   *
   * @param during what was running, outermost first
   */
  void accept(Throwable failure, List<String> during);
}
