package dev.stagecraft.internal.results;

import dev.stagecraft.internal.attempt.StepNode;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.internal.text.Texts;
import dev.stagecraft.report.TestStep;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns an attempt's steps into what reports keep: with source lines, and without secrets. */
public final class StepRecords {
  private static final int TITLE_LIMIT = 300;
  private static final int ERROR_LIMIT = 500;

  private final Settings settings;
  private final Map<List<StackTraceElement>, Optional<SourceLine>> sources = new HashMap<>();

  // Both read files, and many attempts have only fixtures' steps, which need neither.
  private @Nullable Redactor redactor;
  private @Nullable List<Path> roots;

  public StepRecords(Settings settings) {
    this.settings = settings;
  }

  public List<TestStep> of(List<StepNode> steps) {
    return steps.stream().map(this::of).toList();
  }

  public TestStep of(StepNode step) {
    return withChildren(step, of(step.children()));
  }

  /** Leaves out the steps within it. */
  public TestStep alone(StepNode step) {
    return withChildren(step, List.of());
  }

  private TestStep withChildren(StepNode step, List<TestStep> children) {
    Optional<SourceLine> source = sources.computeIfAbsent(step.callers(), this::sourceOf);
    return new TestStep(
        titleOf(step),
        step.kind(),
        step.startTime(),
        step.durationMs(),
        step.error().isPresent(),
        step.boxed(),
        children,
        source.map(line -> line.path(settings)).orElse(null),
        source.map(SourceLine::line).orElse(0),
        step.error().map(this::summaryOf).orElse(null));
  }

  private String titleOf(StepNode step) {
    return switch (step.kind()) {
      case SETUP, TEARDOWN, HOOK -> step.title();
      case STEP -> redactor().apply(step.title());
      case ACTION, ASSERTION -> Texts.cut(redactor().apply(step.title()), TITLE_LIMIT);
    };
  }

  /** Leaves out Playwright's call log, which is long and quotes typed text. */
  private String summaryOf(Throwable failure) {
    if (Throwables.withCauses(failure).anyMatch(InterruptedException.class::isInstance)) {
      return "Interrupted, because time ran out or the run was stopped.";
    }
    String message =
        TestErrors.messageOf(failure, redactor()).replaceFirst("(?s)\\s*\nCall log:\n.*", "");
    return message.isEmpty() ? failure.getClass().getName() : Texts.cut(message, ERROR_LIMIT);
  }

  private Optional<SourceLine> sourceOf(List<StackTraceElement> callers) {
    return callers.stream().flatMap(frame -> SourceLine.find(frame, roots()).stream()).findFirst();
  }

  private Redactor redactor() {
    if (redactor == null) {
      redactor = Redactor.of(settings);
    }
    return redactor;
  }

  private List<Path> roots() {
    if (roots == null) {
      roots = SourceLine.roots(settings);
    }
    return roots;
  }
}
