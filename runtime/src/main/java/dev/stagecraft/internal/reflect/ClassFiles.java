package dev.stagecraft.internal.reflect;

import dev.stagecraft.internal.io.IoFailures;
import java.io.File;
import java.io.IOException;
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
import java.util.function.Predicate;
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
    return find(
        root,
        (name, file) ->
            new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).contains(ascii),
        loader);
  }

  /**
   * Loads, in the order of their names, the classes in a folder or jar whose binary names match.
   */
  public static List<Class<?>> named(Path root, Predicate<String> wanted, ClassLoader loader) {
    return find(root, (name, file) -> wanted.test(name), loader);
  }

  private interface Filter {
    boolean accepts(String className, Path file) throws IOException;
  }

  private static List<Class<?>> find(Path root, Filter filter, ClassLoader loader) {
    try {
      if (Files.isRegularFile(root)) {
        try (java.nio.file.FileSystem jar = FileSystems.newFileSystem(root)) {
          return scan(jar.getPath("/"), filter, loader);
        }
      }
      return Files.isDirectory(root) ? scan(root, filter, loader) : List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot read the classes in %s: %s.".formatted(root, IoFailures.describe(e)), e);
    }
  }

  private static List<Class<?>> scan(Path root, Filter filter, ClassLoader loader)
      throws IOException {
    List<Class<?>> found = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path file : paths.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
        String path = root.relativize(file).toString();
        String name =
            path.substring(0, path.length() - ".class".length())
                .replace(root.getFileSystem().getSeparator(), ".");
        if (filter.accepts(name, file)) {
          load(name, loader).ifPresent(found::add);
        }
      }
    }
    return found;
  }

  private static Optional<Class<?>> load(String name, ClassLoader loader) {
    try {
      return Optional.of(Class.forName(name, false, loader));
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      // A class file among the test resources is not in its package's folder.
      return Optional.empty();
    }
  }
}
