package dev.stagecraft.internal.report;

import dev.stagecraft.internal.config.Settings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Paths within a report folder. */
public final class ReportPaths {
  private ReportPaths() {}

  /**
   * Finds the regular file that {@code path} names, unless it, or a link on the way, leads out of
   * {@code folder}.
   */
  public static Optional<Path> fileWithin(Path folder, String path) {
    try {
      Path root = folder.toRealPath();
      Path named = root.resolve(path).normalize();
      if (!named.startsWith(root)) {
        return Optional.empty();
      }
      Path file = named.toRealPath();
      return file.startsWith(root) && Files.isRegularFile(file)
          ? Optional.of(file)
          : Optional.empty();
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Spells a file of the report folder relative to the project, if it is within. */
  static String shown(Settings settings, String path) {
    String start = settings.shown(settings.reportDir()).toString();
    return (start.isEmpty() ? "" : start + File.separator) + path.replace('/', File.separatorChar);
  }
}
