package dev.stagecraft.internal.watch;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How Maven builds the project.
 *
 * @param libraries the test classpath without the project's own classes
 * @param folder for the watch's own files
 */
public record WatchedProject(SourceSet main, SourceSet tests, List<Path> libraries, Path folder) {
  List<Path> roots(Function<SourceSet, List<Path>> kind) {
    return Stream.of(main, tests).map(kind).flatMap(List::stream).toList();
  }

  boolean isSource(Path file) {
    return main.isSource(file) || tests.isSource(file);
  }
}
