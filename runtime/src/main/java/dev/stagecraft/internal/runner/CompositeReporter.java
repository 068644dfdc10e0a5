package dev.stagecraft.internal.runner;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.results.TestErrors;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.report.Reporter;
import dev.stagecraft.report.TestError;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Tells all reporters, one call at a time, and keeps the errors that belong to no test. */
final class CompositeReporter {
  private final List<Reporter> reporters = new ArrayList<>();
  private final Settings run;
  private final RecoveryLog recoveryLog;
  private final List<TestError> errors = new ArrayList<>();
  private boolean reporterFailed;

  CompositeReporter(Settings run, RecoveryLog recoveryLog, List<TestError> earlierErrors) {
    this.run = run;
    this.recoveryLog = recoveryLog;
    errors.addAll(earlierErrors);
  }

  synchronized void add(List<Reporter> more) {
    reporters.addAll(more);
  }

  synchronized void error(TestError error) {
    errors.add(error);
    recoveryLog.error(error);
    tell(reporter -> reporter.onError(error));
  }

  void error(Throwable failure, List<String> during) {
    error(TestErrors.of(failure, during, run));
  }

  synchronized List<TestError> errors() {
    return List.copyOf(errors);
  }

  synchronized boolean reporterFailed() {
    return reporterFailed;
  }

  synchronized void tell(Consumer<Reporter> event) {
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
