package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Tracing;
import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.RecordingMode;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptObserver;
import dev.stagecraft.internal.attempt.Outputs;
import dev.stagecraft.internal.driver.ContextObserver;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.io.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;

/** Traces every context of an attempt, and joins the traces into its {@code trace.zip}. */
final class Traces implements AttemptObserver, ContextObserver {
  private final Attempt attempt;
  private final Set<Tracing> running = new LinkedHashSet<>();
  private final List<Tracing> paused = new ArrayList<>();
  private final List<Path> parts = new ArrayList<>();
  private RecordingMode mode = RecordingMode.OFF;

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
        AtomicFiles.write(trace, out -> TraceZips.join(parts, out));
        attempt.outputs().attachInPlace("trace", trace);
      }
    } finally {
      parts.forEach(Folders::delete);
    }
  }

  private void start(Supplier<Tracing> source) {
    RecordingMode wanted =
        attempt.seat().knownOption(BuiltinOptions.TRACE).orElse(RecordingMode.OFF);
    if (!Capture.records(wanted, attempt)) {
      return;
    }
    mode = wanted;
    Tracing tracing = source.get();
    Tracing.StartOptions options =
        new Tracing.StartOptions()
            .setTitle(
                String.join(" \u203a ", attempt.test().classPath()) + " \u203a " + attempt.title())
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
