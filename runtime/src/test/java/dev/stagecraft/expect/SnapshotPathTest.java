package dev.stagecraft.expect;

import static dev.stagecraft.expect.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.Fixtures;
import dev.stagecraft.testing.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnapshotPathTest {
  @TempDir Path project;

  @Fixtures
  static class Names {
    @Test
    @DisplayName("not in any path")
    void unnamed() {
      expect("a").toMatchSnapshot();
      expect("b").toMatchSnapshot("my report_v1.2 (é).json");
      expect(Pictures.dotted(0)).toMatchSnapshot();
      expect(Pictures.dotted(0, "jpg")).toMatchSnapshot();
      expect(new byte[1]).toMatchSnapshot();
      expect("c").toMatchSnapshot(List.of("sub folder", "as_is.txt"));
    }

    @Nested
    class Inner {
      @ParameterizedTest
      @ValueSource(strings = {"x", "y"})
      void each(String text) {
        expect(text).toMatchSnapshot();
      }
    }
  }

  @Fixtures
  static class Clashes {
    @Test
    void step() {
      expect("plain").toMatchSnapshot();
    }

    @ParameterizedTest
    @ValueSource(ints = 1)
    void step(int number) {
      expect("overload").toMatchSnapshot();
    }

    @Test
    void sTep() {
      expect("other case").toMatchSnapshot();
    }
  }

  @Test
  void namesComeFromClassMethodInvocationAndProject() throws IOException {
    updating(Samples.of(Names.class))
        .configure(config -> config.project("Pixel 5", p -> {}))
        .run()
        .assertPassed();

    assertThat(Baselines.list(Baselines.folder(project).resolve("SnapshotPathTest/Names")))
        .containsExactly(
            "Inner/each-1-1-Pixel-5-OS.txt",
            "Inner/each-2-1-Pixel-5-OS.txt",
            "my-report-v1-2-é--Pixel-5-OS.json",
            "sub folder/as_is-Pixel-5-OS.txt",
            "unnamed-1-Pixel-5-OS.txt",
            "unnamed-2-Pixel-5-OS.png",
            "unnamed-3-Pixel-5-OS.jpg",
            "unnamed-4-Pixel-5-OS.dat");
  }

  @Test
  void twoTestsNeverShareAPathOnAnyFileSystem() throws IOException {
    updating(Samples.of(Clashes.class)).run().assertPassed();

    assertThat(Baselines.list(Baselines.folder(project)))
        .map(name -> name.toLowerCase(Locale.ROOT))
        .hasSize(3)
        .doesNotHaveDuplicates();
  }

  @Test
  void longNamesAreShortenedApart() throws IOException {
    Script.run(
            updating(Script.in(project)),
            () -> {
              expect("a").toMatchSnapshot("x".repeat(200) + "a" + "x".repeat(200) + ".txt");
              expect("b").toMatchSnapshot("x".repeat(200) + "b" + "x".repeat(200) + ".txt");
            })
        .assertPassed();

    assertThat(Baselines.list(Baselines.folder(project)))
        .hasSize(2)
        .allMatch(name -> name.endsWith("x-OS.txt"));
  }

  @ParameterizedTest
  @CsvSource({
    "shots/{testFilePath}/{testName}/{arg}{ext},                      dev/stagecraft/expect/Script.java/test/a.txt",
    "{snapshotDir}{/projectName}/{testFileName}{_platform}/{arg}{ext}, Script.java_OS/a.txt",
    "{snapshotDir}\\{testFileBaseName}-{arg}{-snapshotSuffix}{ext},    Script-a-OS.txt"
  })
  void templatesPlaceTheBaseline(String template, String path) throws IOException {
    Script.run(
            updating(Script.in(project))
                .configure(
                    config -> config.snapshotDir(Path.of("shots")).snapshotPathTemplate(template)),
            () -> expect("a").toMatchSnapshot("a.txt"))
        .assertPassed();

    assertThat(Baselines.list(project.resolve("shots"))).containsExactly(path);
  }

  @ParameterizedTest
  @CsvSource({
    "snapshotPathTemplate,                      {arg}{-projectname}, projectName",
    "snapshotPathTemplate,                      {testName}{ext},     needs {arg}",
    "updateSnapshots,                           chnaged,             changed",
    "expect.toHaveScreenshot.maxDiffPixelRatio, 2,                   between 0 and 1",
    "expect.toMatchSnapshot.maxDiffPixels,      -1,                  at least 0"
  })
  void aBadSettingStopsTheRun(String setting, String value, String remedy) {
    assertThatThrownBy(() -> Script.in(project).set(setting, value).run())
        .hasMessageContainingAll(setting, remedy);
  }

  private Samples updating(Samples samples) {
    return samples.in(project).set("updateSnapshots", "all");
  }
}
