package dev.stagecraft.internal.report.merge;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.io.TextFiles;
import dev.stagecraft.internal.report.Reporters;
import dev.stagecraft.internal.report.ResultsJson;
import dev.stagecraft.internal.report.RunMetadata;
import dev.stagecraft.internal.results.Outcomes;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestError;
import dev.stagecraft.report.TestResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * Joins the results of the JVMs that Surefire, Gradle or an IDE starts for one run. Each leaves its
 * results in a file of its own, and writes the report of all that are there.
 */
public final class ForkResults {
  private final Settings run;
  private final Path folder;
  private final long runStart;

  public ForkResults(Settings run) {
    this.run = run;
    this.folder = run.reportDir().resolve(".forks");
    this.runStart = RunStart.of(run.baseDir()).toEpochMilli();
  }

  /** The results of this run's forks that have ended. */
  public List<TestResult> soFar() {
    return Files.isDirectory(folder) ? locked(() -> joined(read())).tests() : List.of();
  }

  /** What this run's forks have noted so far, by the hash of each key. */
  public Map<String, Integer> notes() {
    Map<String, Integer> notes = new HashMap<>();
    if (Files.isDirectory(folder)) {
      locked(() -> filesOfThisRun("*.note"))
          .forEach(
              file ->
                  notes.put(
                      String.valueOf(file.getFileName()).replace(".note", ""),
                      Integer.valueOf(TextFiles.read(file, "note"))));
    }
    return notes;
  }

  /** Leaves a note for the forks that begin later, such as those of a rerun. */
  public void note(String hash, int value) {
    AtomicFiles.write(folder.resolve(hash + ".note"), String.valueOf(value));
  }

  /**
   * Adds this JVM's results, and writes the report.
   *
   * @param attempts a result for each attempt
   */
  public RunResult add(long startTime, List<TestResult> attempts, List<TestError> errors) {
    int workers =
        attempts.stream().mapToInt(test -> test.lastAttempt().parallelIndex() + 1).max().orElse(1);
    RunResult own =
        result(
            startTime,
            System.currentTimeMillis(),
            Math.max(1, workers),
            attempts,
            errors,
            RunMetadata.of(run, System.getenv()));
    Folders.create(folder);
    return locked(
        () -> {
          ResultsJson.write(folder.resolve(UUID.randomUUID() + ".json"), own);
          RunResult all = joined(read());
          Reporters.writePage(run, all);
          return all;
        });
  }

  /** This run's results, oldest first. */
  private List<RunResult> read() throws IOException {
    return filesOfThisRun("*.json").stream()
        .map(ResultsJson::read)
        .sorted(Comparator.comparingLong(RunResult::startTime))
        .toList();
  }

  /** Removes those of earlier runs. */
  private List<Path> filesOfThisRun(String glob) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      for (Path file : files) {
        if (Files.getLastModifiedTime(file).toMillis() < runStart) {
          Files.delete(file);
        } else {
          found.add(file);
        }
      }
    }
    return found;
  }

  /** A test that ran again, in the same fork or another, has several attempts. */
  private static RunResult joined(List<RunResult> forks) {
    Map<String, TestResult> tests = new LinkedHashMap<>();
    int firstSlot = 0;
    for (RunResult fork : forks) {
      for (TestResult test : fork.tests()) {
        List<TestAttempt> attempts = new ArrayList<>();
        Optional.ofNullable(tests.get(test.id()))
            .map(TestResult::attempts)
            .ifPresent(attempts::addAll);
        TestAttempt attempt = test.lastAttempt();
        attempts.add(MergedRun.moved(attempt, attempts.size(), firstSlot, attempt.attachments()));
        tests.put(test.id(), MergedRun.with(test, "", Outcomes.of(attempts), attempts));
      }
      firstSlot += fork.workers();
    }
    return result(
        forks.stream().mapToLong(RunResult::startTime).min().orElse(0),
        forks.stream().mapToLong(fork -> fork.startTime() + fork.durationMs()).max().orElse(0),
        firstSlot,
        tests.values().stream().sorted(Comparator.comparing(TestResult::className)).toList(),
        forks.stream().flatMap(fork -> fork.errors().stream()).toList(),
        RunMetadata.joined(forks));
  }

  private static RunResult result(
      long start,
      long end,
      int workers,
      List<TestResult> tests,
      List<TestError> errors,
      Map<String, String> metadata) {
    boolean failed =
        !errors.isEmpty() || tests.stream().anyMatch(test -> Outcomes.failsRun(test, false));
    return new RunResult(
        failed ? RunResult.Status.FAILED : RunResult.Status.PASSED,
        start,
        end - start,
        workers,
        null,
        null,
        tests,
        errors,
        metadata);
  }

  private <T> T locked(LockedWork<T> work) {
    // A file lock keeps other processes out, but not other threads.
    synchronized (ForkResults.class) {
      try (FileChannel lock =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        lock.lock();
        return work.run();
      } catch (IOException e) {
        throw new UncheckedIOException(
            "Cannot join the results in %s: %s.".formatted(folder, IoFailures.describe(e)), e);
      }
    }
  }

  private interface LockedWork<T> {
    T run() throws IOException;
  }
}
