package dev.stagecraft.internal.supervisor;

import dev.stagecraft.internal.io.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** How a forked JVM says that its work ended. A JVM that dies leaves none. */
public record Conclusion(EndState state, String message) {
  /** After {@code PASSED} and {@code FAILED}, the message is the report folder. */
  public enum EndState {
    PASSED,
    FAILED,
    NO_TESTS,
    ERROR,
    QUIT,
    COMMAND
  }

  private static final String FILE = "conclusion";

  public void writeTo(Path folder) {
    AtomicFiles.write(folder.resolve(FILE), state.name().toLowerCase(Locale.ROOT) + "\n" + message);
  }

  static Optional<Conclusion> readFrom(Path folder) {
    try {
      String[] parts = Files.readString(folder.resolve(FILE)).split("\n", 2);
      return Optional.of(
          new Conclusion(EndState.valueOf(parts[0].toUpperCase(Locale.ROOT)), parts[1]));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
