package dev.stagecraft.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Makes and removes folders, with errors that name them. */
public final class Folders {
  private Folders() {}

  public static Path create(Path folder) {
    try {
      return Files.createDirectories(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot create the folder %s: %s.".formatted(folder, IoFailures.describe(e)), e);
    }
  }

  /** Creates a folder that keeps itself out of git. */
  public static Path createIgnored(Path folder) {
    Path ignoreFile = folder.resolve(".gitignore");
    if (!Files.exists(ignoreFile)) {
      AtomicFiles.write(ignoreFile, "*\n");
    }
    return folder;
  }

  /** Removes a file or a whole folder, if it is there. Links are removed, not followed. */
  public static void delete(Path root) {
    if (!Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot delete %s: %s.".formatted(root, IoFailures.describe(e)), e);
    }
  }
}
