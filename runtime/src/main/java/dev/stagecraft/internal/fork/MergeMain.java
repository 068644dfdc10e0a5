package dev.stagecraft.internal.fork;

import dev.stagecraft.internal.report.merge.MergeException;
import dev.stagecraft.internal.report.merge.MergeReports;
import dev.stagecraft.internal.supervisor.Conclusion;
import java.nio.file.Path;

/** The JVM of {@code playwright:merge-reports}. Its arguments are the folders to look in. */
public final class MergeMain {
  private MergeMain() {}

  public static void main(String[] args) {
    Fork.main(args, MergeMain::run);
  }

  private static int run(Fork fork) {
    try {
      MergeReports.merge(
          fork.arguments().stream().map(Path::of).toList(),
          ReportSettings.of(fork),
          fork.console());
      return 0;
    } catch (MergeException e) {
      fork.conclude(Conclusion.EndState.ERROR, String.valueOf(e.getMessage()));
      return 1;
    }
  }
}
