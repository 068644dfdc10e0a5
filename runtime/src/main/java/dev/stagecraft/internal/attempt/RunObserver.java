package dev.stagecraft.internal.attempt;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.report.RunResult;
import java.util.List;

/** Implemented by a run's services to be told when the goal's run has ended. */
public interface RunObserver {
  /**
   * Called once, before the reporters are told.
   *
   * @param projects the settings of every configured project
   * @param unfiltered whether every test of every project was selected, and reached in this JVM
   */
  void runFinished(RunResult result, List<Settings> projects, boolean unfiltered);
}
