package dev.stagecraft.internal.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stagecraft.internal.system.Daemons;
import dev.stagecraft.internal.system.Processes;
import dev.stagecraft.internal.system.Throwables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Playwright's own command line, at the version that the project depends on. */
public final class DriverCli {
  /** How a command ended, and all that it printed. */
  public record CommandResult(int exitCode, String output) {}

  private DriverCli() {}

  /** Prepares {@code playwright <arguments>}. */
  public static ProcessBuilder command(List<String> arguments) {
    List<String> command =
        new ArrayList<>(List.of(DriverFiles.node().toString(), packageFile("cli.js").toString()));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("PW_LANG_NAME", "java");
    builder.environment().put("PW_LANG_NAME_VERSION", String.valueOf(Runtime.version().feature()));
    return builder;
  }

  /** Runs a command to its end. An interrupt kills it. */
  public static CommandResult run(ProcessBuilder command) {
    try {
      Process process = command.redirectErrorStream(true).start();
      try {
        // On another thread, as reading cannot be interrupted.
        FutureTask<byte[]> output = new FutureTask<>(process.getInputStream()::readAllBytes);
        Daemons.start("command", output);
        return new CommandResult(process.waitFor(), new String(output.get(), UTF_8));
      } finally {
        Processes.killTree(process.toHandle());
      }
    } catch (IOException | ExecutionException e) {
      throw new IllegalStateException(
          "Cannot run " + command.command().get(0) + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      throw Throwables.sneak(e);
    }
  }

  static Path packageFile(String name) {
    return DriverFiles.folder().resolve("package").resolve(name);
  }
}
