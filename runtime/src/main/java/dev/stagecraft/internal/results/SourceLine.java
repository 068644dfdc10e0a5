package dev.stagecraft.internal.results;

import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.io.TextFiles;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.internal.text.FileNames;
import dev.stagecraft.internal.text.Texts;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** A line of the user's source. */
public record SourceLine(Path file, int line) {
  private static final int LINES_AROUND = 2;
  private static final int LINE_LIMIT = 300;

  /** Finds the innermost frame of {@code failure}, else of its causes, whose source is at hand. */
  static Optional<SourceLine> innermost(Throwable failure, Settings settings) {
    List<Path> roots = roots(settings);
    return Throwables.withCauses(failure)
        .flatMap(cause -> Stream.of(cause.getStackTrace()))
        .filter(frame -> frame.getLineNumber() > 0 && !StackTraces.isMachinery(frame))
        .flatMap(frame -> find(frame, roots).stream())
        .findFirst();
  }

  /** Finds a frame's line, if its source is at hand. */
  public static Optional<SourceLine> of(StackTraceElement frame, Settings settings) {
    return find(frame, roots(settings));
  }

  /** The file relative to the project, with forward slashes. */
  public String path(Settings settings) {
    return FileNames.slashed(settings.shown(file));
  }

  /** The numbered lines around this one, which is marked with {@code >}. */
  Optional<String> snippet() {
    return snippet(LINES_AROUND, LINES_AROUND);
  }

  public Optional<String> snippet(int before, int after) {
    List<String> lines = lines();
    if (line > lines.size()) {
      return Optional.empty();
    }
    int last = Math.min(lines.size(), line + after);
    int width = Integer.toString(last).length();
    StringJoiner snippet = new StringJoiner("\n");
    for (int n = Math.max(1, line - before); n <= last; n++) {
      String number = " ".repeat(width - Integer.toString(n).length()) + n;
      snippet.add(
          ((n == line ? "> " : "  ") + number + " | " + Texts.cut(lines.get(n - 1), LINE_LIMIT))
              .stripTrailing());
    }
    return Optional.of(snippet.toString());
  }

  /** All lines of the file; none if it cannot be read. */
  public List<String> lines() {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      return List.of();
    }
    try {
      return TextFiles.decode(bytes, file.toString()).lines().toList();
    } catch (UncheckedIOException e) {
      // A legacy encoding. A few wrong accents are better than no source.
      return new String(bytes, StandardCharsets.ISO_8859_1).lines().toList();
    }
  }

  /** Kotlin's plugin often leaves its folders out of Maven's source roots. */
  public static List<Path> roots(Settings settings) {
    return settings.get(RunSettings.SOURCE_ROOTS).stream()
        .map(settings::resolve)
        .flatMap(root -> Stream.of(root, root.resolveSibling("kotlin")))
        .distinct()
        .filter(Files::isDirectory)
        .toList();
  }

  static Optional<SourceLine> find(StackTraceElement frame, List<Path> roots) {
    String fileName = frame.getFileName();
    if (fileName == null || fileName.contains("/") || fileName.contains("\\")) {
      return Optional.empty();
    }
    String className = frame.getClassName();
    String folders = className.substring(0, className.lastIndexOf('.') + 1).replace('.', '/');
    // Kotlin's convention leaves the package's common start out of the path.
    boolean mayOmitFolders = fileName.endsWith(".kt");
    while (true) {
      for (Path root : roots) {
        File file = new File(root.toFile(), folders + fileName);
        if (file.isFile()) {
          return Optional.of(new SourceLine(file.toPath(), frame.getLineNumber()));
        }
      }
      if (!mayOmitFolders || folders.isEmpty()) {
        return Optional.empty();
      }
      folders = folders.substring(folders.indexOf('/') + 1);
    }
  }
}
