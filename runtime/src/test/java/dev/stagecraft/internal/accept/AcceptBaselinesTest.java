package dev.stagecraft.internal.accept;

import static dev.stagecraft.expect.Expect.expect;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixtures;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.report.merge.MergeReports;
import dev.stagecraft.internal.text.FileNames;
import dev.stagecraft.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs tests in one folder, as CI would, and accepts their report in another. */
class AcceptBaselinesTest {
  private static final String FOLDER =
      "src/test/snapshots/dev/stagecraft/internal/accept/AcceptBaselinesTest/";

  @TempDir Path ci;
  @TempDir Path project;
  private final ByteArrayOutputStream console = new ByteArrayOutputStream();

  @Fixtures
  static class Words {
    @Test
    void one() {
      expect("first").toMatchSnapshot("one.txt");
    }

    @Test
    void two(CurrentTest test) {
      expect("second" + test.project()).toMatchSnapshot("two.txt");
    }
  }

  @Fixtures
  static class Pages {
    @Test
    void still(Page page) {
      page.setContent("<h1>12 items</h1>");
      expect(page).toHaveScreenshot("still.png");
    }

    @Test
    void moving(Page page) {
      page.setContent(
          "<script>let n = 0; (function draw() { document.documentElement.style.background = n++ % 2 ? `hsl(${n * 47} 90% 20%)` : `hsl(${n * 47} 90% 80%)`;"
              + " document.documentElement.style.borderTop = `${n}px solid`; requestAnimationFrame(draw); })()</script>");
      expect(page).withTimeout(Duration.ofSeconds(1)).toHaveScreenshot("moving.png");
    }
  }

  @Fixtures
  static class MatchesAtLast {
    @Test
    void waits() {
      Iterator<String> values = List.of("loading", "ready").iterator();
      expect(() -> expect(values.next()).toMatchSnapshot("state.txt")).toPass();
      throw new IllegalStateException("Something else");
    }
  }

  @Test
  void writesUnderThePlatformOfTheReportAndOnlyOnce() throws IOException {
    Path report = run(Words.class);
    editResults(report, text -> text.replaceAll("-(linux|darwin|win32)\\.txt", "-solaris.txt"));

    assertThat(accept(report, true))
        .contains("Would write 2 baselines:", "one-solaris.txt (added)");
    assertThat(project).isEmptyDirectory();
    assertThat(accept(report, false, "test", "Words#one"))
        .contains("Wrote 1 baseline:")
        .doesNotContain("two");
    assertThat(project.resolve(FOLDER + "Words/one-solaris.txt")).hasContent("first");
    assertThat(accept(report, false))
        .contains("two-solaris.txt", "Already up to date: 1 baseline.");
  }

  @Test
  void takesAZipOfMergedShardsAfterWhichTheTestsPass() throws IOException {
    for (String shard : List.of("1", "2")) {
      Samples.of(Words.class)
          .in(ci)
          .set("fullyParallel", "true")
          .set("shard", shard + "/2")
          .set("reportDir", "shards/" + shard)
          .run();
    }
    Settings merged =
        Configuration.of(config -> {}, Map.of("playwright.baseDir", ci.toString())).run();
    MergeReports.merge(List.of(Path.of("shards")), merged, new PrintStream(console, true, UTF_8));

    assertThat(accept(zip(merged.reportDir(), "a folder/"), false)).contains("Wrote 2 baselines:");
    Samples.of(Words.class).in(project).run().assertPassed();
  }

  @Test
  void refusesAScreenshotThatNeverSettledAndWritesTheRest() {
    Path report = Samples.of(Pages.class).in(ci).set("expect.timeout", "20s").run().reportDir();

    assertThatThrownBy(() -> accept(report, false))
        .hasMessageContainingAll("moving", "never settled");
    assertThat(console.toString(UTF_8)).contains("Wrote 1 baseline:", "still-");
  }

  @Test
  void leavesAValueThatALaterTryReplaced() {
    AtomicFiles.write(ci.resolve("state.txt"), "ready");
    Path report =
        Samples.of(MatchesAtLast.class)
            .in(ci)
            .set("snapshotPathTemplate", "{arg}{ext}")
            .run()
            .assertFailed()
            .reportDir();

    assertThat(accept(report, false, "snapshotPathTemplate", "{arg}{ext}"))
        .contains("No selected test has a failed snapshot");
  }

  @Test
  void asksToChooseBetweenProjectsThatDisagreeOnOneFile() {
    String[] shared = {"snapshotPathTemplate", "{snapshotDir}/{arg}{ext}"};
    Path report =
        Samples.of(Words.class)
            .in(ci)
            .set(shared[0], shared[1])
            .set("updateSnapshots", "none")
            .configure(config -> config.project("a", each -> {}).project("b", each -> {}))
            .run()
            .reportDir();

    assertThatThrownBy(() -> accept(report, false, shared))
        .hasMessageContainingAll("[a]", "[b]", "different values for", "two.txt");
    accept(report, false, shared[0], shared[1], "projects", "b");
    assertThat(project.resolve("src/test/snapshots/two.txt")).hasContent("secondb");
  }

  @Test
  void writesNothingOutsideTheBaselines() throws IOException {
    Path report = run(Words.class);
    String original = Files.readString(report.resolve("results.json"));
    Path elsewhere = Files.createDirectories(project.resolve("elsewhere"));
    Files.createSymbolicLink(
        Files.createDirectories(project.resolve("src/test/snapshots")).resolve("link"), elsewhere);

    for (String path :
        List.of(
            "pom.xml",
            "",
            "src/test/snapshots",
            "src/test/snapshots/../java/A.java",
            "src/test/snapshots-2/a.txt",
            "src/test/snapshots/link/a.txt",
            "src/test/snapshots/.git/config",
            "src/test/snapshots/..\\\\..\\\\a.txt",
            "src/test/snapshots/a\\u0000",
            elsewhere + "/a.txt")) {
      editResults(
          report,
          text ->
              original.replaceAll("(?<=\"baseline\":\")[^\"]*", Matcher.quoteReplacement(path)));
      assertThatThrownBy(() -> accept(report, false))
          .as(path)
          .hasMessageContaining("is outside this project's baselines");
    }
    editResults(
        report, text -> original.replaceAll("(?<=\"baseline\":\")[^\"]*", "src/test/java/A.java"));
    assertThatThrownBy(
            () ->
                accept(report, false, "snapshotPathTemplate", "{testDir}/{testFileDir}/{arg}{ext}"))
        .hasMessageContaining("is outside this project's baselines");
    try (Stream<Path> files = Files.walk(project)) {
      assertThat(files.filter(Files::isRegularFile)).isEmpty();
    }
  }

  @Test
  void readsNothingOutsideTheReport() throws IOException {
    Path report = run(Words.class);
    AtomicFiles.write(ci.resolve("secret.txt"), "secret");
    editResults(
        report, text -> text.replaceAll("artifacts/[^\"]*-actual.txt\"", "../../secret.txt\""));

    for (Path from : List.of(report, zip(report, ""))) {
      assertThatThrownBy(() -> accept(from, false)).hasMessageContaining("The report has no file");
    }
    assertThatThrownBy(() -> accept(zip(report, "../../"), false))
        .isInstanceOf(AcceptException.class);
    assertThat(project).isEmptyDirectory();
  }

  @Test
  void saysWhatAnOlderOrAWrongReportLacks() throws IOException {
    Path old = Path.of("src/test/resources/formats/failed-snapshot-1").toAbsolutePath();
    assertThatThrownBy(() -> accept(old, false))
        .hasMessageContaining("as those of Stagecraft 0.1.0 do not");
    assertThatThrownBy(() -> accept(ci.resolve("none"), false))
        .hasMessageContaining("There is no report at");
    assertThatThrownBy(() -> accept(ci, false)).hasMessageContaining("There is no results.json");
    Path notAZip = Files.writeString(ci.resolve("report.zip"), "<html>Sign in");
    assertThatThrownBy(() -> accept(notAZip, false)).hasMessageContaining("as a zip");
  }

  private Path run(Class<?> sample) {
    return Samples.of(sample).in(ci).run().assertFailed().reportDir();
  }

  private String accept(Path from, boolean dryRun, String... namesAndValues) {
    Map<String, String> properties =
        new HashMap<>(Map.of("playwright.baseDir", project.toString()));
    for (int i = 0; i < namesAndValues.length; i += 2) {
      properties.put("playwright." + namesAndValues[i], namesAndValues[i + 1]);
    }
    console.reset();
    AcceptBaselines.from(
        from,
        Configuration.of(config -> {}, properties),
        dryRun,
        new PrintStream(console, true, UTF_8));
    return console.toString(UTF_8);
  }

  private static void editResults(Path report, UnaryOperator<String> edit) throws IOException {
    Path results = report.resolve("results.json");
    Files.writeString(results, edit.apply(Files.readString(results)));
  }

  private Path zip(Path report, String prefix) throws IOException {
    Path zip = ci.resolve("report.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
        Stream<Path> files = Files.walk(report)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new ZipEntry(prefix + FileNames.slashed(report.relativize(file))));
        Files.copy(file, out);
      }
    }
    return zip;
  }
}
