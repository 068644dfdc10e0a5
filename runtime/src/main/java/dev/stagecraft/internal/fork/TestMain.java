package dev.stagecraft.internal.fork;

import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.runner.RecoveryLog;
import dev.stagecraft.internal.runner.Runner;
import dev.stagecraft.internal.supervisor.Conclusion;

/**
 * The JVM of {@code playwright:test}. Its argument, if any, is the exit code of the JVM before it.
 */
public final class TestMain {
  private TestMain() {}

  public static void main(String[] args) {
    Fork.main(args, TestMain::run);
  }

  private static int run(Fork fork) {
    RecoveryLog recoveryLog =
        RecoveryLog.open(
            fork.recoveryLogFile(),
            fork.arguments().stream().mapToInt(Integer::parseInt).findFirst());
    Configuration configuration = fork.configuration();
    Runner runner = new Runner(configuration, fork.testSource(), fork.console(), recoveryLog);
    ForkWatchdog watchdog = ForkWatchdog.watching(fork, runner, configuration.run());
    try (watchdog) {
      Runner.Ending ending = runner.run();
      fork.conclude(
          Conclusion.EndState.valueOf(ending.name()),
          ending == Runner.Ending.NO_TESTS
              ? String.join(" ", runner.leftOut())
              : configuration.run().reportDir().toString());
      return ending == Runner.Ending.FAILED ? 1 : 0;
    }
  }
}
