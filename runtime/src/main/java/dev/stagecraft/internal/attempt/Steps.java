package dev.stagecraft.internal.attempt;

import dev.stagecraft.internal.reflect.StackFrames;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.internal.text.Texts;
import dev.stagecraft.report.TestStep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** An attempt's tree of steps, and which of them are running. */
public final class Steps {
  /** Whether actions and assertions are steps. The benchmark turns it off to measure their cost. */
  public static final boolean AUTOMATIC =
      !"false".equals(System.getProperty("stagecraft.automaticSteps"));

  /** How many actions, assertions and user's steps are kept. Fixtures and hooks always are. */
  private static final int LIMIT = 1000;

  /** Failed steps are kept beyond the limit, as the last one is usually the one of interest. */
  private static final int LIMIT_WITH_FAILED = LIMIT + 100;

  private final List<StepNode> finished = new ArrayList<>();
  // Read by the timeout thread.
  private final Deque<StepNode> running = new ConcurrentLinkedDeque<>();
  private final Map<Throwable, List<String>> origins =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final List<StepListener> listeners = new CopyOnWriteArrayList<>();
  private int kept;
  private int leftOut;

  /** Tells {@code listener} of each step from now on, also of those beyond the limit. */
  public void listen(StepListener listener) {
    listeners.add(listener);
  }

  /** Runs {@code work} as a step within the running one. */
  public <T extends @Nullable Object> T run(
      String title, TestStep.Kind kind, boolean boxed, Work<T> work) {
    StepNode step =
        begin(new StepNode(title, kind, boxed, isCalled(kind) ? StackFrames.callers() : List.of()));
    try {
      return work.run();
    } catch (Throwable failure) {
      if (!(failure instanceof TestAbortedException)) {
        step.fail(failure);
        origins.computeIfAbsent(failure, unused -> path());
      }
      throw Throwables.sneak(failure);
    } finally {
      end(step);
    }
  }

  /** Begins a step that lasts until {@link #end}, or until the step around it ends. */
  public StepNode begin(String title, TestStep.Kind kind, List<StackTraceElement> callers) {
    return begin(new StepNode(title, kind, false, callers));
  }

  /** Begins a step that a framework runs itself. It lasts until {@link #end}. */
  public StepNode begin(String title, TestStep.Kind kind) {
    return begin(new StepNode(title, kind, false, List.of()));
  }

  /** Ends a step, if it is still running. */
  public void end(StepNode step) {
    while (running.contains(step)) {
      StepNode innermost = running.removeLast();
      innermost.stopClock();
      if (isPartOfAssertion(innermost)) {
        running.getLast().children.addAll(innermost.children);
        continue;
      }
      if (keeps(innermost)) {
        (running.isEmpty() ? finished : running.getLast().children).add(innermost);
      }
      listeners.forEach(listener -> listener.stepEnded(innermost));
    }
  }

  /** The finished outermost steps, and after them a note if any were beyond the limit. */
  public List<StepNode> finished() {
    if (leftOut == 0) {
      return List.copyOf(finished);
    }
    String note = Texts.count(leftOut, "more step") + " left out, beyond the limit of " + LIMIT;
    return Stream.concat(
            finished.stream(), Stream.of(new StepNode(note, TestStep.Kind.STEP, false, List.of())))
        .toList();
  }

  public Optional<StepNode> innermost() {
    return Optional.ofNullable(running.peekLast());
  }

  /** The titles of the running calls of {@code CurrentTest.step}, outermost first. */
  public List<String> runningUserSteps() {
    return running.stream()
        .filter(step -> step.kind() == TestStep.Kind.STEP)
        .map(StepNode::title)
        .toList();
  }

  /**
   * Describes the fixtures, hooks and user's steps that were running when {@code failure} happened,
   * outermost first.
   */
  public List<String> originOf(Throwable failure) {
    return origins.getOrDefault(failure, List.of());
  }

  /** Notes a failure that is not thrown through the running steps. */
  void blameRunning(Throwable failure) {
    running.stream()
        .filter(step -> step.kind() != TestStep.Kind.ACTION)
        .forEach(step -> step.fail(failure));
    origins.computeIfAbsent(failure, unused -> path());
  }

  /** Returns such as " while setting up `account` and waiting for `Click #pay`", or nothing. */
  String activity() {
    List<String> path = path();
    List<String> parts = new ArrayList<>(path.subList(Math.max(0, path.size() - 1), path.size()));
    innermost().filter(StepNode::isAutomatic).ifPresent(step -> parts.add(describe(step)));
    return parts.isEmpty() ? "" : " while " + String.join(" and ", parts);
  }

  private StepNode begin(StepNode step) {
    boolean reported = !isPartOfAssertion(step);
    running.addLast(step);
    if (reported) {
      listeners.forEach(listener -> listener.stepBegan(step));
    }
    return step;
  }

  /** An assertion is one step, whatever it calls and however often it tries. */
  private boolean isPartOfAssertion(StepNode step) {
    return step.isAutomatic()
        && running.stream().anyMatch(outer -> outer.kind() == TestStep.Kind.ASSERTION);
  }

  private boolean keeps(StepNode step) {
    if (!isCalled(step.kind())) {
      return true;
    }
    if (!step.children.isEmpty() || kept < (step.error().isPresent() ? LIMIT_WITH_FAILED : LIMIT)) {
      kept++;
      return true;
    }
    leftOut++;
    return false;
  }

  private List<String> path() {
    return running.stream().filter(step -> !step.isAutomatic()).map(Steps::describe).toList();
  }

  /** Whether the user's code begins such a step by a call. */
  private static boolean isCalled(TestStep.Kind kind) {
    return switch (kind) {
      case SETUP, TEARDOWN, HOOK -> false;
      case STEP, ACTION, ASSERTION -> true;
    };
  }

  private static String describe(StepNode step) {
    return switch (step.kind()) {
      case SETUP -> "setting up `" + step.title() + "`";
      case TEARDOWN -> "tearing down `" + step.title() + "`";
      case HOOK -> "running " + step.title();
      case STEP -> "running the step \"" + step.title() + "\"";
      case ACTION, ASSERTION -> "waiting for `" + step.title() + "`";
    };
  }
}
