package dev.stagecraft.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Asks the {@code git} command about the repository around a folder. */
public record Git(Path folder) {
  /**
   * Returns what the command prints.
   *
   * @throws IOException with Git's own words, if it fails or is not installed
   */
  public byte[] bytes(String... arguments) throws IOException {
    ProcessBuilder command = new ProcessBuilder("git").directory(folder.toFile());
    command.command().addAll(List.of(arguments));
    Process git = command.start();
    git.getOutputStream().close();
    // Read beside the output, as either pipe may fill up.
    FutureTask<byte[]> errors = new FutureTask<>(git.getErrorStream()::readAllBytes);
    Daemons.start("git-errors", errors);
    try (InputStream out = git.getInputStream()) {
      byte[] output = out.readAllBytes();
      if (git.waitFor() != 0) {
        throw new IOException(new String(errors.get(), UTF_8).strip());
      }
      return output;
    } catch (ExecutionException e) {
      throw new IOException("git failed", e);
    } catch (InterruptedException e) {
      git.destroy();
      Thread.currentThread().interrupt();
      throw new IOException("git was interrupted", e);
    }
  }

  public String text(String... arguments) throws IOException {
    return new String(bytes(arguments), UTF_8).stripTrailing();
  }
}
