package dev.stagecraft.expect;

import static dev.stagecraft.expect.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.stagecraft.ExpectConfig;
import dev.stagecraft.Fixtures;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import dev.stagecraft.testing.SavedAs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AriaFileTest {
  private static final Duration SHORT = Duration.ofSeconds(1);

  @TempDir Path project;

  private static Locator list(Page page) {
    page.setContent("<ul><li>Café: 1250 sold<li>Tea</ul>");
    return page.locator("ul");
  }

  @Fixtures
  static class Reading {
    @Test
    void asSaved(Page page) {
      Locator list = list(page);
      for (SavedAs form : SavedAs.values()) {
        expect(list).toMatchAriaSnapshot(o -> o.name(form.ordinal() + ".aria.yml"));
      }
    }

    @Test
    void missing(Page page) {
      list(page);
      expect(page).toMatchAriaSnapshot();
      expect(page).toMatchAriaSnapshot(o -> o.name("blank"));
    }

    @Test
    void partial(Page page) {
      Locator list = list(page);
      expect(list).toMatchAriaSnapshot("- /children: contain\n- list:\n  - listitem: Tea");
      Expect.soft(list).withTimeout(SHORT).toMatchAriaSnapshot(o -> o.name("partial"));
      Expect.soft(list).withTimeout(SHORT).toMatchAriaSnapshot(o -> o.name("broken"));
    }
  }

  @Fixtures
  static class Updating {
    @Test
    void test(Page page) {
      Locator list = list(page);
      expect(list).toMatchAriaSnapshot(o -> o.name("loose"));
      expect(list).withTimeout(Duration.ofSeconds(2)).toMatchAriaSnapshot(o -> o.name("wrong"));
      expect(list).not().toMatchAriaSnapshot(o -> o.name("negated"));
    }
  }

  @Test
  void filesAreReadAsEditorsSaveThemAndWrittenWithPatterns() throws IOException {
    for (SavedAs form : SavedAs.values()) {
      form.write(
          file(Reading.class, "" + form.ordinal()),
          "- list:\n  - listitem: /Café/\n\n  - listitem: Tea\n");
    }
    SavedAs.BYTE_ORDER_MARK_AND_CRLF.write(file(Reading.class, "blank"), "\n");
    SavedAs.PLAIN.write(file(Reading.class, "partial"), "- list:\n  - listitem: Tea\n");
    SavedAs.PLAIN.write(file(Reading.class, "broken"), "- list [\n");

    SampleRun run =
        Samples.of(Reading.class)
            .in(project)
            .configure(
                config ->
                    config.expect(
                        e ->
                            e.toMatchAriaSnapshot(
                                a -> a.children(ExpectConfig.AriaChildren.DEEP_EQUAL))))
            .run();

    assertThat(run.errors("asSaved")).isEmpty();
    assertThat(run.errors("missing"))
        .hasSize(2)
        .allMatch(error -> error.contains("There was no baseline"));
    assertThat(file(Reading.class, "missing-1"))
        .hasContent("- list:\n  - listitem: \"/Café: \\\\d+ sold/\"\n  - listitem: Tea");
    assertThat(file(Reading.class, "blank"))
        .hasSameTextualContentAs(file(Reading.class, "missing-1"));
    assertThat(run.errors("partial"))
        .satisfiesExactly(
            error -> assertThat(error).contains("+  - listitem: \"Café: 1250 sold\""),
            error -> assertThat(error).contains("broken.aria.yml", "- list ["));
    assertThat(Baselines.attached(run, "partial"))
        .containsExactly("partial-expected.aria.yml", "partial-actual.aria.yml");
  }

  @ParameterizedTest
  @ValueSource(strings = {"changed", "all"})
  void changedRewritesMismatchesAndAllEverything(String mode) throws IOException {
    Path loose = SavedAs.PLAIN.write(file(Updating.class, "loose"), "- list");
    Path wrong = SavedAs.PLAIN.write(file(Updating.class, "wrong"), "- button");
    Path negated = SavedAs.PLAIN.write(file(Updating.class, "negated"), "- button");

    Samples.of(Updating.class).in(project).set("updateSnapshots", mode).run().assertPassed();

    assertThat(wrong).content().contains("Tea");
    assertThat(Files.readString(loose).contains("Tea")).isEqualTo(mode.equals("all"));
    assertThat(negated).hasContent("- button");
  }

  private Path file(Class<?> sample, String stem) {
    return Baselines.of(project, sample, stem + ".aria.yml");
  }
}
