package dev.stagecraft.internal.testcase;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A test, one invocation of it, or the hooks of a class. A framework's adapter implements it.
 *
 * <p>The defaults are those of a hook that has no annotations.
 */
public interface TestCase {
  TestId id();

  /** The display name. */
  String title();

  /** Returns what reports show for a title that holds this test's display name. */
  default String shorten(String title) {
    return title;
  }

  default Set<String> tags() {
    return Set.of();
  }

  /** The binary name of the test's class, after those of the classes that it is nested in. */
  List<String> classNames();

  /** Simple names, such as {@code [CartTest, WhenEmpty]}, from the top-level class inwards. */
  List<String> classPath();

  /** The method's name; empty for the hooks of a class. */
  default String method() {
    return "";
  }

  /**
   * Such as {@code showsHint-2}: what tells the test's baselines from the others of its class. It
   * does not change when a display name does.
   */
  default String baselineName() {
    return method();
  }

  /** For a factory and its dynamic tests, which number their baselines together: the factory. */
  default Optional<TestId> factory() {
    return Optional.empty();
  }

  /** The test's own time limit, in place of the project's. */
  default Optional<Duration> timeout() {
    return Optional.empty();
  }

  /** Why the test needs three times as long, if it does. */
  default Optional<String> slow() {
    return Optional.empty();
  }

  /** Why the test is expected to fail, if it is. */
  default Optional<String> expectedFailure() {
    return Optional.empty();
  }

  /** The name of the serial class whose tests stop at a failure and are retried together. */
  default Optional<String> serialGroup() {
    return Optional.empty();
  }

  /** The test's own number of retries, in place of the project's. */
  default Optional<Integer> retries() {
    return Optional.empty();
  }

  /** Whether its outermost class stays on one worker even where tests may run side by side. */
  default boolean needsOneWorker() {
    return false;
  }

  /** Whether its classes have hooks or static state, which two projects at once would share. */
  default boolean sharesClassState() {
    return false;
  }

  /** Whether its framework cannot run beside anything, not even in another project. */
  default boolean needsSerialRun() {
    return false;
  }

  /** What the test holds while it runs. */
  default Set<TestLock> locks() {
    return Set.of();
  }

  /** What its classes hold from their first hook to their last. */
  default Set<TestLock> classLocks() {
    return Set.of();
  }

  /** Whether code makes its invocations, so that another run may get others, or another order. */
  default boolean rowsMayVary() {
    return false;
  }

  /** The id of the invocation with this index, if that can be selected alone. */
  default Optional<TestId> row(int index) {
    return Optional.empty();
  }

  default String className() {
    return classNames().get(classNames().size() - 1);
  }

  default boolean isHook() {
    return method().isEmpty();
  }
}
