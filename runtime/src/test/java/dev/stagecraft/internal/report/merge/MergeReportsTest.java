package dev.stagecraft.internal.report.merge;

import static dev.stagecraft.internal.report.Results.test;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.WorkerInfo;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.report.Results;
import dev.stagecraft.internal.report.ResultsJson;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestAttachment;
import dev.stagecraft.report.TestResult;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class MergeReportsTest {
  @TempDir Path project;
  private final ByteArrayOutputStream console = new ByteArrayOutputStream();

  @Test
  void joinsResultsAndArtifacts() throws IOException {
    shard(
        "b",
        1,
        3,
        "same",
        test("signIn").inProject("setup").attaching("log.txt").passed(),
        test("pays").inClass("shop.PayTest").passed());
    shard(
        "a/deep",
        2,
        3,
        "same",
        test("signIn").inProject("setup").attaching("log.txt").passed(),
        test("adds").at(0, 1).failed(Results.assertion("no")));
    shard("no tests", 3, 3, "same");

    RunResult merged = merge();

    assertThat(merged.tests())
        .extracting(TestResult::title)
        .containsExactly("signIn (shard 1)", "signIn (shard 2)", "adds", "pays");
    assertThat(merged.tests()).extracting(TestResult::id).doesNotHaveDuplicates();
    assertThat(merged.tests().get(2).lastAttempt().parallelIndex()).isEqualTo(3);
    assertThat(merged)
        .extracting(RunResult::status, RunResult::workers, RunResult::durationMs, RunResult::shard)
        .containsExactly(RunResult.Status.FAILED, 6, 3000L, null);
    for (int index = 1; index <= 2; index++) {
      assertThat(
              output()
                  .resolve(merged.tests().get(index - 1).lastAttempt().attachments().get(0).path()))
          .hasContent("of shard " + index);
    }
    assertThat(output().toFile().list())
        .containsExactlyInAnyOrder(
            "index.html",
            "results.json",
            "TEST-shop.CartTest.xml",
            "TEST-shop.PayTest.xml",
            "artifacts");
    assertThat(console.toString(UTF_8)).contains("Merged 3 shards.", "1 failed", "3 passed");
  }

  @Test
  void mergesAgainOverItsOwnOutput() throws IOException {
    shard("1", 1, 1, "same", test("adds").attaching("log.txt").passed());
    RunResult first = merge();

    MergeReports.merge(
        List.of(project), Results.settings(project), new PrintStream(console, true, UTF_8));

    assertThat(ResultsJson.read(output().resolve("results.json"))).isEqualTo(first);
  }

  @Test
  void refusesMissingShards() throws IOException {
    shard("2", 2, 4, "same");
    shard("3", 3, 4, "same");

    assertRefused("Missing 2 shards: 1/4, 4/4.");
  }

  @Test
  void refusesARepeatedShard() throws IOException {
    shard("first", 1, 2, "same");
    shard("again", 1, 2, "same");
    shard("2", 2, 2, "same");

    assertRefused("Shard 1/2 is there twice", "first", "again");
  }

  @Test
  void refusesShardsOfDifferentTestLists() throws IOException {
    shard("1", 1, 2, "one");
    shard("2", 2, 2, "other");

    assertRefused("Shard 1/2", "Shard 2/2", "split different lists of tests");
  }

  @Test
  void refusesShardsOfDifferentTotals() throws IOException {
    shard("1", 1, 2, "same");
    shard("2", 2, 3, "same");

    assertRefused("are not parts of the same whole");
  }

  @Test
  void refusesAReportThatIsNoShard() {
    ResultsJson.write(project.resolve("shards/whole/results.json"), Results.run());

    assertRefused("whole is not a shard's");
  }

  @Test
  void refusesToFindNothing() throws IOException {
    assertRefused("There is no folder");
    Files.createDirectory(project.resolve("shards"));
    assertRefused("There is no shard's results.json");
  }

  @Test
  void refusesToOverwriteAShard() throws IOException {
    shard("1", 1, 1, "same", test("adds").attaching("log.txt").passed());
    Settings settings = Results.settings(project, "reportDir", "shards/1");

    assertThatThrownBy(() -> MergeReports.merge(List.of(Path.of("shards")), settings, System.out))
        .hasMessageContaining("would overwrite that of shard 1/1");
    assertThat(project.resolve("shards/1/artifacts/adds/log.txt")).exists();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void takesNoFileFromOutsideAShardsArtifacts() throws IOException {
    Path folder =
        shard(
            "1",
            1,
            1,
            "same",
            test("adds").attaching("link.txt", "gone.txt", "../../outside.txt").passed());
    Files.delete(folder.resolve("artifacts/adds/gone.txt"));
    Files.delete(folder.resolve("artifacts/adds/link.txt"));
    Files.createSymbolicLink(
        folder.resolve("artifacts/adds/link.txt"), folder.resolve("outside.txt"));

    assertThat(merge().tests().get(0).lastAttempt().attachments()).isEmpty();
    assertThat(output().resolve("artifacts")).isEmptyDirectory();
  }

  private void assertRefused(String... message) {
    assertThatThrownBy(this::merge)
        .isInstanceOf(MergeException.class)
        .hasMessageContainingAll(message);
    assertThat(output()).doesNotExist();
  }

  private RunResult merge() {
    MergeReports.merge(
        List.of(Path.of("shards")),
        Results.settings(project),
        new PrintStream(console, true, UTF_8));
    return ResultsJson.read(output().resolve("results.json"));
  }

  private Path output() {
    return project.resolve("target/playwright-reports");
  }

  private Path shard(String name, int index, int total, String suiteHash, TestResult... tests)
      throws IOException {
    Path folder = project.resolve("shards").resolve(name);
    ResultsJson.write(
        folder.resolve("results.json"),
        new RunResult(
            Results.run(tests).status(),
            Results.START + 1000L * index,
            1000,
            2,
            new WorkerInfo.Shard(index, total),
            suiteHash,
            List.of(tests),
            List.of()));
    for (TestResult test : tests) {
      for (TestAttachment attachment : test.lastAttempt().attachments()) {
        Path file = folder.resolve(attachment.path()).normalize();
        Files.createDirectories(file.getParent());
        Files.writeString(file, "of shard " + index);
      }
    }
    return folder;
  }
}
