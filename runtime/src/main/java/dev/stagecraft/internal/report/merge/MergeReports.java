package dev.stagecraft.internal.report.merge;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.report.ReportPaths;
import dev.stagecraft.internal.report.Reporters;
import dev.stagecraft.internal.text.Texts;
import dev.stagecraft.report.RunResult;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the one report of all shards. */
public final class MergeReports {
  private MergeReports() {}

  /**
   * Merges the report folders at or below {@code places} into the report folder of {@code
   * settings}.
   */
  public static void merge(List<Path> places, Settings settings, PrintStream console) {
    Path output = settings.reportDir();
    List<ShardReport> reports =
        ShardReport.findAll(places.stream().map(settings::resolve).toList(), output);
    RunResult run = MergedRun.of(reports);
    replaceArtifacts(reports, output);
    console.println("Merged " + Texts.count(reports.size(), "shard") + ".");
    Reporters.standard(settings, console).forEach(reporter -> reporter.onEnd(run));
  }

  /** The earlier artifacts go only once all the new ones are there. */
  private static void replaceArtifacts(List<ShardReport> reports, Path output) {
    Path draft = output.resolve(".artifacts.tmp");
    Path artifacts = output.resolve("artifacts");
    Folders.delete(draft);
    Folders.create(draft);
    try {
      for (ShardReport report : reports) {
        copy(report.folder().resolve("artifacts"), draft.resolve(MergedRun.artifactFolder(report)));
      }
      Folders.delete(artifacts);
      Files.move(draft, artifacts);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot copy the shards' artifacts to %s: %s. Check that they are readable and the disk has space."
              .formatted(artifacts, IoFailures.describe(e)),
          e);
    } finally {
      Folders.delete(draft);
    }
  }

  /**
   * A link that leads out of the folder would put some other file of this machine into the report.
   */
  private static void copy(Path from, Path to) throws IOException {
    if (!Files.isDirectory(from, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    try (Stream<Path> paths = Files.walk(from)) {
      for (Path path : paths.toList()) {
        String name = from.relativize(path).toString();
        Optional<Path> file = ReportPaths.fileWithin(from, name);
        if (file.isPresent()) {
          Path copy = to.resolve(name);
          Files.createDirectories(requireNonNull(copy.getParent()));
          Files.copy(file.get(), copy);
        }
      }
    }
  }
}
