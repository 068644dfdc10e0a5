package dev.stagecraft;

/**
 * Registers what to undo when the fixture or test that asked for it ends.
 *
 * <p>Actions run last to first, and dependent fixtures end before those they depend on. Each runs
 * even if set-up failed after it was registered, or another action failed. An exception fails the
 * test, or the run if the fixture outlives tests.
 */
public interface Teardown {
  /** Registers an action. */
  void add(Action action);

  /** Registers closing {@code resource}, and returns it. */
  default <T extends AutoCloseable> T closing(T resource) {
    add(resource::close);
    return resource;
  }

  /** Code that may throw anything. */
  @FunctionalInterface
  interface Action {
    /** Runs the code. */
    void run() throws Exception;
  }
}
