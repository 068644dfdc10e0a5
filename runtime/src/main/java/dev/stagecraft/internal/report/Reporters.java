package dev.stagecraft.internal.report;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.report.Reporter;
import dev.stagecraft.report.RunResult;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The reporters that every run has. */
public final class Reporters {
  private Reporters() {}

  /**
   * Returns those that fill the report folder, then the console's. Whatever else prints to {@code
   * console} during the run should do so through the same {@link LiveConsole}.
   */
  public static List<Reporter> standard(Settings run, PrintStream console) {
    return all(run, console, result -> History.record(run.stateDir(), result));
  }

  /**
   * Like {@link #standard}, for a run that neither shows the tests' history nor becomes part of it.
   */
  public static List<Reporter> withoutHistory(Settings run, PrintStream console) {
    return all(run, console, result -> new History());
  }

  /** Writes {@code results.json} and the HTML report alone, for a run that is another runner's. */
  public static void writePage(Settings run, RunResult result) {
    writePage(run, result, unused -> new History());
  }

  private static void writePage(
      Settings run, RunResult result, Function<RunResult, History> history) {
    ResultsJson.write(run.reportDir().resolve(ResultsJson.FILE_NAME), result);
    new HtmlReport(run, history.apply(result)).write(result);
  }

  private static List<Reporter> all(
      Settings run, PrintStream console, Function<RunResult, History> history) {
    return List.of(
        atEnd(result -> writePage(run, result, history)),
        atEnd(result -> new SurefireXml(run, System.getenv()).write(result)),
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
