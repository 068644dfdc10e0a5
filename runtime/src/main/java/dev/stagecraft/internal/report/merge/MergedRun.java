package dev.stagecraft.internal.report.merge;

import dev.stagecraft.internal.report.ReportPaths;
import dev.stagecraft.internal.report.RunMetadata;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.internal.text.Texts;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestAttachment;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestError;
import dev.stagecraft.report.TestResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds up the shards' results, with their attachments under {@code artifacts/shard-<index>/}. */
final class MergedRun {
  private static final String ARTIFACTS = "artifacts/";

  private MergedRun() {}

  static RunResult of(List<ShardReport> reports) {
    // Every shard runs the set-up projects that it needs.
    Map<String, Long> copies =
        reports.stream()
            .flatMap(report -> report.run().tests().stream())
            .collect(Collectors.groupingBy(TestResult::id, Collectors.counting()));
    Map<String, List<TestResult>> projects = new LinkedHashMap<>();
    List<TestError> errors = new ArrayList<>();
    int slots = 0;
    for (ShardReport report : reports) {
      for (TestResult test : report.run().tests()) {
        String suffix =
            copies.getOrDefault(test.id(), 1L) > 1 ? " (shard " + report.shard().index() + ")" : "";
        projects
            .computeIfAbsent(test.project(), unused -> new ArrayList<>())
            .add(with(test, suffix, test.outcome(), moved(test.attempts(), report, slots)));
      }
      report.run().errors().forEach(error -> errors.add(placed(error, report)));
      slots += report.run().workers();
    }
    List<RunResult> runs = reports.stream().map(ShardReport::run).toList();
    long start = runs.stream().mapToLong(RunResult::startTime).min().orElseThrow();
    long end =
        runs.stream().mapToLong(run -> run.startTime() + run.durationMs()).max().orElseThrow();
    return new RunResult(
        runs.stream().map(RunResult::status).max(Comparator.naturalOrder()).orElseThrow(),
        start,
        end - start,
        slots,
        null,
        null,
        projects.values().stream()
            .flatMap(tests -> tests.stream().sorted(Comparator.comparing(TestResult::className)))
            .toList(),
        errors,
        RunMetadata.joined(runs));
  }

  static String artifactFolder(ShardReport report) {
    return "shard-" + report.shard().index();
  }

  /** A result with other attempts, and a suffix for its id and title. */
  static TestResult with(
      TestResult test, String suffix, TestResult.Outcome outcome, List<TestAttempt> attempts) {
    return new TestResult(
        test.id() + suffix,
        test.project(),
        test.className(),
        test.method(),
        test.title() + suffix,
        test.tags(),
        test.repeatIndex(),
        outcome,
        attempts);
  }

  private static List<TestAttempt> moved(
      List<TestAttempt> attempts, ShardReport report, int firstSlot) {
    return attempts.stream()
        .map(
            attempt ->
                moved(
                    attempt,
                    attempt.retry(),
                    firstSlot,
                    attempt.attachments().stream()
                        .flatMap(file -> moved(file, report).stream())
                        .toList()))
        .toList();
  }

  /** An attempt as it reads in a report of several JVMs, whose workers follow one another. */
  static TestAttempt moved(
      TestAttempt attempt, int retry, int firstSlot, List<TestAttachment> attachments) {
    return new TestAttempt(
        retry,
        attempt.status(),
        attempt.expectedStatus(),
        attempt.startTime(),
        attempt.durationMs(),
        attempt.workerIndex(),
        attempt.parallelIndex() < 0 ? -1 : firstSlot + attempt.parallelIndex(),
        attempt.errors(),
        attempt.steps(),
        attachments,
        attempt.annotations(),
        attempt.stdout(),
        attempt.stderr());
  }

  private static Optional<TestAttachment> moved(TestAttachment attachment, ShardReport report) {
    String path = attachment.path();
    String inner = path.startsWith(ARTIFACTS) ? path.substring(ARTIFACTS.length()) : "";
    if (ReportPaths.fileWithin(report.folder().resolve(ARTIFACTS), inner).isEmpty()) {
      Log.warn(
          "%s has no file %s among its artifacts, so that attachment is left out."
              .formatted(report, Texts.oneLine(path)));
      return Optional.empty();
    }
    return Optional.of(
        new TestAttachment(
            attachment.name(),
            attachment.contentType(),
            ARTIFACTS + artifactFolder(report) + "/" + inner,
            attachment.baseline()));
  }

  private static TestError placed(TestError error, ShardReport report) {
    List<String> during =
        Stream.concat(Stream.of("running shard " + report.shard()), error.during().stream())
            .toList();
    return new TestError(
        error.type(),
        error.message(),
        error.stack(),
        error.expected(),
        error.actual(),
        during,
        error.file(),
        error.line(),
        error.snippet());
  }
}
