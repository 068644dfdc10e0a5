package dev.stagecraft.internal.watch;

import dev.stagecraft.internal.io.IoFailures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.FileVisitor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Notices files that were saved, added or removed. It polls, as the JDK's watch service is seconds
 * late on macOS and reports nothing for folders that are mounted into a container.
 */
final class FilePoller {
  private static final Duration SHORTEST_PAUSE = Duration.ofMillis(40);

  /** What editors leave beside the file that they are saving. */
  private static final Pattern SCRATCH =
      Pattern.compile("[.#].*|.*(~|\\.sw.|\\.tmp|___jb_\\w+___)|\\d+");

  private record FileVersion(FileTime modified, long size) {}

  private final List<Path> roots;
  private Map<Path, FileVersion> reported;
  private Map<Path, FileVersion> latest;
  private Duration scanTime = Duration.ZERO;

  FilePoller(List<Path> roots) {
    this.roots = roots;
    reported = scan();
    latest = reported;
  }

  synchronized Set<Path> files() {
    return reported.keySet();
  }

  /** Returns what changed since the last answer, once two scans in a row give the same result. */
  synchronized Set<Path> poll() {
    Map<Path, FileVersion> previous = latest;
    latest = scan();
    return latest.equals(previous) && !latest.equals(reported) ? report() : Set.of();
  }

  /** Returns what changed since the last answer, without waiting for it to settle. */
  synchronized Set<Path> drain() {
    latest = scan();
    return report();
  }

  private Set<Path> report() {
    Set<Path> changed = new TreeSet<>(reported.keySet());
    changed.addAll(latest.keySet());
    changed.removeIf(file -> Objects.equals(reported.get(file), latest.get(file)));
    reported = latest;
    return changed;
  }

  /**
   * How long to wait between polls, so that polling a large project takes a small share of a core.
   */
  synchronized Duration pause() {
    return latest.equals(reported)
        ? Collections.max(List.of(SHORTEST_PAUSE, scanTime.multipliedBy(20)))
        : SHORTEST_PAUSE;
  }

  private Map<Path, FileVersion> scan() {
    long start = System.nanoTime();
    Map<Path, FileVersion> stamps = new HashMap<>();
    FileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile()
                && !SCRATCH.matcher(String.valueOf(file.getFileName())).matches()) {
              stamps.put(file, new FileVersion(attributes.lastModifiedTime(), attributes.size()));
            }
            return FileVisitResult.CONTINUE;
          }

          /** A root that is not there yet, or a file that was deleted during the scan. */
          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException failure) {
            return FileVisitResult.CONTINUE;
          }
        };
    for (Path root : roots) {
      try {
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
      } catch (IOException e) {
        throw new UncheckedIOException(
            "Cannot look through %s: %s.".formatted(root, IoFailures.describe(e)), e);
      }
    }
    // A single slow scan, while tests keep the cores busy, must not slow the next answer much.
    Duration taken = Duration.ofNanos(System.nanoTime() - start);
    scanTime = Collections.min(List.of(taken, scanTime.multipliedBy(2).plusMillis(1)));
    return stamps;
  }
}
