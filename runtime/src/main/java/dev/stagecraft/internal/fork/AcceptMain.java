package dev.stagecraft.internal.fork;

import dev.stagecraft.internal.accept.AcceptBaselines;
import dev.stagecraft.internal.accept.AcceptException;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.supervisor.Conclusion;
import java.nio.file.Path;
import java.util.List;

/**
 * The JVM of {@code playwright:accept}. Its arguments are whether it is a dry run, and the report
 * if one was named.
 */
public final class AcceptMain {
  private AcceptMain() {}

  public static void main(String[] args) {
    Fork.main(args, AcceptMain::run);
  }

  private static int run(Fork fork) {
    Configuration configuration = fork.configuration();
    List<String> arguments = fork.arguments();
    try {
      AcceptBaselines.from(
          arguments.size() > 1 ? Path.of(arguments.get(1)) : configuration.run().reportDir(),
          configuration,
          Boolean.parseBoolean(arguments.get(0)),
          fork.console());
      return 0;
    } catch (AcceptException e) {
      fork.conclude(Conclusion.EndState.ERROR, String.valueOf(e.getMessage()));
      return 1;
    }
  }
}
