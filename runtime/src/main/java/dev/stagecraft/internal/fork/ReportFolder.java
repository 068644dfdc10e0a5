package dev.stagecraft.internal.fork;

import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.Settings;
import java.util.Optional;

/** Finds the report folder for the goals that compile and run no tests. */
final class ReportFolder {
  private ReportFolder() {}

  /**
   * Returns settings whose report folder is that of {@code playwright:test}. The {@code @Configure}
   * method may need what only a test machine has, so it is called only if it could have a say.
   */
  static Settings settingsOf(Fork fork) {
    return fork.properties().containsKey("playwright.reportDir")
        ? Configuration.load(Optional.empty(), Fork.class.getClassLoader(), fork.properties()).run()
        : fork.configuration().run();
  }
}
