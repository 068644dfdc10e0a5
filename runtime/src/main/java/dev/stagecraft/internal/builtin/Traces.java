package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Tracing;
import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.RecordingMode;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptObserver;
import dev.stagecraft.internal.attempt.Outputs;
import dev.stagecraft.internal.attempt.StepNode;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.driver.ContextObserver;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.internal.protocol.ProtocolCall;
import dev.stagecraft.internal.protocol.RunnerTrace;
import dev.stagecraft.internal.results.StepRecords;
import dev.stagecraft.internal.results.TestErrors;
import dev.stagecraft.report.TestAttachment;
import dev.stagecraft.report.TestStep;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Traces every context of an attempt, and joins the traces into its {@code trace.zip}. */
final class Traces implements AttemptObserver, ContextObserver {
  private final Attempt attempt;
  private final Set<Tracing> running = new LinkedHashSet<>();
  private final List<Tracing> paused = new ArrayList<>();
  private final List<Path> parts = new ArrayList<>();

  /** The assertions that the driver has traced itself. */
  private final Set<StepNode> traced = new HashSet<>();

  private RecordingMode mode = RecordingMode.OFF;
  private long startTime;

  Traces(Attempt attempt) {
    this.attempt = attempt;
  }

  @Override
  public void opened(BrowserContext context) {
    start(context::tracing);
  }

  @Override
  public void opened(APIRequestContext context) {
    start(context::tracing);
  }

  @Override
  public void closing(BrowserContext context) {
    stop(context.tracing(), true);
  }

  @Override
  public void closing(APIRequestContext context) {
    stop(context.tracing(), true);
  }

  @Override
  public void suspended() {
    paused.addAll(running);
    paused.forEach(tracing -> stop(tracing, true));
  }

  @Override
  public void resumed() {
    paused.forEach(tracing -> start(() -> tracing));
  }

  @Override
  public void stepStarted(String title) {
    running.forEach(tracing -> Capture.quietly(attempt, () -> tracing.group(title)));
  }

  @Override
  public void stepFinished() {
    running.forEach(tracing -> Capture.quietly(attempt, tracing::groupEnd));
  }

  @Override
  public void attemptFinished(Attempt finished) {
    boolean keeps = Capture.keeps(mode, attempt);
    List.copyOf(running).forEach(tracing -> stop(tracing, keeps));
    try {
      if (keeps && !parts.isEmpty()) {
        Path trace = attempt.outputPath("trace.zip");
        AtomicFiles.write(trace, out -> TraceZips.join(parts, runnerTrace(), out));
        attempt.outputs().attachInPlace("trace", trace);
      }
    } finally {
      parts.forEach(Folders::delete);
    }
  }

  /** Gives the driver's record of an assertion the title of its step, such as its message. */
  void assertionSent(ProtocolCall call) {
    if (!running.isEmpty()) {
      attempt
          .steps()
          .innermost()
          .filter(step -> step.kind() == TestStep.Kind.ASSERTION)
          .ifPresent(
              step -> {
                call.setTitle(step.title());
                traced.add(step);
              });
    }
  }

  private RunnerTrace runnerTrace() {
    Settings settings = attempt.settings();
    RunnerTrace trace = new RunnerTrace(startTime, settings.resolve(Path.of("")));
    StepRecords records = new StepRecords(settings);
    withChildren(attempt.steps().finished())
        .filter(step -> step.kind() == TestStep.Kind.ASSERTION && !traced.contains(step))
        .forEach(step -> trace.addAssertion(records.of(step)));
    attempt.errors().forEach(error -> trace.addError(TestErrors.of(error, List.of(), settings)));
    for (TestAttachment attachment : attempt.outputs().attachments()) {
      Path file = settings.reportDir().resolve(attachment.path());
      // The trace has its own pictures of the pages.
      if (Files.isRegularFile(file) && !attachment.name().equals("video")) {
        trace.addAttachment(attachment, file);
      }
    }
    return trace;
  }

  private static Stream<StepNode> withChildren(List<StepNode> steps) {
    return steps.stream()
        .flatMap(step -> Stream.concat(Stream.of(step), withChildren(step.children())));
  }

  private void start(Supplier<Tracing> source) {
    RecordingMode wanted =
        attempt.workerContext().knownOption(BuiltinOptions.TRACE).orElse(RecordingMode.OFF);
    if (!Capture.records(wanted, attempt)) {
      return;
    }
    if (mode == RecordingMode.OFF) {
      startTime = System.currentTimeMillis();
    }
    mode = wanted;
    Tracing tracing = source.get();
    Tracing.StartOptions options =
        new Tracing.StartOptions()
            .setTitle(
                String.join(" \u203a ", attempt.test().classPath())
                    + " \u203a "
                    + attempt.test().shorten(attempt.title()))
            .setScreenshots(true)
            .setSnapshots(true)
            .setSources(!attempt.settings().sourceRoots().isEmpty());
    Capture.quietly(
        attempt,
        () -> {
          tracing.start(options);
          running.add(tracing);
          attempt.steps().runningUserSteps().forEach(tracing::group);
        });
  }

  private void stop(Tracing tracing, boolean save) {
    if (!running.remove(tracing)) {
      return;
    }
    Path part = Outputs.root(attempt.settings()).resolve(".trace-" + UUID.randomUUID() + ".zip");
    Tracing.StopOptions options =
        save ? new Tracing.StopOptions().setPath(part) : new Tracing.StopOptions();
    if (Capture.quietly(attempt, () -> tracing.stop(options)) && Files.exists(part)) {
      parts.add(part);
    }
  }
}
