package dev.stagecraft.internal.accept;

import dev.stagecraft.internal.report.ResultsJson;
import dev.stagecraft.internal.text.GoalCommands;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The report folders at or below a folder, or in a zip, which is read without being unpacked. */
final class ReportFolders implements Closeable {
  private static final int SEARCH_DEPTH = 8;

  private final Path place;
  private final @Nullable FileSystem zip;

  ReportFolders(Path place) {
    if (!Files.exists(place)) {
      throw new AcceptException(
          "There is no report at %s. Run %s first, or name a report's folder or zip with -Dplaywright.from."
              .formatted(place, GoalCommands.of("test")));
    }
    this.place = place;
    this.zip = Files.isDirectory(place) ? null : open(place);
  }

  List<Path> find() throws IOException {
    List<Path> found = new ArrayList<>();
    search(zip == null ? place : zip.getPath("/"), SEARCH_DEPTH, found);
    if (found.isEmpty()) {
      throw new AcceptException(
          "There is no results.json in %s. Give a report folder, such as target/playwright-reports, or a zip of one."
              .formatted(place));
    }
    return found;
  }

  @Override
  public void close() throws IOException {
    if (zip != null) {
      zip.close();
    }
  }

  private static FileSystem open(Path file) {
    try {
      return FileSystems.newFileSystem(file);
    } catch (IOException | ProviderNotFoundException e) {
      throw new AcceptException(
          "Cannot open %s as a zip%s. Give a report's folder, or a zip of it."
              .formatted(file, e instanceof IOException ? ": " + e.getMessage() : ""));
    }
  }

  /** Does not look inside a report, where a test may have written a results.json of its own. */
  private static void search(Path folder, int depth, List<Path> found) throws IOException {
    if (Files.isRegularFile(folder.resolve(ResultsJson.FILE_NAME))) {
      found.add(folder);
    } else if (depth > 0) {
      try (Stream<Path> entries = Files.list(folder)) {
        for (Path entry : entries.sorted().toList()) {
          if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
            search(entry, depth - 1, found);
          }
        }
      }
    }
  }
}
