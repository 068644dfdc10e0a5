package dev.stagecraft.internal.watch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A project's main code, or its test code.
 *
 * @param sources its folders of Java sources
 * @param resources its folders of files that go onto the classpath as they are
 * @param built where Maven put its classes and resources
 * @param compilerOptions what Maven tells {@code javac}, apart from files, folders and the
 *     classpath
 * @param processorPath empty if annotation processors are to be found among the libraries
 */
public record SourceSet(
    List<Path> sources,
    List<Path> resources,
    Path built,
    List<String> compilerOptions,
    List<Path> processorPath) {
  boolean isSource(Path file) {
    String name = String.valueOf(file.getFileName());
    // Tests run on the classpath, where a module's declaration means nothing.
    return name.endsWith(".java")
        && !name.equals("module-info.java")
        && sources.stream().anyMatch(file::startsWith);
  }

  /** Where on the classpath a resource goes. */
  Optional<Path> resourceName(Path file) {
    return resources.stream()
        .filter(file::startsWith)
        .findFirst()
        .map(root -> root.relativize(file));
  }
}
