package dev.stagecraft.expect;

import static dev.stagecraft.expect.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.stagecraft.Fixtures;
import dev.stagecraft.testing.Samples;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

@Fixtures
class InvisibleDifferenceTest {
  private static final ConfiguredExpect HASTY =
      Expect.configure(o -> o.timeout(Duration.ofMillis(200)));

  private static String messageOf(Executable assertion) {
    return Failures.of(assertion).getMessage();
  }

  @Test
  void everyKindOfInvisibleCharacterIsWrittenOut() {
    Map.of(
            "10\u00a0kg", "10\\u00a0kg",
            "10\u202fkg", "10\\u202fkg",
            "10 k\u200bg", "10 k\\u200bg",
            "\ufeff10 kg", "\\ufeff10 kg",
            "10\tkg", "10\\tkg",
            "10 kg\r\n", "10 kg\\r\\n",
            "10 kg\ufe0f", "10 kg\\ufe0f",
            "10 kg\udb40\udc41", "10 kg\\udb40\\udc41",
            "10 \u001b[0mkg", "10 \\u001b[0mkg",
            "20\u00a0kg", "20\\u00a0kg")
        .forEach(
            (actual, shown) ->
                assertThat(messageOf(() -> expect(actual).toBe("10 kg")))
                    .endsWith("Expected: \"10 kg\"\nReceived: \"" + shown + "\""));
    assertThat(messageOf(() -> expect("cafe\u0301").toBe("caf\u00e9")))
        .contains("\"cafe\\u0301\"", "\"caf\u00e9\"");
    assertThat(messageOf(() -> expect("a b\u00a0c").toBe("a\u00a0b c")))
        .contains("a b\\u00a0c", "a\\u00a0b c");
    assertThat(messageOf(() -> expect("x".repeat(5000) + "\u00a0").toBe("x".repeat(5000) + " ")))
        .contains("x\\u00a0");
  }

  @Test
  void thoseThatAreNotTheDifferenceStayAsTheyAre() {
    assertThat(messageOf(() -> expect("10\u00a0kg\n\tnet").toBe("20\u00a0kg\n\tnet")))
        .doesNotContain("\\");
    assertThat(Failures.of(() -> expect("10\u00a0kg").toBe("10 kg")).getActual().getValue())
        .isEqualTo("10\u00a0kg");
  }

  @Test
  void everyMatcherShowsThem(Page page) {
    String actual = "10\u00a0kg";
    page.setContent("<input value='10&nbsp;kg' title='10 kg '><p>10&nbsp;k&zwj;g</p>");

    assertThat(
            Stream.<Executable>of(
                () -> expect(actual).toContain("0 k"),
                () -> expect(actual).toMatch(Pattern.compile("0 k")),
                () -> expect(actual).toHaveLength(4),
                () -> expect(List.of(actual)).toContain("10 kg"),
                () -> expect(Set.of(actual)).toEqual(Set.of("10 kg")),
                () ->
                    expect(Map.of("a", actual))
                        .toMatchObject(Map.of("a", Expect.stringContaining("0 k"))),
                () -> expect(Map.of(actual, 1)).toEqual(Map.of("10 kg", 1)),
                () -> expect(Map.of("a", actual)).toHaveProperty("a", "10 kg"),
                () -> expect(() -> Integer.parseInt(actual)).toThrow("10 kg"),
                () -> HASTY.poll(() -> actual).toBe("10 kg"),
                () -> HASTY.expect(page.locator("input")).toHaveValue("10 kg"),
                () -> HASTY.expect(page.locator("p")).toHaveText(Pattern.compile("10 k"))))
        .allSatisfy(assertion -> assertThat(messageOf(assertion)).contains("10\\u00a0k"));
    assertThat(messageOf(() -> HASTY.expect(page.locator("p")).toHaveText("10 kg")))
        .contains("Received: 10\u00a0k\\u200dg");
    assertThat(
            messageOf(() -> HASTY.expect(page.locator("input")).toHaveAttribute("title", "10 kg")))
        .contains("Received: \"10 kg \"");
  }

  @Fixtures
  static class Snapshot {
    static String text;

    @Test
    void matches() {
      expect(text).toMatchSnapshot("weights.txt");
    }
  }

  @Test
  void aTextSnapshotShowsThemInTheLinesThatChanged(@TempDir Path project) {
    Snapshot.text = "10 kg\nsame\u00a0line\nend\n" + "x".repeat(900) + " y";
    Samples.of(Snapshot.class).in(project).set("snapshotPathTemplate", "{arg}{ext}").run();
    Snapshot.text = "10\u00a0kg\nsame\u00a0line\nend \n" + "x".repeat(900) + " y";

    assertThat(
            Samples.of(Snapshot.class)
                .in(project)
                .set("snapshotPathTemplate", "{arg}{ext}")
                .run()
                .errors("matches"))
        .singleElement()
        .asString()
        .contains("-10 kg\n+10\\u00a0kg\n same\u00a0line\n-end\n+end\\u0020\n");
  }
}
