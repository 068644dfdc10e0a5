package dev.stagecraft.internal.fork;

import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.Settings;
import java.util.Optional;

/** Finds the report folder for the goals that compile and run no tests. */
final class ReportSettings {
  private ReportSettings() {}

  /**
   * Returns settings whose report folder is that of {@code playwright:test}. The {@code @Configure}
   * method may need what only a test machine has, so it is called only if no flag names the folder.
   */
  static Settings of(Fork fork) {
    return fork.properties().containsKey("playwright.reportDir")
        ? Configuration.load(Optional.empty(), Fork.class.getClassLoader(), fork.properties()).run()
        : fork.configuration().run();
  }
}
