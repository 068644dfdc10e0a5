package dev.stagecraft.expect;

import static dev.stagecraft.expect.Expect.expect;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.SavedAs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ValueSnapshotTest {
  private static final String LFS_POINTER =
      "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n";

  @TempDir Path project;

  @ParameterizedTest
  @CsvSource({
    // mode, baseline before, outcome, baseline after, evidence
    "missing,    , failed, new, a-actual.txt",
    "missing, old, failed, old, a-expected.txt a-actual.txt",
    "missing, new, passed, new, ''",
    "none,       , failed,    , a-actual.txt",
    "none,    old, failed, old, a-expected.txt a-actual.txt",
    "changed,    , passed, new, a-actual.txt",
    "changed, old, passed, new, ''",
    "true,    old, passed, new, ''",
    "'',      old, passed, new, ''",
    "all,        , passed, new, a-actual.txt",
    "all,     old, passed, new, ''"
  })
  void updateModes(String mode, String before, String outcome, String after, String evidence)
      throws IOException {
    if (before != null) {
      SavedAs.PLAIN.write(baseline("a.txt"), before);
    }

    SampleRun run =
        Script.run(
            Script.in(project).set("updateSnapshots", mode),
            () -> expect("new").toMatchSnapshot("a.txt"));

    assertThat(run.outcomes()).containsExactly("test:" + outcome);
    assertThat(Files.exists(baseline("a.txt")) ? Files.readString(baseline("a.txt")) : null)
        .isEqualTo(after);
    assertThat(String.join(" ", Baselines.attached(run, "test"))).isEqualTo(evidence);
    String listed =
        "Wrote 1 baseline:\n  "
            + project.relativize(baseline("a.txt"))
            + (before == null ? " (added)" : " (changed)");
    assertThat(run.output().contains(listed))
        .as(run.output())
        .isEqualTo(!Objects.equals(before, after));
  }

  @Test
  void aMissingBaselineFailsOnceAndIsNotRetriedIntoAPass() {
    Executable body =
        () -> {
          Expect.toPass(() -> expect("a").toMatchSnapshot());
          expect("b").toMatchSnapshot();
        };

    SampleRun first = Script.run(Script.in(project).set("retries", "2"), body);

    assertThat(first.outcomes()).containsExactly("test:failed");
    assertThat(first.errors("test"))
        .hasSize(2)
        .allMatch(error -> error.contains("There was no baseline"));
    Script.run(Script.in(project), body).assertPassed();
  }

  @Test
  void aRetriedBlockKeepsItsBaseline() throws IOException {
    SavedAs.PLAIN.write(baseline("test-1.txt"), "3");
    AtomicInteger count = new AtomicInteger();

    run(() ->
            Expect.toPass(
                () -> expect("" + count.incrementAndGet()).toMatchSnapshot(),
                o -> o.intervals(Duration.ZERO)))
        .assertPassed();

    assertThat(Baselines.list(Baselines.folder(project))).containsExactly("Script/test-1-OS.txt");
  }

  @Test
  void changedKeepsWhatIsWithinToleranceAndAllDoesNot() throws IOException {
    Path file = Baselines.write(baseline("a.png"), Pictures.dotted(0));
    Executable body =
        () -> expect(Pictures.dotted(1)).toMatchSnapshot("a.png", o -> o.maxDiffPixels(1));

    Script.run(Script.in(project).set("updateSnapshots", "changed"), body).assertPassed();
    assertThat(file).hasBinaryContent(Pictures.dotted(0));
    Script.run(Script.in(project).set("updateSnapshots", "all"), body).assertPassed();
    assertThat(file).hasBinaryContent(Pictures.dotted(1));
  }

  @Test
  void aNegatedAssertionNeverWrites() throws IOException {
    SavedAs.PLAIN.write(baseline("a.txt"), "old");

    SampleRun run =
        Script.run(
            Script.in(project).set("updateSnapshots", "all"),
            () -> {
              expect("new").not().toMatchSnapshot("a.txt");
              Expect.soft("old").not().toMatchSnapshot("a.txt");
              Expect.soft("old").not().toMatchSnapshot("b.txt");
            });

    assertThat(run.errors("test"))
        .satisfiesExactly(
            error -> assertThat(error).contains("should differ"),
            error -> assertThat(error).contains("no baseline to differ from"));
    assertThat(baseline("a.txt")).hasContent("old");
    assertThat(baseline("b.txt")).doesNotExist();
    assertThat(Baselines.attached(run, "test")).isEmpty();
  }

  @Test
  void ignoredSnapshotsPassAndWriteNothing() {
    Script.run(
            Script.in(project).set("ignoreSnapshots", "true"),
            () -> {
              expect("a").toMatchSnapshot();
              expect(new byte[1]).not().toMatchSnapshot();
            })
        .assertPassed();

    assertThat(Baselines.folder(project)).doesNotExist();
  }

  @ParameterizedTest
  @EnumSource
  void textBaselinesWorkAsEditorsSaveThem(SavedAs form) throws IOException {
    form.write(baseline("a.txt"), "crème\nbrûlée\n");

    run(() -> {
          expect("crème\nbrûlée\n").toMatchSnapshot("a.txt");
          expect("crème\r\nbrûlée\r\n").toMatchSnapshot("a.txt");
          expect("crème\nbrulée\n").not().toMatchSnapshot("a.txt");
        })
        .assertPassed();
  }

  @Test
  void aTextMismatchShowsALineDiffAndAReusedNameKeepsItsEvidenceApart() throws IOException {
    SavedAs.PLAIN.write(baseline("a.txt"), "one\ntwo\n");

    SampleRun run =
        run(
            () -> {
              Expect.soft("one\n2\n").toMatchSnapshot("a.txt");
              Expect.soft("one\ntwo").toMatchSnapshot("a.txt");
            });

    assertThat(run.errors("test"))
        .satisfiesExactly(
            error -> assertThat(error).contains(" one\n-two\n+2\n"),
            error -> assertThat(error).contains("ends with a line break"));
    assertThat(run.only().lastAttempt().errors().get(0).expected()).isEqualTo("one\ntwo\n");
    assertThat(Baselines.attached(run, "test"))
        .containsExactly("a-expected.txt", "a-actual.txt", "a-1-expected.txt", "a-1-actual.txt");
  }

  @Test
  void aDifferenceThatADiffWouldNotShowIsPutIntoWords() throws IOException {
    SavedAs.PLAIN.write(baseline("a.txt"), "one \ntwo");

    assertThat(run(() -> expect("one\ntwo").toMatchSnapshot("a.txt")).errors("test"))
        .singleElement()
        .asString()
        .contains("only in white space");
  }

  @Test
  void imagesCompareByPixelsWithTheCallsToleranceOverTheConfigured() throws IOException {
    Baselines.write(baseline("a.png"), Pictures.dotted(0));
    Baselines.write(baseline("b.jpg"), Pictures.dotted(0, "jpg"));

    SampleRun run =
        Script.run(
            Script.in(project)
                .configure(
                    config -> config.expect(e -> e.toMatchSnapshot(s -> s.maxDiffPixels(2)))),
            () -> {
              expect(Pictures.dotted(1, "jpg")).toMatchSnapshot("b.jpg");
              expect(Pictures.dotted(5, "jpg")).not().toMatchSnapshot("b.jpg");
              Expect.soft(Pictures.dotted(3)).toMatchSnapshot("a.png");
              expect(Pictures.dotted(2)).toMatchSnapshot("a.png");
              expect(Pictures.dotted(3)).toMatchSnapshot("a.png", o -> o.maxDiffPixels(3));
              expect(Pictures.dotted(3)).toMatchSnapshot("a.png", o -> o.threshold(1));
              expect(Pictures.dotted(2))
                  .not()
                  .toMatchSnapshot("a.png", o -> o.maxDiffPixelRatio(0.01));
            });

    assertThat(run.errors("test"))
        .singleElement()
        .asString()
        .contains("3 pixels (ratio 0.03 of all image pixels) are different.");
    assertThat(Baselines.attached(run, "test"))
        .containsExactly("a-expected.png", "a-actual.png", "a-diff.png");
    assertThat(Pictures.read(run.attachments("test", "a-diff.png").get(0)).getRGB(2, 4))
        .isEqualTo(0xFFFF0000);
  }

  @Test
  void otherBytesCompareExactly() throws IOException {
    Baselines.write(baseline("a.bin"), new byte[] {1, '\r', '\n'});

    assertThat(run(() -> expect(new byte[] {1, '\n'}).toMatchSnapshot("a.bin")).errors("test"))
        .singleElement()
        .asString()
        .contains("Expected 3 bytes, received 2; the first difference is at byte 1.");
  }

  static Stream<Map.Entry<String, byte[]>> badImages() {
    byte[] png = Pictures.dotted(0);
    byte[] flipped = png.clone();
    flipped[png.length - 20] ^= 1;
    byte[] jpeg = Pictures.dotted(5, "jpg");
    return Stream.of(
        Map.entry("it is a Git LFS pointer", LFS_POINTER.getBytes(UTF_8)),
        Map.entry("it is empty", new byte[0]),
        Map.entry("it is neither a PNG nor a JPEG", "<html>".getBytes(UTF_8)),
        Map.entry("it is a PNG that was converted as text", new String(png, UTF_8).getBytes(UTF_8)),
        Map.entry("it ends too early", Arrays.copyOf(png, png.length - 20)),
        Map.entry("it ends too early", Arrays.copyOf(jpeg, jpeg.length - 20)),
        Map.entry("the checksum of the chunk at byte 33 is wrong", flipped),
        Map.entry(
            "it is 10001 by 10000 pixels, over the limit of 100 megapixels",
            resized(png, 10_001, 10_000)),
        Map.entry("it is 4294967295 by 4294967295 pixels", resized(png, -1, -1)),
        Map.entry(
            "it has too little data for its 10000 by 10000 pixels", resized(png, 10_000, 10_000)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("badImages")
  void aBadBaselineIsAnErrorThatNamesTheFileAndTheCauseEvenNegated(Map.Entry<String, byte[]> bad)
      throws IOException {
    Path file = Baselines.write(baseline("a.png"), bad.getValue());

    assertThat(run(() -> expect(Pictures.dotted(1)).not().toMatchSnapshot("a.png")).errors("test"))
        .singleElement()
        .asString()
        .contains(file + ": " + bad.getKey());
  }

  @Test
  void anUnreadableTextBaselineNamesTheFileAndTheCause() throws IOException {
    Path latin = Baselines.write(baseline("a.txt"), "crème".getBytes(StandardCharsets.ISO_8859_1));
    Path pointer = SavedAs.PLAIN.write(baseline("b.txt"), LFS_POINTER);

    run(() -> {
          assertThatThrownBy(() -> expect("crème").toMatchSnapshot("a.txt"))
              .hasMessageContaining(latin + ": line 1 is not valid UTF-8");
          assertThatThrownBy(() -> expect("crème").toMatchSnapshot("b.txt"))
              .hasMessageContaining(pointer + ": it is a Git LFS pointer");
        })
        .assertPassed();
  }

  @Test
  void badArgumentsWriteNothing() {
    run(() -> {
          for (String name :
              List.of("../a.txt", "a/../../b.txt", "..\\a.txt", "/etc/a.txt", "C:\\a.txt")) {
            assertThatThrownBy(() -> expect("a").toMatchSnapshot(name))
                .hasMessageContaining(name + "\" leaves the snapshot folder");
            assertThatThrownBy(() -> expect("a").toMatchSnapshot(List.of("x", name)))
                .hasMessageContaining("leaves the snapshot folder");
          }
          assertThatThrownBy(() -> expect("a").toMatchSnapshot(List.of("a?.txt")))
              .hasMessageContaining("Windows");
          assertThatThrownBy(() -> expect("a").toMatchSnapshot(" ")).hasMessageContaining("blank");
          assertThatThrownBy(() -> expect("a").toMatchSnapshot("a.png"))
              .hasMessageContaining("needs bytes");
          assertThatThrownBy(() -> expect(new byte[1]).toMatchSnapshot("a.txt"))
              .hasMessageContaining("needs a string");
          assertThatThrownBy(() -> expect(new byte[1]).toMatchSnapshot("a.png"))
              .hasMessageContaining("a.png: it is neither");
          assertThatThrownBy(() -> expect((String) null).toMatchSnapshot())
              .hasMessageContaining("Received: null");
          assertThatThrownBy(() -> expect(new byte[1]).toMatchSnapshot(o -> o.maxDiffPixels(-1)))
              .hasMessageContaining("negative");
          assertThatThrownBy(() -> expect(new byte[1]).toMatchSnapshot(o -> o.maxDiffPixelRatio(5)))
              .hasMessageContaining("between 0 and 1");
        })
        .assertPassed();

    assertThat(Baselines.folder(project)).doesNotExist();
  }

  @Test
  void aBaselineThatCannotBeWrittenFailsTheUpdate() throws IOException {
    SavedAs.PLAIN.write(baseline("a.txt").getParent(), "a file where the folder should be");

    SampleRun run =
        Script.run(
            Script.in(project).set("updateSnapshots", "all"),
            () -> expect("new").toMatchSnapshot("a.txt"));

    assertThat(run.errors("test"))
        .singleElement()
        .asString()
        .contains("Cannot write " + baseline("a.txt"));
    assertThat(run.output()).doesNotContain("Wrote");
  }

  @Test
  void aReadOnlyFolderLeavesTheOldBaseline() throws IOException {
    Path folder = SavedAs.PLAIN.write(baseline("a.txt"), "old").getParent();
    try {
      Assumptions.assumeTrue(
          folder.toFile().setReadOnly() && !Files.isWritable(folder),
          "This user can write anywhere.");

      SampleRun run =
          Script.run(
              Script.in(project).set("updateSnapshots", "all"),
              () -> expect("new").toMatchSnapshot("a.txt"));

      assertThat(run.errors("test"))
          .singleElement()
          .asString()
          .contains(baseline("a.txt") + ": permission denied");
      assertThat(Baselines.list(folder)).containsExactly("a-OS.txt");
      assertThat(baseline("a.txt")).hasContent("old");
    } finally {
      folder.toFile().setWritable(true);
    }
  }

  @Test
  void evidenceThatCannotBeSavedDoesNotHideTheMismatch() throws IOException {
    SavedAs.PLAIN.write(baseline("a.txt"), "old");

    SampleRun run =
        run(
            () -> {
              Files.createDirectories(CurrentTest.get().outputPath("a-actual.txt", "in the way"));
              expect("new").toMatchSnapshot("a.txt");
            });

    assertThat(run.errors("test"))
        .singleElement()
        .asString()
        .contains("-old\n+new", "Actual: not saved. Cannot write");
  }

  private SampleRun run(Executable body) {
    return Script.run(Script.in(project), body);
  }

  private Path baseline(String name) {
    return Baselines.of(project, Script.class, name);
  }

  private static byte[] resized(byte[] png, int width, int height) {
    ByteBuffer copy = ByteBuffer.wrap(png.clone()).putInt(16, width).putInt(20, height);
    CRC32 checksum = new CRC32();
    checksum.update(copy.array(), 12, 17);
    return copy.putInt(29, (int) checksum.getValue()).array();
  }
}
