package dev.stagecraft.internal.fork;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.driver.DriverCli;
import dev.stagecraft.internal.supervisor.Conclusion;
import java.util.List;
import java.util.stream.Stream;

/**
 * The JVM of {@code playwright:cli}. It only unpacks the driver and says how to start it: the
 * supervisor does that itself, so that the command has the build's terminal.
 */
public final class CliMain {
  private CliMain() {}

  public static void main(String[] args) {
    Fork.main(args, CliMain::run);
  }

  /** Concludes with the command's words, an empty line, and the variables that it needs. */
  private static int run(Fork fork) {
    ProcessBuilder command = DriverCli.command(List.of());
    Stream<String> variables =
        command.environment().entrySet().stream()
            .filter(variable -> !variable.getValue().equals(System.getenv(variable.getKey())))
            .map(Object::toString);
    fork.conclude(
        Conclusion.EndState.COMMAND,
        String.join("\n", command.command()) + "\n\n" + variables.collect(joining("\n")));
    return 0;
  }
}
