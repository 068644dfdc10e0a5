package dev.stagecraft.internal.report;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.report.Reporter;
import dev.stagecraft.report.RunResult;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The reporters that every run has. */
public final class Reporters {
  private Reporters() {}

  /**
   * Returns the console's reporter and those that fill the report folder. Whatever else prints to
   * {@code console} during the run should do so through the same {@link LiveConsole}.
   */
  public static List<Reporter> standard(Settings run, PrintStream console) {
    Path folder = run.reportDir();
    return List.of(
        atEnd(result -> ResultsJson.write(folder.resolve(ResultsJson.FILE_NAME), result)),
        new ConsoleReporter(run, console, System.getenv()));
  }

  private static Reporter atEnd(Consumer<RunResult> writer) {
    return new Reporter() {
      @Override
      public void onEnd(RunResult run) {
        writer.accept(run);
      }
    };
  }
}
