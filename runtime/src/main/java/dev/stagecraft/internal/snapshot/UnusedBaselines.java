package dev.stagecraft.internal.snapshot;

import dev.stagecraft.internal.config.ExpectSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.text.Log;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the baselines that a green run of everything did not use. A file counts only if every test
 * that could own it ran to its end, or its class is gone; any doubt keeps it.
 */
final class UnusedBaselines {
  private static final Pattern PLATFORM_SUFFIX = Pattern.compile(".*-(linux|darwin|win32)");

  private final List<BaselineLayout> layouts = new ArrayList<>();
  private final TestCoverage coverage;
  private final Set<Path> used;
  private final SortedSet<Path> unused = new TreeSet<>();
  private final SortedMap<Path, String> doubtful = new TreeMap<>();

  UnusedBaselines(TestCoverage coverage, List<Settings> projects, Set<Path> used) {
    this.coverage = coverage;
    this.used = used;
    for (Settings project : projects) {
      Arrays.stream(SnapshotKind.values())
          .forEach(kind -> layouts.add(new BaselineLayout(kind, project)));
    }
    Set<String> usedKeys = used.stream().map(UnusedBaselines::keyOf).collect(Collectors.toSet());
    List<Path> files =
        layouts.stream()
            .filter(BaselineLayout::namesTheClass)
            .map(BaselineLayout::root)
            .distinct()
            .flatMap(root -> filesUnder(root).stream())
            .distinct()
            .filter(file -> !usedKeys.contains(keyOf(file)))
            .toList();
    Set<String> foreignProjects = files.isEmpty() ? Set.of() : foreignProjects(files);
    files.forEach(file -> judge(file, foreignProjects));
  }

  /** The files that are safe to delete. */
  SortedSet<Path> unused() {
    return unused;
  }

  /** The files that look like baselines of this run but must stay, each with the reason. */
  SortedMap<Path, String> doubtful() {
    return doubtful;
  }

  /** Whether some template leaves out the package or the class, so that its files are not seen. */
  boolean isPartlyBlind() {
    return !layouts.stream().allMatch(BaselineLayout::namesTheClass);
  }

  boolean isBelowARoot(Path folder) {
    return layouts.stream().map(BaselineLayout::root).anyMatch(folder::startsWith)
        && layouts.stream().map(BaselineLayout::root).noneMatch(folder::equals);
  }

  private void judge(Path file, Set<String> foreignProjects) {
    boolean baseline = false;
    for (BaselineLayout layout : layouts) {
      Optional<BaselineLayout.Reading> reading = layout.read(file);
      Optional<String> doubt =
          reading.flatMap(found -> doubtAbout(file, found, layout, foreignProjects));
      if (doubt.isPresent()) {
        doubtful.put(file, doubt.get());
        return;
      }
      baseline |= reading.isPresent();
    }
    if (baseline) {
      unused.add(file);
    }
  }

  private Optional<String> doubtAbout(
      Path file,
      BaselineLayout.Reading reading,
      BaselineLayout layout,
      Set<String> foreignProjects) {
    Settings project = layout.settings();
    Matcher platform = PLATFORM_SUFFIX.matcher(reading.stem());
    if (platform.matches() && !platform.group(1).equals(Tokens.PLATFORM)) {
      return Optional.of("it may be another platform's");
    }
    if (layout.namesTheProject() && foreignProjects.stream().anyMatch(reading.stem()::endsWith)) {
      return Optional.of("it may be another project's");
    }
    if (project.get(ExpectSettings.IGNORE_SNAPSHOTS)) {
      return Optional.of("its project ignores snapshots");
    }
    if (coverage.isGone(reading.className(), project)) {
      boolean ours = layout.marksItsFiles() && file.startsWith(project.baseDir());
      return ours
          ? Optional.empty()
          : Optional.of("its class is unknown, and it may not be a baseline of this module");
    }
    return coverage.ranInFull(reading.className(), reading.nesting(), project.project())
        ? Optional.empty()
        : Optional.of("a test that may use it did not run to its end");
  }

  /**
   * Guesses the projects that are not configured in this run. Beside a used {@code cart-linux.png},
   * {@code cart-phone-linux.png} cannot be told from the baseline of a project "phone".
   */
  private Set<String> foreignProjects(List<Path> files) {
    Set<String> suffixes = new HashSet<>();
    for (BaselineLayout layout :
        layouts.stream().filter(BaselineLayout::namesTheProject).toList()) {
      Map<String, List<BaselineLayout.Reading>> usedByClass =
          used.stream()
              .flatMap(file -> layout.read(file).stream())
              .collect(Collectors.groupingBy(BaselineLayout.Reading::className));
      for (BaselineLayout.Reading other :
          files.stream().flatMap(file -> layout.read(file).stream()).toList()) {
        usedByClass.getOrDefault(other.className(), List.of()).stream()
            .filter(reading -> other.stem().startsWith(reading.stem() + "-"))
            .map(reading -> other.stem().substring(reading.stem().length()))
            .filter(suffix -> !suffix.matches("(-\\d+)+"))
            .forEach(suffixes::add);
      }
    }
    return suffixes;
  }

  /** Windows and macOS find a file under another case, and macOS with its accents decomposed. */
  static String keyOf(Path file) {
    return Normalizer.normalize(file.toString(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  private static List<Path> filesUnder(Path root) {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(root)) {
      return paths
          .filter(path -> Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS))
          .filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
          .toList();
    } catch (IOException | UncheckedIOException e) {
      Log.warn("Cannot look for unused baselines in " + root + ": " + e.getMessage());
      return List.of();
    }
  }
}
