package dev.stagecraft;

/**
 * How long a fixture's value lives, from narrow to wide. A fixture may depend only on fixtures of
 * its own scope or a wider one.
 *
 * <p>A fixture wider than {@link #TEST} is built once for each distinct set of definitions and
 * option values that it uses, directly or through other fixtures.
 */
public enum Scope {
  /**
   * One value for a test's constructor, its {@code @BeforeEach} and {@code @AfterEach} hooks and
   * its body.
   */
  TEST,
  /** One value for a top-level test class and its nested classes, which then stay on one worker. */
  CLASS,
  /** One value for each worker, kept until the worker ends. */
  WORKER,
  /**
   * One value for all workers and projects, torn down last. It must be safe to share between
   * threads.
   */
  RUN
}
