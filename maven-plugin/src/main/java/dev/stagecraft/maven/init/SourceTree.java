package dev.stagecraft.maven.init;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** The Java and Kotlin files under a source folder. */
record SourceTree(Path root, List<Path> files) {
  static SourceTree of(Path root) {
    if (!Files.isDirectory(root)) {
      return new SourceTree(root, List.of());
    }
    try (Stream<Path> paths = Files.walk(root)) {
      return new SourceTree(
          root,
          paths
              .filter(path -> path.toString().matches(".*\\.(java|kt)"))
              .filter(Files::isRegularFile)
              .sorted()
              .toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Optional<Path> named(String regex) {
    return files.stream()
        .filter(file -> String.valueOf(file.getFileName()).matches(regex))
        .findFirst();
  }

  /** The package of Spring's application, which it looks for above a test; else the topmost one. */
  Optional<String> topPackage() {
    List<Path> topmostFirst =
        files.stream()
            .filter(file -> SourceVersion.isName(packageOf(file)))
            .sorted(Comparator.comparingInt(Path::getNameCount))
            .toList();
    return topmostFirst.stream()
        .filter(SourceTree::isSpringApplication)
        .findFirst()
        .or(() -> topmostFirst.stream().findFirst())
        .map(this::packageOf);
  }

  private String packageOf(Path file) {
    return root.relativize(file.resolveSibling(""))
        .toString()
        .replace(root.getFileSystem().getSeparator(), ".");
  }

  private static boolean isSpringApplication(Path file) {
    try {
      return Files.readString(file, ISO_8859_1)
          .matches("(?s).*@SpringBoot(Application|Configuration)\\b.*");
    } catch (IOException e) {
      return false;
    }
  }
}
