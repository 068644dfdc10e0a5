package dev.stagecraft.expect;

import static dev.stagecraft.expect.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.stagecraft.Fixtures;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A string among patterns matches exactly what it matches among strings. */
@Fixtures
class MixedListTest {
  private static final Pattern DIGIT = Pattern.compile("\\d");

  /** Pairs of an element's text and an expected string, which may or may not match. */
  private static final String[][] CASES = {
    {"Tea\u00adpot", "Teapot"},
    {"Teapot", "Tea\u200bpot"},
    {"\u200b Tea \u00ad\n pot\u00a0\u200b", "Tea pot"},
    {"Tea pot", "\u00a0Tea\u2003\ufeffpot\n"},
    {"Tea\u200bpot", "Tea pot"},
    {"Tea pot", "Teapot"},
    {"Teapot", "pot "},
    {"Tea\u001fpot", "Tea pot"},
    {"Tea", "Tea\u001f"},
    {"\u200b ", ""},
    {"Tea", "\u00ad"},
    {"a.\u00adc (1) \\s \ud83d\ude00\u200b!", "a.c (1) \\s \ud83d\ude00!"},
    {"abc", "a.c"},
    {"STRA\u1e9eE \u0130 \ud801\udc00", "stra\u00dfe \u0130 \ud801\udc28"},
  };

  @Test
  void inTexts(Page page) {
    page.setContent("<p></p><p>7</p>");
    Locator both = page.locator("p");
    int matches = 0;
    for (String[] pair : CASES) {
      both.first().evaluate("(p, text) => p.textContent = text", pair[0]);
      for (boolean ignoreCase : List.of(false, true)) {
        List<BiConsumer<LocatorExpectation, List<?>>> matchers =
            List.of(
                (e, list) -> e.toHaveText(list, o -> o.setIgnoreCase(ignoreCase)),
                (e, list) -> e.toContainText(list, o -> o.setIgnoreCase(ignoreCase)));
        for (var matcher : matchers) {
          boolean passes = passes(both, e -> matcher.accept(e, List.of(pair[1], "7")));
          matches += passes ? 1 : 0;
          matcher.accept(passes ? expect(both) : expect(both).not(), List.of(pair[1], DIGIT));
        }
      }
    }
    assertThat(matches).isBetween(CASES.length, 3 * CASES.length);
  }

  /** Asks both ways until one passes, so that a slow machine cannot make a match look like none. */
  private static boolean passes(Locator locator, Consumer<LocatorExpectation> matcher) {
    for (int millis = 20; millis < 10_000; millis *= 2) {
      for (boolean positive : List.of(true, false)) {
        LocatorExpectation hasty = expect(locator).withTimeout(Duration.ofMillis(millis));
        try {
          matcher.accept(positive ? hasty : hasty.not());
          return positive;
        } catch (AssertionError e) {
          // Then the opposite holds, or the browser was too slow.
        }
      }
    }
    throw new AssertionError("The page did not answer.");
  }

  @Test
  void classesAndValuesAreExactAndAFailureShowsTheStringAsWritten(Page page) {
    page.setContent(
        "<p class='a  b'>Tea</p><p class=c7>7</p><select multiple><option selected value='S&shy;'><option selected>7</select>");

    expect(page.locator("p")).toHaveClass(List.of("a  b", DIGIT));
    expect(page.locator("p")).not().toHaveClass(List.of("a b", DIGIT));
    expect(page.locator("p")).not().toHaveClass(List.of("a b", "c7"));
    expect(page.locator("select")).toHaveValues(List.of("S\u00ad", DIGIT));
    expect(page.locator("select")).not().toHaveValues(List.of("S", DIGIT));
    assertThat(
            Failures.of(
                () ->
                    expect(page.locator("p"))
                        .withTimeout(Duration.ofMillis(200))
                        .toHaveText(List.of("Rum (1)", DIGIT))))
        .hasMessageContaining("Expected: [Rum (1), \\d]")
        .hasMessageNotContaining("u00ad");
  }
}
