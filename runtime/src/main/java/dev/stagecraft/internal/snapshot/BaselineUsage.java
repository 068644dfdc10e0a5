package dev.stagecraft.internal.snapshot;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.attempt.RunObserver;
import dev.stagecraft.internal.attempt.Services;
import dev.stagecraft.internal.config.ExpectSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.internal.text.Texts;
import dev.stagecraft.report.RunResult;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;

/** The baselines that a run used and wrote, and what it says about them at its end. */
public final class BaselineUsage {
  private final Set<Path> used = ConcurrentHashMap.newKeySet();
  private final Map<Path, String> written = new ConcurrentSkipListMap<>();

  private BaselineUsage() {}

  public static BaselineUsage of(Services runServices) {
    return runServices.get(BaselineUsage.class, BaselineUsage::new);
  }

  void used(Path baseline) {
    used.add(baseline);
  }

  void written(Path baseline, String how) {
    written.putIfAbsent(baseline, how);
  }

  /** What lists them at the run's end, given the test methods that a class has. */
  public RunObserver report(Function<Class<?>, List<Method>> testMethods) {
    return (result, projects, unfiltered) ->
        report(
            new TestCoverage(result.tests(), testMethods),
            projects,
            unfiltered && result.status() == RunResult.Status.PASSED);
  }

  private void report(TestCoverage coverage, List<Settings> projects, boolean allPassed) {
    if (projects.isEmpty()) {
      return;
    }
    Settings settings = projects.get(0);
    if (!written.isEmpty()) {
      Log.info(
          "Wrote "
              + list(
                  written.keySet(),
                  "baseline",
                  file -> settings.shown(file) + " (" + written.get(file) + ")"));
    }
    boolean prune = settings.get(ExpectSettings.PRUNE_SNAPSHOTS);
    if (allPassed) {
      reportUnused(new UnusedBaselines(coverage, projects, used), settings, prune);
    } else if (prune) {
      Log.warn(
          "No baseline was pruned: only a green run of every test in every project shows which are unused.");
    }
  }

  private static void reportUnused(UnusedBaselines search, Settings settings, boolean prune) {
    Function<Path, String> shown = file -> settings.shown(file).toString();
    if (!prune) {
      if (!search.unused().isEmpty()) {
        Log.info(
            "Found "
                + list(search.unused(), "unused baseline", shown)
                + "\nRun with -Dplaywright.pruneSnapshots to delete them.");
      }
      return;
    }
    List<Path> deleted = search.unused().stream().filter(file -> delete(file, search)).toList();
    Log.info(
        deleted.isEmpty()
            ? "No baseline was pruned."
            : "Deleted " + list(deleted, "unused baseline", shown));
    if (search.isPartlyBlind()) {
      Log.warn(
          "Baselines are pruned only where the path template names both the package and the class, as {testFileDir}/{testClass} and {testFilePath} do.");
    }
    if (!search.doubtful().isEmpty()) {
      Log.info(
          "Kept "
              + list(
                  search.doubtful().keySet(),
                  "unused file",
                  file -> shown.apply(file) + " (" + search.doubtful().get(file) + ")"));
    }
  }

  private static boolean delete(Path file, UnusedBaselines search) {
    try {
      Files.delete(file);
    } catch (IOException e) {
      Log.warn("Cannot delete the unused baseline %s: %s.".formatted(file, IoFailures.describe(e)));
      return false;
    }
    // Deleting a folder fails unless it is empty, which ends the climb.
    Path folder = file.getParent();
    while (folder != null && search.isBelowARoot(folder) && folder.toFile().delete()) {
      folder = folder.getParent();
    }
    return true;
  }

  private static String list(Collection<Path> files, String noun, Function<Path, String> line) {
    return Texts.count(files.size(), noun)
        + ":"
        + files.stream().map(file -> "\n  " + line.apply(file)).collect(joining());
  }
}
