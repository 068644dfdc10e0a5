package dev.stagecraft.internal.watch;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.impact.Outline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A folder of the classpath that holds a source set's classes and resources. */
record ClassFolder(Path root) {
  /** Whether a class of the source is missing, or older than it. */
  boolean isBehind(Path file, Outline source) {
    long saved = file.toFile().lastModified();
    return source
        .classNames()
        .anyMatch(
            name ->
                root.resolve(name.replace('.', '/') + ".class").toFile().lastModified() < saved);
  }

  void addAll(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          mirror(file, folder.relativize(file));
        }
      }
    }
  }

  /** Copies {@code file} to {@code name}, or removes that if the file is gone. */
  void mirror(Path file, Path name) throws IOException {
    Path copy = root.resolve(name);
    try {
      Files.createDirectories(requireNonNull(copy.getParent()));
      Files.copy(
          file, copy, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
    } catch (NoSuchFileException e) {
      Files.deleteIfExists(copy);
    }
  }

  /**
   * Removes what was compiled or generated from a source file.
   *
   * @param handWritten the classes that sources declare, some of which may look generated
   */
  void remove(Outline source, Set<String> handWritten) throws IOException {
    String prefix = source.packageName().isEmpty() ? "" : source.packageName() + ".";
    Path folder = root.resolve(source.packageName().replace('.', '/'));
    for (String type : source.types()) {
      Pattern made =
          Pattern.compile(
              "("
                  + Pattern.quote(type)
                  + "(?:(?:_[^$]*)?(?:_Stagecraft|Options))?)(?:\\$.*)?\\.class");
      for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
        Matcher file = made.matcher(name);
        if (file.matches()
            && (file.group(1).equals(type)
                || !isAnothers(prefix + file.group(1), prefix + type, handWritten))) {
          Files.delete(folder.resolve(name));
        }
      }
    }
  }

  /** {@code Cart_Test_Stagecraft} may stem from {@code Cart.Test} or from {@code Cart_Test}. */
  private static boolean isAnothers(String className, String owner, Set<String> handWritten) {
    return IntStream.rangeClosed(owner.length() + 1, className.length())
        .anyMatch(
            end ->
                handWritten.contains(className.substring(0, end))
                    && className.substring(end).matches("|Options|_.*"));
  }
}
