package dev.stagecraft.internal.reflect;

import dev.stagecraft.internal.io.IoFailures;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds classes by what their files contain, without loading the others. */
public final class ClassFiles {
  private ClassFiles() {}

  /** Returns the folder or jar that a class was loaded from. */
  public static Optional<Path> rootOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null
        || source.getLocation() == null
        || !source.getLocation().getProtocol().equals("file")) {
      return Optional.empty();
    }
    try {
      return Optional.of(Path.of(source.getLocation().toURI()));
    } catch (URISyntaxException e) {
      // Some class loaders do not escape their URLs.
      return Optional.of(new File(source.getLocation().getPath()).toPath());
    }
  }

  /**
   * Loads, in the order of their names, the classes in a folder or jar whose files hold {@code
   * ascii}.
   */
  public static List<Class<?>> mentioning(Path root, String ascii, ClassLoader loader) {
    List<Class<?>> found = new ArrayList<>();
    for (String name : names(root)) {
      try {
        if (mentions(name, ascii, loader)) {
          found.add(Class.forName(name, false, loader));
        }
      } catch (ClassNotFoundException | LinkageError e) {
        if (!isMisplaced(e)) {
          throw new UncheckedIOException(cannotLoad(name, e), new IOException(e));
        }
      }
    }
    return found;
  }

  /** The binary names of the classes in a folder or jar, in order. */
  public static List<String> names(Path root) {
    try {
      if (Files.isRegularFile(root)) {
        try (java.nio.file.FileSystem jar = FileSystems.newFileSystem(root)) {
          return scan(jar.getPath("/"));
        }
      }
      return Files.isDirectory(root) ? scan(root) : List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot read the classes in %s: %s.".formatted(root, IoFailures.describe(e)), e);
    }
  }

  /** Whether a class's file holds {@code ascii}. */
  public static boolean mentions(String name, String ascii, ClassLoader loader) {
    try (InputStream file = loader.getResourceAsStream(name.replace('.', '/') + ".class")) {
      return file != null
          && new String(file.readAllBytes(), StandardCharsets.ISO_8859_1).contains(ascii);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot read the class %s: %s.".formatted(name, IoFailures.describe(e)), e);
    }
  }

  /** Whether loading failed as the file, being a resource, is not in its package's folder. */
  public static boolean isMisplaced(Throwable failure) {
    return String.valueOf(failure.getMessage()).contains("(wrong name:");
  }

  public static String cannotLoad(String name, Throwable failure) {
    return "Cannot load the class %s: %s. Put what it needs on the test classpath, or rebuild the project from clean."
        .formatted(name, failure);
  }

  private static List<String> scan(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return paths
          .filter(path -> path.toString().endsWith(".class"))
          .sorted()
          .map(
              file ->
                  root.relativize(file)
                      .toString()
                      .replace(root.getFileSystem().getSeparator(), "."))
          .map(name -> name.substring(0, name.length() - ".class".length()))
          .toList();
    }
  }
}
