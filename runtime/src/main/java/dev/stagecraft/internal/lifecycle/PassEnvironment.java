package dev.stagecraft.internal.lifecycle;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.testcase.TestId;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/**
 * One execution of a pass, as a framework's adapter sees it. The adapter names each class, method
 * and test by its position in the framework's tree, and reports it on the thread that runs it.
 */
public interface PassEnvironment extends ExecutionEnvironment {
  Settings project();

  /** Whether a class must run its tests in turn, as it holds locks across projects. */
  boolean holdsLocks(String className);

  /**
   * Says which test is at a position, which for a row depends on its arguments. The first answer
   * for a position stands.
   *
   * @param arguments gives them as text, if they can be seen; asked only if the test's rows may
   *     vary
   * @return empty for a row that this execution leaves out
   */
  Optional<TestId> identify(TestId position, String title, Supplier<Optional<String>> arguments);

  /** Why no further test may begin, if so. */
  Optional<String> stopReason();

  /** Waits for the locks of a class or a test, unless it has them. */
  void acquireLocks(TestId position);

  /** Notes that what is at a position is about to be skipped for a reason that is not its own. */
  void keptFromRunning(TestId position);

  void started(TestId position, String title, boolean isTest);

  void skipped(TestId position, String title, boolean isTest, String reason);

  /**
   * Ends what was started.
   *
   * @param thrown what the framework reports: a failure, or a {@link TestAbortedException}
   */
  void finished(TestId position, @Nullable Throwable thrown);

  /** Reports a failure that belongs to no class. */
  void failed(Throwable failure);
}
