package dev.stagecraft.internal.attempt;

import dev.stagecraft.report.TestStep;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A running or finished step in an attempt's tree. Its title and error may hold secrets. */
public final class StepNode {
  final List<StepNode> children = new ArrayList<>();

  private final String title;
  private final TestStep.Kind kind;
  private final boolean boxed;
  private final List<StackTraceElement> callers;
  private final long startTime = System.currentTimeMillis();
  private final long startNanos = System.nanoTime();
  private long durationMs;
  private @Nullable Throwable error;

  StepNode(String title, TestStep.Kind kind, boolean boxed, List<StackTraceElement> callers) {
    this.title = title;
    this.kind = kind;
    this.boxed = boxed;
    this.callers = callers;
  }

  public String title() {
    return title;
  }

  public TestStep.Kind kind() {
    return kind;
  }

  public boolean boxed() {
    return boxed;
  }

  /** The user's frames that began it, innermost first; empty for a fixture or a hook. */
  public List<StackTraceElement> callers() {
    return callers;
  }

  public long startTime() {
    return startTime;
  }

  /** Zero while it runs. */
  public long durationMs() {
    return durationMs;
  }

  /** The first error that happened in it. */
  public Optional<Throwable> error() {
    return Optional.ofNullable(error);
  }

  public List<StepNode> children() {
    return List.copyOf(children);
  }

  /** Marks it as failed. A later error does not replace an earlier one. */
  public void fail(Throwable failure) {
    if (error == null) {
      error = failure;
    }
  }

  /** Whether it is an action or an assertion, which become steps without the user's asking. */
  boolean isAutomatic() {
    return kind == TestStep.Kind.ACTION || kind == TestStep.Kind.ASSERTION;
  }

  void stopClock() {
    durationMs = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
  }
}
