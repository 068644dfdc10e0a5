package dev.stagecraft.internal.selection;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.internal.io.TextFiles;
import dev.stagecraft.internal.results.Outcomes;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tests that the last run did not get through, kept where {@code mvn clean} spares them. */
public final class LastFailed {
  private static final int FORMAT_VERSION = 1;

  private record Stored(int formatVersion, List<FailedTest> tests) {}

  private record FailedTest(String project, String uniqueId) {}

  private final Map<String, List<TestId>> idsByMethod = new HashMap<>();

  private LastFailed(List<FailedTest> entries) {
    entries.forEach(
        entry ->
            idsByMethod
                .computeIfAbsent(
                    new TestId(entry.uniqueId()).withoutInvocations().resultId(entry.project(), 0),
                    unused -> new ArrayList<>())
                .add(new TestId(entry.uniqueId())));
  }

  /** Reads what the last run saved; empty if there was none. */
  public static Optional<LastFailed> read(Settings run) {
    Path file = fileOf(run);
    if (Files.notExists(file)) {
      return Optional.empty();
    }
    Stored stored;
    try {
      stored = new Gson().fromJson(TextFiles.read(file, "list of failed tests"), Stored.class);
    } catch (JsonParseException e) {
      stored = null;
    }
    if (stored == null
        || stored.formatVersion() != FORMAT_VERSION
        || stored.tests() == null
        || stored.tests().stream()
            .anyMatch(
                entry -> entry == null || entry.project() == null || entry.uniqueId() == null)) {
      throw new ConfigException(
          file + " is damaged, or from a newer Stagecraft. Run once without lastFailed.");
    }
    return Optional.of(new LastFailed(stored.tests()));
  }

  /**
   * Saves what did not pass.
   *
   * @param withIt the tests that must pass with one to clear its failure
   */
  public static void write(
      Settings run, RunResult result, Function<TestResult, List<TestId>> withIt) {
    JsonArray tests = new JsonArray();
    result.tests().stream()
        .filter(test -> Outcomes.failsRun(test, false))
        .flatMap(
            test ->
                Stream.concat(Stream.of(TestId.of(test)), withIt.apply(test).stream())
                    .map(id -> new FailedTest(test.project(), id.text())))
        .distinct()
        .forEach(
            entry -> {
              JsonObject test = new JsonObject();
              test.addProperty("project", entry.project());
              test.addProperty("uniqueId", entry.uniqueId());
              tests.add(test);
            });
    JsonObject stored = new JsonObject();
    stored.addProperty("formatVersion", FORMAT_VERSION);
    stored.add("tests", tests);
    Folders.createIgnored(run.stateDir());
    AtomicFiles.write(fileOf(run), stored + "\n");
  }

  /** The ids of a test, or of its invocations, that failed in a project. */
  List<TestId> idsOf(String project, TestCase test) {
    List<TestId> ids = idsByMethod.getOrDefault(test.id().resultId(project, 0), List.of());
    // Where rows may vary, the one that failed may have another index by now.
    return ids.contains(test.id()) || (!ids.isEmpty() && test.rowsMayVary())
        ? List.of(test.id())
        : ids;
  }

  private static Path fileOf(Settings run) {
    return run.stateDir().resolve("last-failed.json");
  }
}
