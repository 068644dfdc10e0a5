package dev.stagecraft.expect;

import static dev.stagecraft.expect.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.ExpectFailure;
import dev.stagecraft.Fixtures;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import dev.stagecraft.testing.SavedAs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PruningTest {
  @TempDir Path project;

  @Fixtures
  static class Green {
    @Test
    void shoots() {
      expect("a").toMatchSnapshot("used.txt");
    }

    @Test
    @Tag("extra")
    void other() {}
  }

  @Fixtures
  static class Skipping {
    @Test
    void runs() {}

    @Test
    @Disabled
    void disabled() {}
  }

  @Fixtures
  static class SkippingOnThePhone {
    @Test
    void test() {
      Assumptions.assumeFalse(CurrentTest.get().project().equals("phone"));
    }
  }

  @Fixtures
  static class EndingEarly {
    @Test
    @ExpectFailure
    void test() {
      Assertions.fail("before its snapshot");
    }
  }

  @Test
  void aGreenRunListsUnusedBaselinesAndDeletesThemOnlyIfAsked() throws IOException {
    Path used = baseline(Green.class, "used.txt");
    List<Path> stale =
        List.of(
            baseline(Green.class, "old.png"),
            baseline(Green.class, "shoots-1.txt"),
            baseline(Green.class, "folder/menu.aria.yml"),
            file("RemovedTest/cart-" + Baselines.PLATFORM + ".png"));

    SampleRun listing = Samples.of(Green.class).in(project).run().assertPassed();
    assertThat(listing.output())
        .contains("Found 4 unused baselines:", "-Dplaywright.pruneSnapshots");
    assertThat(stale)
        .allMatch(Files::exists)
        .allMatch(file -> listing.output().contains(project.relativize(file).toString()));

    assertThat(pruning(Green.class).run().output()).contains("Deleted 4 unused baselines:");
    assertThat(stale).noneMatch(Files::exists);
    assertThat(Baselines.folder(project).resolve("RemovedTest")).doesNotExist();
    assertThat(used).exists();
  }

  @Test
  void whatMayStillBeNeededIsSpared() throws IOException {
    List<Path> spared =
        List.of(
            baseline(Green.class, "used.txt"),
            baseline(Green.class, "used-phone.txt"),
            baseline(Green.class, "drawer-phone.png"),
            file("PruningTest/Green/used-freebsd.txt"),
            file("PruningTest/Green/README.md"),
            file("PruningTest/Green/.gitattributes"),
            file("RemovedTest/logo.png"),
            file("notes-" + Baselines.PLATFORM + ".txt"),
            baseline(Skipping.class, "named.png"),
            baseline(Skipping.class, "disabled-1.aria.yml"),
            baseline(EndingEarly.class, "named.png"),
            baseline(Script.class, "of-a-class-that-this-goal-does-not-run.png"));

    SampleRun run = pruning(Green.class, Skipping.class, EndingEarly.class).run().assertPassed();

    assertThat(spared).allMatch(Files::exists);
    assertThat(run.output())
        .contains("No baseline was pruned.", "did not run to its end", "may be another project's");
  }

  @Test
  void eachProjectAnswersForItsOwnBaselinesEvenIfNoTestTookASnapshot() throws IOException {
    Path desktop = baseline(SkippingOnThePhone.class, "a-desktop.png");
    List<Path> spared =
        List.of(
            baseline(SkippingOnThePhone.class, "a-phone.png"),
            baseline(SkippingOnThePhone.class, "a-ignoring.png"),
            baseline(SkippingOnThePhone.class, "a-tablet.png"),
            baseline(SkippingOnThePhone.class, "shared.aria.yml"));

    pruning(SkippingOnThePhone.class)
        .configure(
            config ->
                config
                    .project("desktop", p -> {})
                    .project("phone", p -> {})
                    .project("ignoring", p -> p.ignoreSnapshots(true)))
        .run()
        .assertPassed();

    assertThat(desktop).doesNotExist();
    assertThat(spared).allMatch(Files::exists);
  }

  @ParameterizedTest
  @CsvSource({
    "grep, shoots",
    "shard, 1/2",
    "excludedGroups, extra",
    "excludedTags, extra",
    "ignoreSnapshots, true"
  })
  void aRunThatLeavesSomethingOutPrunesNothing(String setting, String value) throws IOException {
    baseline(Green.class, "used.txt");
    Path stale = baseline(Green.class, "old.png");

    assertThat(pruning(Green.class).set(setting, value).run().output())
        .contains("No baseline was pruned");
    assertThat(stale).exists();
  }

  @Test
  void aRedRunPrunesNothing() throws IOException {
    Path stale = baseline(Green.class, "old.png");

    assertThat(pruning(Green.class).run().assertFailed().output()).contains("only a green run");
    assertThat(stale).exists();
  }

  @Test
  void aTemplateIsReadBackwardsIfItNamesTheClass() throws IOException {
    Path folder = project.resolve("data/dev/stagecraft/expect/Script.java");
    Path stale = SavedAs.PLAIN.write(folder.resolve("old.png"), "");
    Path notABaseline = SavedAs.PLAIN.write(folder.resolve("Helper.java"), "");

    assertThat(
            Script.run(
                    pruning(Script.class).set("snapshotPathTemplate", "data/{arg}{ext}"), () -> {})
                .output())
        .contains("names both the package and the class");
    assertThat(stale).exists();

    Script.run(
            pruning(Script.class).set("snapshotPathTemplate", "data/{testFilePath}/{arg}{ext}"),
            () -> {})
        .assertPassed();
    assertThat(stale).doesNotExist();
    assertThat(notABaseline).exists();
  }

  private Samples pruning(Class<?>... samples) {
    return Samples.of(samples).in(project).set("pruneSnapshots", "");
  }

  private Path baseline(Class<?> sample, String name) throws IOException {
    return SavedAs.PLAIN.write(Baselines.of(project, sample, name), "a");
  }

  private Path file(String path) throws IOException {
    return SavedAs.PLAIN.write(Baselines.folder(project).resolve(path), "a");
  }
}
