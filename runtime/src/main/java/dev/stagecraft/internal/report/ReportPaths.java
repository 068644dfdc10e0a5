package dev.stagecraft.internal.report;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.system.Platform;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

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

  /**
   * Returns the report folder as CI servers resolve it: from the folder that GitLab or Jenkins
   * checked out into, else from the repository's root, else from the project.
   */
  static Path fromCheckout(Settings settings, Map<String, String> environment) {
    Path reports = settings.reportDir().toAbsolutePath().normalize();
    return Stream.concat(
            Stream.of("CI_PROJECT_DIR", "WORKSPACE")
                .flatMap(variable -> Platform.folder(environment, variable).stream())
                .map(folder -> folder.toAbsolutePath().normalize()),
            Stream.iterate(reports, Objects::nonNull, Path::getParent)
                .filter(folder -> Files.exists(folder.resolve(".git"))))
        .filter(reports::startsWith)
        .findFirst()
        .map(root -> root.relativize(reports))
        .orElseGet(() -> settings.shown(settings.reportDir()));
  }

  /** Spells a file of the report folder relative to the project, if it is within. */
  static String shown(Settings settings, String path) {
    String start = settings.shown(settings.reportDir()).toString();
    return (start.isEmpty() ? "" : start + File.separator) + path.replace('/', File.separatorChar);
  }
}
