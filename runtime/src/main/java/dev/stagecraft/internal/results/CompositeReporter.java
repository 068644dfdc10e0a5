package dev.stagecraft.internal.results;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.report.Reporter;
import dev.stagecraft.report.TestError;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Tells all reporters, one call at a time, and keeps the errors that belong to no test. */
public final class CompositeReporter {
  private final List<Reporter> reporters = new ArrayList<>();
  private final Settings run;
  private final Consumer<TestError> log;
  private final List<TestError> errors = new ArrayList<>();
  private boolean reporterFailed;

  /** Starts with the errors of JVMs that have died, and gives each new one to {@code log}. */
  public CompositeReporter(Settings run, List<TestError> earlierErrors, Consumer<TestError> log) {
    this.run = run;
    this.log = log;
    errors.addAll(earlierErrors);
  }

  public synchronized void add(List<Reporter> more) {
    reporters.addAll(more);
  }

  public synchronized void error(TestError error) {
    errors.add(error);
    log.accept(error);
    tell(reporter -> reporter.onError(error));
  }

  public void error(Throwable failure, List<String> during) {
    error(TestErrors.of(failure, during, run));
  }

  public synchronized List<TestError> errors() {
    return List.copyOf(errors);
  }

  /** Whether there is an error outside the tests, or a reporter has failed. */
  public synchronized boolean failsRun() {
    return reporterFailed || !errors.isEmpty();
  }

  public synchronized void tell(Consumer<Reporter> event) {
    for (Reporter reporter : reporters) {
      try {
        event.accept(reporter);
      } catch (RuntimeException | AssertionError | LinkageError e) {
        reporterFailed = true;
        Log.warn(
            e instanceof UncheckedIOException
                ? e.getMessage() + " The run fails."
                : "The reporter "
                    + reporter.getClass().getName()
                    + " failed, and so does the run: "
                    + e);
      }
    }
  }
}
