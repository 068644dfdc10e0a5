package dev.stagecraft.internal.attempt;

import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.report.TestStep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** An attempt's tree of steps, and which of them are running. */
public final class Steps {
  private final List<TestStep> finished = new ArrayList<>();
  // Read by the timeout thread.
  private final Deque<Running> running = new ConcurrentLinkedDeque<>();
  private final Map<Throwable, List<String>> origins =
      Collections.synchronizedMap(new IdentityHashMap<>());

  private static final class Running {
    final String description;
    final List<TestStep> children = new ArrayList<>();
    final @Nullable String userStep;
    boolean failed;

    Running(String title, TestStep.Kind kind) {
      this.description = describe(title, kind);
      this.userStep = kind == TestStep.Kind.STEP ? title : null;
    }
  }

  /** Runs {@code work} as a step within the running one. */
  public <T extends @Nullable Object> T run(
      String title, TestStep.Kind kind, boolean boxed, Work<T> work) {
    Running step = new Running(title, kind);
    long startTime = System.currentTimeMillis();
    long start = System.nanoTime();
    running.addLast(step);
    try {
      return work.run();
    } catch (Throwable failure) {
      if (!(failure instanceof TestAbortedException)) {
        step.failed = true;
        origins.computeIfAbsent(failure, unused -> path());
      }
      throw Throwables.sneak(failure);
    } finally {
      running.remove(step);
      long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
      (running.isEmpty() ? finished : running.getLast().children)
          .add(
              new TestStep(
                  title, kind, startTime, millis, step.failed, boxed, List.copyOf(step.children)));
    }
  }

  public List<TestStep> finished() {
    return List.copyOf(finished);
  }

  /** The titles of the running calls of {@code CurrentTest.step}, outermost first. */
  public List<String> runningUserSteps() {
    return running.stream().flatMap(step -> Stream.ofNullable(step.userStep)).toList();
  }

  /** Describes the steps that were running when {@code failure} happened, outermost first. */
  public List<String> originOf(Throwable failure) {
    return origins.getOrDefault(failure, List.of());
  }

  /** Notes a failure that is not thrown through the running steps. */
  void blameRunning(Throwable failure) {
    running.forEach(step -> step.failed = true);
    origins.computeIfAbsent(failure, unused -> path());
  }

  /** Returns such as " while setting up `account`", or nothing in the test's body. */
  String activity() {
    Running innermost = running.peekLast();
    return innermost == null ? "" : " while " + innermost.description;
  }

  private List<String> path() {
    return running.stream().map(step -> step.description).toList();
  }

  private static String describe(String title, TestStep.Kind kind) {
    return switch (kind) {
      case SETUP -> "setting up `" + title + "`";
      case TEARDOWN -> "tearing down `" + title + "`";
      case HOOK -> "running " + title;
      case STEP -> "running the step \"" + title + "\"";
    };
  }
}
