package dev.stagecraft.internal.report.merge;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Tells when the run began that this JVM is a part of. No runner gives its forks an id of the run.
 */
final class RunStart {
  private RunStart() {}

  static Instant of(Path project) {
    Instant own = Instant.ofEpochMilli(ManagementFactory.getRuntimeMXBean().getStartTime());
    Optional<Instant> runner = Optional.empty();
    if (System.getProperty("org.gradle.test.worker") != null) {
      runner = ofGradleTask(project);
    } else if (System.getProperty("sun.java.command", "").contains("surefire")) {
      // A daemon outlives its builds, and a Maven that was killed leaves its folder behind.
      runner =
          Stream.of(ofMaven(), ofSurefireFolder(own))
              .flatMap(Optional::stream)
              .max(Comparator.naturalOrder());
    }
    return runner.filter(own::isAfter).orElse(own);
  }

  /** Maven is the nearest JVM above this one. The system may give its start a second too early. */
  private static Optional<Instant> ofMaven() {
    return Stream.iterate(
            ProcessHandle.current().parent(),
            Optional::isPresent,
            at -> at.flatMap(ProcessHandle::parent))
        .map(process -> process.orElseThrow().info())
        .filter(process -> process.command().orElse("").matches("(?i).*\\bjavaw?(\\.exe)?"))
        .findFirst()
        .flatMap(ProcessHandle.Info::startInstant);
  }

  /** Surefire has a folder for the length of its run, in which the first fork notes its start. */
  private static Optional<Instant> ofSurefireFolder(Instant own) {
    String booter = System.getProperty("surefire.real.class.path", "");
    if (!booter.endsWith(".jar") || booter.contains(File.pathSeparator)) {
      return Optional.empty();
    }
    File mark = Path.of(booter).resolveSibling("stagecraft-start").toFile();
    if (mark.mkdir()) {
      return Optional.of(own).filter(start -> mark.setLastModified(start.toEpochMilli()));
    }
    return Optional.of(Instant.ofEpochMilli(mark.lastModified()));
  }

  /** Gradle's daemon outlives its builds, but a test task makes its folder of results anew. */
  private static Optional<Instant> ofGradleTask(Path project) {
    try (Stream<Path> folders =
        Files.find(
            project.resolve("build/test-results"),
            2,
            (path, attributes) -> path.endsWith("binary"))) {
      return folders
          .map(folder -> Instant.ofEpochMilli(folder.toFile().lastModified()))
          .max(Comparator.naturalOrder());
    } catch (IOException | UncheckedIOException elsewhere) {
      return Optional.empty();
    }
  }
}
