package dev.stagecraft;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.FixtureLookUp;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * The running attempt at a test. Ask for it as a parameter of a test, a hook or a test-scoped
 * fixture, or call {@link #get()}. In {@code @BeforeAll} and {@code @AfterAll} it describes the
 * class.
 */
public interface CurrentTest {
  /**
   * Returns the test that runs on this thread.
   *
   * @throws IllegalStateException if there is none, as on a thread that the test started
   */
  static CurrentTest get() {
    return Attempt.require();
  }

  /**
   * Returns the one fixture of exactly this type, for the test that runs on this thread. It is
   * built on first use, in the test's time, and torn down as if a parameter had asked for it.
   *
   * <p>The compiler cannot see a look-up, so nothing is arranged for it before the test starts. A
   * fixture with a lock, and a class-scoped one where the tests of a class run at once, must also
   * be a parameter or an {@link Injected} field of the test.
   *
   * @throws IllegalArgumentException if no fixture has the type, or several have
   * @throws IllegalStateException if no test runs on this thread, if the fixture needs such an
   *     arrangement, or if the caller is a fixture that outlives the test
   */
  default <T> T fixture(Class<T> type) {
    return FixtureLookUp.current().byType(type);
  }

  /**
   * Like {@link #fixture(Class)}, for the fixture or option of this name. An option without a value
   * gives null.
   *
   * @throws IllegalArgumentException if nothing has the name, or its type does not fit
   */
  default <T> T fixture(String name, Class<T> type) {
    return FixtureLookUp.current().byName(name, type);
  }

  /** The test's display name. */
  String title();

  /** The test's JUnit tags, inherited ones included. */
  Set<String> tags();

  /** The running project's name, empty if none is configured. */
  String project();

  /** 0 for the first attempt, 1 for the first retry, and so on. */
  int retry();

  /** Which copy of the test this is under {@code repeatEach}, from 0. */
  int repeatIndex();

  /** How the attempt stands so far. */
  TestStatus status();

  /**
   * The status that counts as success: {@code PASSED}, unless the test is skipped or meant to fail.
   */
  TestStatus expectedStatus();

  /** The errors so far, soft ones too, in order. */
  List<Throwable> errors();

  /** The time spent so far, without that of fixtures that have a timeout of their own. */
  Duration duration();

  /**
   * Returns a path in this attempt's own output folder, having created the folders above it.
   *
   * @throws IllegalArgumentException if the path leaves that folder
   */
  Path outputPath(String... segments);

  /** Adds a copy of a file to the report. Its extension gives the content type. */
  void attach(String name, Path file);

  /** Adds plain text to the report. */
  void attach(String name, String text);

  /** Adds content of the given type, such as {@code image/png}, to the report. */
  void attach(String name, byte[] content, String contentType);

  /** Adds a note to the report, such as {@code annotate("issue", url)}. */
  void annotate(String type, String description);

  /**
   * Runs {@code body} as a named step of the report and the trace. Whatever it throws is rethrown.
   */
  void step(String title, Teardown.Action body);

  /** Runs {@code body} as a named step, and returns its result. */
  <T extends @Nullable Object> T step(String title, Callable<T> body);

  /** Runs {@code body} as a named step that fails, as an ordinary error, after {@code timeout}. */
  void step(String title, Duration timeout, Teardown.Action body);

  /** Ends the test as skipped, at once. {@code @AfterEach} hooks and teardown still run. */
  void skip(String reason);

  /** Calls {@link #skip(String)} if {@code condition} holds. */
  default void skip(boolean condition, String reason) {
    if (condition) {
      skip(reason);
    }
  }

  /** Like {@link #skip(String)}, for a test that should run and needs mending. */
  void fixme(String reason);

  /** Calls {@link #fixme(String)} if {@code condition} holds. */
  default void fixme(boolean condition, String reason) {
    if (condition) {
      fixme(reason);
    }
  }

  /** Marks the test as expected to fail, like {@link ExpectFailure}, and carries on. */
  void fail(String reason);

  /** Calls {@link #fail(String)} if {@code condition} holds. */
  default void fail(boolean condition, String reason) {
    if (condition) {
      fail(reason);
    }
  }

  /** Triples the running timeout, at most once per attempt. */
  void slow(String reason);

  /** Calls {@link #slow(String)} if {@code condition} holds. */
  default void slow(boolean condition, String reason) {
    if (condition) {
      slow(reason);
    }
  }

  /** Changes the running timeout, counting the time already spent. Zero is no limit. */
  void setTimeout(Duration timeout);
}
