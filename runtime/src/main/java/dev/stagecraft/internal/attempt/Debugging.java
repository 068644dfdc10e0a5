package dev.stagecraft.internal.attempt;

import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import java.lang.management.ManagementFactory;
import java.util.List;

/** Tells whether a person is stepping through the tests. */
public final class Debugging {
  private static final boolean JAVA_DEBUGGER = hasDebugAgent();

  private Debugging() {}

  /** Whether Playwright's Inspector is wanted. */
  public static boolean inspector(Settings settings) {
    String variable = System.getenv("PWDEBUG");
    return settings.get(RunSettings.DEBUG)
        || (variable != null && !List.of("", "0", "false").contains(variable));
  }

  public static boolean suspendsTimeouts(Settings settings) {
    return JAVA_DEBUGGER || inspector(settings);
  }

  private static boolean hasDebugAgent() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .anyMatch(
            argument -> argument.startsWith("-agentlib:jdwp") || argument.startsWith("-Xrunjdwp"));
  }
}
