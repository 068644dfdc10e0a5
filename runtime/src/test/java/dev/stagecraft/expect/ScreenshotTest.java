package dev.stagecraft.expect;

import static dev.stagecraft.expect.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ScreenshotScale;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Use;
import dev.stagecraft.report.TestAttachment;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestError;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import dev.stagecraft.testing.SavedAs;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScreenshotTest {
  private static final int RED = 0xFFFF0000;
  private static final int BLUE = 0xFF0000FF;

  @TempDir Path project;

  private static Locator box(Page page, String colour) {
    page.setContent(
        "<body style='margin: 0; height: 200px'><div style='width: 20px; height: 10px; background: "
            + colour
            + "'></div>");
    return page.locator("div");
  }

  @Fixtures
  @Use(name = "viewport", value = "100x50")
  @Use(name = "deviceScaleFactor", value = "2")
  static class Options {
    @Test
    void shoots(Page page) {
      Locator box = box(page, "red");
      expect(page).toHaveScreenshot();
      expect(page).toHaveScreenshot("full.png", o -> o.fullPage(true).omitBackground(true));
      expect(page)
          .toHaveScreenshot("clip.png", o -> o.clip(15, 0, 10, 10).scale(ScreenshotScale.DEVICE));
      expect(page).toHaveScreenshot("masked.png", o -> o.mask(box));
      expect(box).toHaveScreenshot("box.png", o -> o.mask(box).maskColor("blue"));
      expect(box).toHaveScreenshot("styled.png", o -> o.stylePath(Path.of("blue.css")));
      page.addStyleTag(
          new Page.AddStyleTagOptions()
              .setContent(
                  "@keyframes fade { to { opacity: 0 } } div { animation: fade 1s infinite }"));
      expect(box).toHaveScreenshot("animated.png");

      assertThatThrownBy(() -> expect(box).toHaveScreenshot("a.png", o -> o.fullPage(true)))
          .hasMessageContaining("are for pages");
      assertThatThrownBy(() -> expect(page).toHaveScreenshot("a.webp"))
          .hasMessageContaining("must end in .png");
      assertThatThrownBy(
              () -> expect(page).toHaveScreenshot("a.png", o -> o.stylePath(Path.of("gone.css"))))
          .hasMessageContaining("gone.css");
    }
  }

  @Fixtures
  static class Box {
    static String colour;

    @Test
    void shoots(Page page) {
      expect(box(page, colour)).toHaveScreenshot("box.png");
    }
  }

  @Fixtures
  static class Troubles {
    @Test
    void restless(Page page) {
      Locator box = box(page, "red");
      page.evaluate(
          "let n = 20; (function grow() { document.body.style.height = 800 + n++ + 'px'; requestAnimationFrame(grow) })()");
      Expect.soft(page)
          .withTimeout(Duration.ofSeconds(3))
          .toHaveScreenshot("new.png", o -> o.fullPage(true));
      expect(box.locator("b")).withTimeout(Duration.ofMillis(100)).toHaveScreenshot("absent.png");
    }

    @Test
    void negated(Page page) {
      Locator box = box(page, "red");
      expect(box).toHaveScreenshot("red.png");
      Expect.soft(box).withTimeout(Duration.ofSeconds(1)).not().toHaveScreenshot("red.png");
      Expect.soft(box).not().toHaveScreenshot("none.png");
      expect(box(page, "blue")).not().toHaveScreenshot("red.png");
    }
  }

  @Test
  void optionsShapeTheCapture() throws IOException {
    SavedAs.POWERSHELL_UTF_16.write(
        project.resolve("blue.css"), "div { background: blue !important }");

    samples(Options.class).set("updateSnapshots", "changed").run().assertPassed();

    assertThat(size("shoots-1.png")).isEqualTo("100x50");
    assertThat(size("full.png")).isEqualTo("100x200");
    assertThat(size("clip.png")).isEqualTo("20x20");
    assertThat(size("box.png")).isEqualTo("20x10");
    assertThat(shot("shoots-1.png").getRGB(5, 5)).isEqualTo(RED);
    assertThat(shot("full.png").getRGB(50, 5) >>> 24).isZero();
    assertThat(shot("masked.png").getRGB(5, 5)).isEqualTo(0xFFFF00FF);
    assertThat(shot("box.png").getRGB(5, 5)).isEqualTo(BLUE);
    assertThat(shot("styled.png").getRGB(5, 5)).isEqualTo(BLUE);
    assertThat(shot("animated.png").getRGB(5, 5)).isEqualTo(RED);
  }

  @Test
  void aBaselineIsWrittenComparedAndUpdated() {
    Path baseline = Baselines.of(project, Box.class, "box.png");
    Box.colour = "red";
    assertThat(samples(Box.class).set("retries", "1").run().outcomes())
        .containsExactly("shoots:failed");

    Box.colour = "blue";
    SampleRun run =
        samples(Box.class)
            .set("snapshotPathTemplate", baseline.getParent() + "/{arg}-{platform}{ext}")
            .configure(
                config ->
                    config
                        .project("exact", p -> {})
                        .project(
                            "lenient",
                            p -> p.expect(e -> e.toHaveScreenshot(s -> s.maxDiffPixels(200)))))
            .run();
    assertThat(run.outcomes()).containsExactly("[exact] shoots:failed", "[lenient] shoots:passed");
    TestAttempt mismatch = run.result().tests().get(0).lastAttempt();
    assertThat(mismatch.errors())
        .singleElement()
        .extracting(TestError::message)
        .asString()
        .contains("200 pixels");
    assertThat(mismatch.attachments())
        .map(TestAttachment::name)
        .contains("box-expected.png", "box-actual.png", "box-diff.png");
    assertThat(Pictures.read(baseline).getRGB(0, 0)).isEqualTo(RED);

    assertThat(samples(Box.class).set("updateSnapshots", "").run().assertPassed().output())
        .contains("(changed)");
    assertThat(Pictures.read(baseline).getRGB(0, 0)).isEqualTo(BLUE);
  }

  @Test
  void neitherAnUnstablePageNorANegationMakesABaseline() throws IOException {
    SampleRun run = samples(Troubles.class).set("updateSnapshots", "all").run();

    assertThat(run.errors("restless"))
        .satisfiesExactly(
            error -> assertThat(error).containsAnyOf("did not hold still", "Time ran out"),
            error -> assertThat(error).contains("No screenshot could be taken"));
    assertThat(Baselines.attached(run, "restless")).contains("new-actual.png");
    assertThat(run.errors("negated"))
        .satisfiesExactly(
            error ->
                assertThat(error).containsAnyOf("should differ", "No screenshot could be taken"),
            error -> assertThat(error).contains("no baseline to differ from"));
    assertThat(Baselines.list(Baselines.folder(project)))
        .containsExactly("ScreenshotTest/Troubles/red-OS.png");
  }

  private Samples samples(Class<?> sample) {
    return Samples.of(sample).in(project).set("expect.timeout", "20s").set("timeout", "0");
  }

  private BufferedImage shot(String name) {
    return Pictures.read(Baselines.of(project, Options.class, name));
  }

  private String size(String name) {
    return shot(name).getWidth() + "x" + shot(name).getHeight();
  }
}
