package dev.stagecraft.maven;

import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Joins the report folders of a run's shards, with their artifacts, into one HTML, JSON and XML
 * report. It fails if a shard is missing or repeated, or if the shards split different lists of
 * tests; failed tests do not fail it. -Dplaywright.reportDir says where the report goes.
 */
@Mojo(
    name = "merge-reports",
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public class MergeReportsMojo extends ForkingMojo {
  /** The shards' report folders, or folders that they are somewhere below. */
  @Parameter(
      property = "playwright.shardReports",
      defaultValue = "${project.build.directory}/playwright-shards")
  private List<String> shardReports = List.of();

  @Override
  void run() {
    if (!isOtherModule()) {
      supervisor().mergeReports(shardReports);
    }
  }
}
