package dev.stagecraft.internal.report;

import dev.stagecraft.internal.text.FileNames;
import dev.stagecraft.report.TestError;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The workflow commands by which GitHub Actions puts failures beside the code. */
final class GitHubCommands {
  private final Path project;
  private final Path workspace;

  private GitHubCommands(Path project, Path workspace) {
    this.project = project;
    this.workspace = workspace;
  }

  static Optional<GitHubCommands> of(Map<String, String> environment, Path project) {
    if (!areObeyed(environment)) {
      return Optional.empty();
    }
    String workspace = environment.getOrDefault("GITHUB_WORKSPACE", project.toString());
    return Optional.of(new GitHubCommands(project, Path.of(workspace).toAbsolutePath()));
  }

  static boolean areObeyed(Map<String, String> environment) {
    return "true".equals(environment.get("GITHUB_ACTIONS"));
  }

  /** An annotation of the given level ({@code error} or {@code warning}) at the error's line. */
  String annotation(String level, String title, TestError error, String message) {
    String place = "";
    if (error.file() != null) {
      Path file = project.resolve(error.file());
      String path =
          FileNames.slashed(file.startsWith(workspace) ? workspace.relativize(file) : file);
      place = "file=" + property(path) + ",line=" + error.line() + ",";
    }
    return "::" + level + " " + place + "title=" + property(title) + "::" + data(message);
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }

  private static String data(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }
}
