package dev.stagecraft.internal.report.merge;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.WorkerInfo;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.report.ResultsJson;
import dev.stagecraft.report.RunResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One shard's report folder, and what its {@code results.json} says. */
record ShardReport(Path folder, WorkerInfo.Shard shard, RunResult run) {
  private static final int SEARCH_DEPTH = 8;

  /**
   * Reads the report folders at or below {@code places}, in the order of their shards.
   *
   * @param output where the merged report goes; an earlier one there is passed over
   * @throws MergeException unless they are all the shards of one run, each once
   */
  static List<ShardReport> findAll(List<Path> places, Path output) {
    Set<Path> folders = new TreeSet<>();
    for (Path place : places) {
      if (!Files.isDirectory(place)) {
        throw new MergeException(
            "There is no folder %s. Put each shard's report folder in it, or name the folders with -Dplaywright.shardReports=<folder>,<folder>."
                .formatted(place));
      }
      search(realPath(place), SEARCH_DEPTH, folders);
    }
    List<ShardReport> reports = new ArrayList<>();
    Path realOutput = Files.exists(output) ? realPath(output) : output;
    for (Path folder : folders) {
      RunResult run = ResultsJson.read(folder.resolve(ResultsJson.FILE_NAME));
      if (run.shard() == null && folder.equals(realOutput)) {
        continue;
      }
      if (run.shard() == null) {
        throw new MergeException(
            "The report in %s is not a shard's. Run each part with -Dplaywright.shard=<index>/<total>, and leave other reports out."
                .formatted(folder));
      }
      if (realOutput.startsWith(folder) || folder.startsWith(realOutput.resolve("artifacts"))) {
        throw new MergeException(
            "The merged report in %s would overwrite that of shard %s. Choose another folder with -Dplaywright.reportDir=<folder>."
                .formatted(output, run.shard()));
      }
      reports.add(new ShardReport(folder, run.shard(), run));
    }
    if (reports.isEmpty()) {
      throw new MergeException(
          "There is no shard's results.json in or below %s. Copy each shard's report folder there, unpacked."
              .formatted(places.stream().map(Path::toString).collect(joining(", "))));
    }
    reports.sort(Comparator.comparingInt(report -> report.shard().index()));
    requireOneRun(reports);
    return reports;
  }

  private static void search(Path folder, int depth, Set<Path> found) {
    boolean isReport = Files.isRegularFile(folder.resolve(ResultsJson.FILE_NAME));
    if (isReport) {
      found.add(folder);
    }
    try (Stream<Path> entries = depth == 0 ? Stream.empty() : Files.list(folder)) {
      entries
          .filter(entry -> Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS))
          // A test may have written a results.json of its own.
          .filter(entry -> !(isReport && entry.endsWith("artifacts")))
          .forEach(entry -> search(entry, depth - 1, found));
    } catch (IOException e) {
      throw unreadable(folder, e);
    }
  }

  private static void requireOneRun(List<ShardReport> reports) {
    ShardReport first = reports.get(0);
    int total = first.shard.total();
    ShardReport previous = null;
    for (ShardReport report : reports) {
      if (report.shard.total() != total
          || report.shard.index() < 1
          || report.shard.index() > total) {
        throw new MergeException(
            "%s and %s are not parts of the same whole. Merge the reports of one run."
                .formatted(first, report));
      }
      if (previous != null && previous.shard.equals(report.shard)) {
        throw new MergeException(
            "Shard %s is there twice, in %s and in %s. Remove one; after rerunning a shard, keep the newer."
                .formatted(report.shard, previous.folder, report.folder));
      }
      if (!Objects.equals(report.run.suiteHash(), first.run.suiteHash())) {
        throw new MergeException(
            "%s and %s split different lists of tests, so tests may have run twice or not at all. Give every shard the same commit, filters, projects and timings file."
                .formatted(first, report));
      }
      previous = report;
    }
    Set<Integer> present =
        reports.stream().map(report -> report.shard.index()).collect(Collectors.toSet());
    int absent = total - present.size();
    if (absent > 0) {
      String named =
          IntStream.rangeClosed(1, total)
              .filter(index -> !present.contains(index))
              .limit(20)
              .mapToObj(index -> index + "/" + total)
              .collect(joining(", "));
      throw new MergeException(
          "Missing %s: %s%s. Check that every shard's job uploads its report folder, also when tests fail."
              .formatted(
                  absent == 1 ? "a shard" : absent + " shards",
                  named,
                  absent > 20 ? " and more" : ""));
    }
  }

  private static Path realPath(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      throw unreadable(folder, e);
    }
  }

  private static UncheckedIOException unreadable(Path folder, IOException cause) {
    return new UncheckedIOException(
        "Cannot read the folder %s: %s.".formatted(folder, IoFailures.describe(cause)), cause);
  }

  @Override
  public String toString() {
    return "Shard " + shard + " (" + folder + ")";
  }
}
