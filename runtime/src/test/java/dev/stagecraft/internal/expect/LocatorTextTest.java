package dev.stagecraft.internal.expect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.stagecraft.Fixtures;
import dev.stagecraft.expect.Expect;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@Fixtures
class LocatorTextTest {
  @Test
  void aLocatorIsShownAsTheCallsThatMadeIt(Page page) {
    Map<String, Locator> locators = new LinkedHashMap<>();
    locators.put("ul > li[id=\"a\"]", page.locator("ul > li[id=\"a\"]"));
    locators.put(
        "getByRole(BUTTON, name=\"Save\").first()",
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Save")).first());
    locators.put(
        "getByRole(HEADING, level=2, name=\"a] >> \\\"b\\\"\", exact).last()",
        page.getByRole(
                AriaRole.HEADING,
                new Page.GetByRoleOptions().setLevel(2).setName("a] >> \"b\"").setExact(true))
            .last());
    locators.put(
        "getByText(/it+ [a]/i).nth(2)",
        page.getByText(Pattern.compile("it+ [a]", Pattern.CASE_INSENSITIVE)).nth(2));
    locators.put(
        "getByLabel(\"Name\").or(getByTitle(\"Name\"))",
        page.getByLabel("Name").or(page.getByTitle("Name")));
    locators.put(
        "getByPlaceholder(\"Find\").and(getByAltText(\"Lens\"))",
        page.getByPlaceholder("Find").and(page.getByAltText("Lens")));
    locators.put(
        "locator(\"tr\").filter(hasText=\"Mug\").filter(has=getByTestId(\"price\"))",
        page.locator("tr")
            .filter(
                new Locator.FilterOptions().setHasText("Mug").setHas(page.getByTestId("price"))));
    locators.put(
        "locator(\"iframe\").contentFrame().getByText(\"Pay\")",
        page.frameLocator("iframe").getByText("Pay"));

    assertThat(locators.values().stream().map(LocatorText::of))
        .containsExactlyElementsOf(locators.keySet());
  }

  @Test
  void soItIsInAFailure(Page page) {
    assertThatThrownBy(
            () ->
                Expect.expect(page.getByText("Paid"))
                    .withTimeout(Duration.ofMillis(50))
                    .toBeVisible())
        .hasMessageContaining("\nLocator: getByText(\"Paid\")\n");
  }
}
