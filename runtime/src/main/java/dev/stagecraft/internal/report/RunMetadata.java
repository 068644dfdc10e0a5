package dev.stagecraft.internal.report;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.results.Redactor;
import dev.stagecraft.internal.system.Git;
import dev.stagecraft.report.RunResult;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a report says about its run: the commit, the branch, the CI run and the user's own facts.
 */
public final class RunMetadata {
  private RunMetadata() {}

  public static Map<String, String> of(Settings run, Map<String, String> environment) {
    Map<String, String> metadata = new LinkedHashMap<>();
    Optional<String> link = ciLink(environment);
    boolean onCi =
        link.isPresent()
            || first(environment, "CI").filter(value -> !value.matches("(?i)false|0")).isPresent();
    if (run.find(RunSettings.CAPTURE_GIT_INFO).orElse(onCi)) {
      Git git = new Git(run.baseDir());
      List<String> commit =
          ask(git, "log", "-1", "--no-show-signature", "--format=%H%n%s")
              .orElse("")
              .lines()
              .toList();
      commit.stream()
          .findFirst()
          .or(() -> first(environment, "GITHUB_SHA", "CI_COMMIT_SHA", "GIT_COMMIT"))
          .ifPresent(hash -> metadata.put("commit", hash));
      commit.stream().skip(1).findFirst().ifPresent(subject -> metadata.put("subject", subject));
      // CI servers check out a commit and no branch.
      first(
              environment,
              "GITHUB_HEAD_REF",
              "GITHUB_REF_NAME",
              "CI_COMMIT_REF_NAME",
              "BRANCH_NAME",
              "GIT_BRANCH")
          .or(() -> ask(git, "symbolic-ref", "--short", "HEAD"))
          .ifPresent(branch -> metadata.put("branch", branch));
      link.ifPresent(url -> metadata.put("ci", url));
    }
    for (String pair : run.get(RunSettings.METADATA)) {
      int equals = pair.indexOf('=');
      metadata.put(pair.substring(0, equals).strip(), pair.substring(equals + 1).strip());
    }
    if (!metadata.isEmpty()) {
      Redactor redactor = Redactor.of(run);
      metadata.replaceAll((name, value) -> redactor.apply(value));
    }
    return metadata;
  }

  /** Joins that of a run's parts. Where they differ, a name has each value. */
  public static Map<String, String> joined(List<RunResult> parts) {
    return parts.stream()
        .flatMap(part -> part.metadata().entrySet().stream())
        .distinct()
        .collect(
            Collectors.groupingBy(
                Map.Entry::getKey,
                LinkedHashMap::new,
                Collectors.mapping(Map.Entry::getValue, joining(", "))));
  }

  private static Optional<String> ciLink(Map<String, String> environment) {
    return first(environment, "GITHUB_RUN_ID")
        .map(
            id ->
                "%s/%s/actions/runs/%s"
                    .formatted(
                        environment.getOrDefault("GITHUB_SERVER_URL", "https://github.com"),
                        environment.get("GITHUB_REPOSITORY"),
                        id))
        .or(() -> first(environment, "CI_PIPELINE_URL", "BUILD_URL"));
  }

  private static Optional<String> first(Map<String, String> environment, String... variables) {
    return Stream.of(variables)
        .map(name -> environment.getOrDefault(name, ""))
        .filter(value -> !value.isBlank())
        .findFirst();
  }

  /** A run does not need Git, so without it the report only says less. */
  private static Optional<String> ask(Git git, String... arguments) {
    try {
      return Optional.of(git.text(arguments));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
