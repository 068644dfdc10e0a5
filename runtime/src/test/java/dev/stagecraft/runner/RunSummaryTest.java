package dev.stagecraft.runner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixtures;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.report.ResultsJson;
import dev.stagecraft.internal.report.RunMetadata;
import dev.stagecraft.internal.report.merge.MergeReports;
import dev.stagecraft.internal.system.Git;
import dev.stagecraft.report.TestResult;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the console and the report say about a run as a whole, and how they title its tests. */
class RunSummaryTest {
  @TempDir Path project;

  @Fixtures
  static class Titles {
    @Test
    void plain(CurrentTest test) throws InterruptedException {
      Thread.sleep(5);
    }

    @Test
    void twice() {}

    @Test
    void twice(CurrentTest test) {}

    @Test
    @DisplayName("named(by hand)")
    void named() {}

    @ParameterizedTest(name = "[{index}]")
    @ValueSource(ints = {1, 2, 3})
    void rows(int row, CurrentTest test) {
      assertThat(test.retry()).isPositive();
    }
  }

  @Test
  void titlesHaveParameterTypesOnlyForOverloadsAndTheTotalGrowsWithAReason() {
    SampleRun run = samples().set("retries", "1").run().assertPassed();

    assertThat(run.result().tests())
        .extracting(TestResult::title)
        .containsExactlyInAnyOrder(
            "plain",
            "twice()",
            "twice(CurrentTest)",
            "named(by hand)",
            "rows [1]",
            "rows [2]",
            "rows [3]");
    assertThat(run.test("plain").id()).contains("plain(dev.stagecraft.CurrentTest)");
    assertThat(run.output())
        .contains("Running 5 tests", " 7/7 ")
        .containsOnlyOnce("The total grows")
        .doesNotContain("/8 ", "Slow class");
    assertThat(samples().set("grep", "plain\\(CurrentTest\\)").run().only().method())
        .isEqualTo("plain");
  }

  @Test
  void theSummaryNamesASlowClass() {
    assertThat(samples().set("test", "#plain").set("reportSlowTests", "1ms").run().output())
        .contains("Slow class: RunSummaryTest > Titles (");
  }

  @Test
  void theCommitAndMetadataAreStoredAndSurviveMerging() throws IOException {
    Git git = new Git(project);
    git.text("init");
    git.text(
        "-c",
        "user.name=Test",
        "-c",
        "user.email=test@example.com",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "--allow-empty",
        "-m",
        "Fix <it>");
    for (String shard : List.of("1", "2")) {
      samples()
          .set("captureGitInfo", "true")
          .set("metadata", "stage=test,machine=m" + shard)
          .set("shard", shard + "/2")
          .set("reportDir", "shards/" + shard)
          .run();
    }
    Settings merged = settings();
    MergeReports.merge(
        List.of(Path.of("shards")), merged, new PrintStream(OutputStream.nullOutputStream()));

    assertThat(ResultsJson.read(merged.reportDir().resolve("results.json")).metadata())
        .containsEntry("commit", git.text("rev-parse", "HEAD"))
        .containsEntry("subject", "Fix <it>")
        .containsEntry("stage", "test")
        .containsEntry("machine", "m1, m2")
        .containsKey("branch");
  }

  @Test
  void gitInfoIsCapturedByDefaultOnlyOnCi() {
    assertThat(RunMetadata.of(settings(), Map.of())).isEmpty();
    assertThat(
            RunMetadata.of(
                settings(),
                Map.of(
                    "GITHUB_RUN_ID",
                    "7",
                    "GITHUB_SERVER_URL",
                    "https://git.test",
                    "GITHUB_REPOSITORY",
                    "a/b",
                    "GITHUB_HEAD_REF",
                    "",
                    "GITHUB_REF_NAME",
                    "main")))
        .containsEntry("ci", "https://git.test/a/b/actions/runs/7")
        .containsEntry("branch", "main");
  }

  private Settings settings() {
    return Configuration.of(config -> {}, Map.of("playwright.baseDir", project.toString())).run();
  }

  private Samples samples() {
    return Samples.of(Titles.class).in(project);
  }
}
