package dev.stagecraft.expect;

import static dev.stagecraft.expect.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.PseudoElement;
import dev.stagecraft.Fixtures;
import dev.stagecraft.testing.LocalServer;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

@Fixtures
class WebMatchersTest {
  private static final ConfiguredExpect HASTY =
      Expect.configure(o -> o.timeout(Duration.ofMillis(1)));
  private static final String FORM =
      """
      <title>The shop</title>
      <style>#name::before { color: rgb(1, 2, 3); content: '' }</style>
      <p id=name class="big red" style="color: red" data-sku="A-1" data-flag>Milk  (1.5 l)</p>
      <ul><li class=a>One (1)<li class="b c">Two</ul>
      <input id=qty value=2 aria-label=Quantity aria-description="How many" aria-invalid=true aria-errormessage=err>
      <span id=err>Too few</span><input id=agree type=checkbox checked><button disabled>Pay</button>
      <input id=spam type=checkbox><select id=size disabled><option>S</select>
      <select id=colours multiple><option selected>Red</select>
      <select id=sizes multiple><option selected>S<option selected>M<option>L</select>
      <div id=empty hidden></div><p id=far style="margin-top: 3000px">Far</p>
      """;

  @Test
  void everyLocatorMatcherReachesItsCounterpart(Page page) {
    page.setContent(FORM);
    page.locator("#qty").focus();
    Map<String, String> unlike =
        Map.of(
            "#name",
            "#empty",
            "li",
            "#far",
            "#qty",
            "#size",
            "#agree",
            "#spam",
            "button",
            "#qty",
            "#sizes",
            "#colours",
            "#empty",
            "#name");
    Map<String, List<Consumer<LocatorExpectation>>> truths =
        Map.of(
            "#name",
            List.of(
                LocatorExpectation::toBeVisible,
                LocatorExpectation::toBeInViewport,
                e -> e.toHaveText("Milk (1.5 l)"),
                e -> e.toHaveText(Pattern.compile("^milk"), o -> o.setIgnoreCase(true)),
                e -> e.toContainText("MILK", o -> o.setIgnoreCase(true)),
                e -> e.toContainText(Pattern.compile("\\d l")),
                e -> e.toHaveAttribute("data-flag"),
                e -> e.toHaveAttribute("data-sku", "A-1"),
                e -> e.toHaveAttribute("data-sku", Pattern.compile("^A")),
                e -> e.toHaveClass("big red"),
                e -> e.toHaveClass(Pattern.compile("red")),
                e -> e.toContainClass("red"),
                e -> e.toHaveCSS("color", "rgb(1, 2, 3)", o -> o.setPseudo(PseudoElement.BEFORE)),
                e -> e.toHaveCSS("color", Pattern.compile("255")),
                e -> e.toHaveId("name"),
                e -> e.toHaveId(Pattern.compile("^n")),
                e -> e.toHaveJSProperty("tagName", "P")),
            "li",
            List.of(
                e -> e.toHaveCount(2),
                e -> e.toHaveText("One (1)", "Two"),
                e -> e.toHaveText(List.of("One  (1)", Pattern.compile("^T"))),
                e -> e.toContainText(List.of("(1)", Pattern.compile("wo"))),
                e -> e.toHaveClass(Pattern.compile("a"), Pattern.compile("c")),
                e -> e.toContainClass(List.of("a", "c"))),
            "#qty",
            List.of(
                LocatorExpectation::toBeEditable,
                LocatorExpectation::toBeEnabled,
                LocatorExpectation::toBeFocused,
                e -> e.toHaveValue("2"),
                e -> e.toHaveValue(Pattern.compile("\\d")),
                e -> e.toHaveRole(AriaRole.TEXTBOX),
                e -> e.toHaveAccessibleName("Quantity"),
                e -> e.toHaveAccessibleDescription(Pattern.compile("many")),
                e -> e.toHaveAccessibleErrorMessage("Too few")),
            "#agree",
            List.of(LocatorExpectation::toBeChecked),
            "button",
            List.of(LocatorExpectation::toBeDisabled, e -> e.toBeEnabled(o -> o.setEnabled(false))),
            "#sizes",
            List.of(e -> e.toHaveValues("S", "M")),
            "#empty",
            List.of(LocatorExpectation::toBeEmpty, LocatorExpectation::toBeHidden));

    truths.forEach(
        (selector, matchers) ->
            matchers.forEach(matcher -> matcher.accept(expect(page.locator(selector)))));
    // Each must also tell its element from one that it does not describe.
    truths.forEach(
        (selector, matchers) ->
            matchers.forEach(
                matcher -> matcher.accept(expect(page.locator(unlike.get(selector))).not())));
    expect(page.locator("#empty")).toBeAttached();
    expect(page.locator("#gone")).not().toBeAttached();
    expect(page.locator("#far")).not().toBeInViewport();
    expect(page.locator("#name")).not().toHaveAttribute("title");
    expect(page.locator("li")).not().toHaveText(List.of("One", Pattern.compile("Two")));
  }

  @Test
  void aFailureNamesTheLocatorAndKeepsBothValues(Page page) {
    page.setContent(FORM);

    AssertionFailedError failure =
        Failures.of(
            () ->
                expect(page.locator("#err"), "the hint")
                    .withTimeout(Duration.ofMillis(700))
                    .toHaveText("Too many"));

    assertThat(failure)
        .hasMessageStartingWith(
            "the hint\n\nexpect(locator).toHaveText() failed\n\nLocator: #err\n")
        .hasMessageContaining("700ms");
    assertThat(failure.getExpected().getValue()).isEqualTo("Too many");
    assertThat(failure.isActualDefined()).isTrue();
  }

  @Test
  void pageAndResponseMatchers(Page page, APIRequestContext request) {
    try (LocalServer server = new LocalServer()) {
      server
          .html("/shop", FORM)
          .on(
              "/api",
              exchange ->
                  LocalServer.respond(
                      exchange, 200, "application/json", "{\"id\": 7, \"tags\": [\"new\"]}"));
      page.navigate(server.url() + "/shop");

      expect(page).toHaveTitle("The shop");
      expect(page).not().toHaveTitle(Pattern.compile("^shop"));
      expect(page).toHaveURL(server.url() + "/SHOP", o -> o.setIgnoreCase(true));
      page.evaluate("setTimeout(() => history.pushState(null, '', '?step=2'), 50)");
      expect(page).toHaveURL(url -> url.endsWith("step=2"));
      expect(page).toHaveURL(Pattern.compile("step=\\d"));
      assertThat(Failures.of(() -> HASTY.expect(page).toHaveURL(String::isEmpty)))
          .hasMessageContaining("/shop?step=2");

      APIResponse response = request.get(server.url() + "/api");
      expect(response).toBeOK();
      expect(response).toMatchObject(Map.of("id", 7));
      expect(response).toEqual("{\"tags\": [\"new\"], \"id\": 7}");
      expect(response).toHaveProperty("tags[0]", "new");
      assertThat(
              Failures.of(() -> expect(request.get(server.url() + "/missing")).toBeOK())
                  .getActual()
                  .getValue())
          .isEqualTo(404);
    }
  }

  @Test
  void routesAndEventsAreDispatchedWhileWaiting(Page page) {
    List<String> fetched = new ArrayList<>();
    CompletableFuture<String> logged = new CompletableFuture<>();
    page.onConsoleMessage(message -> logged.complete(message.text()));
    page.route(
        "**/*",
        route -> {
          fetched.add(URI.create(route.request().url()).getPath());
          route.fulfill(
              new Route.FulfillOptions().setContentType("text/html").setBody("<p data-amount=1>"));
        });
    page.navigate("http://127.0.0.1/");

    page.evaluate("void setTimeout(() => fetch('/a').then(() => fetch('/b')), 50)");
    Expect.poll(() -> fetched).toContain("/b");
    page.evaluate("void setTimeout(() => fetch('/c'), 50)");
    Expect.toPass(() -> expect(fetched).toContain("/c"));
    page.evaluate("void setTimeout(() => console.log('done'), 50)");
    expect(logged).resolves().toBe("done");
    page.evaluate("void setTimeout(() => document.querySelector('p').dataset.amount = 4, 200)");
    expect(page.locator("p"))
        .to(
            locator ->
                new ExpectMatcher.Result(
                    "4".equals(locator.getAttribute("data-amount")), "", 4, null));
  }

  @Test
  void anInlineAriaTemplateRetriesAndAFailurePrintsTheTextToPaste(Page page) {
    page.setContent(
        "<main><h1>Order 1234</h1><script>setTimeout(() => document.querySelector('main').innerHTML += '<button>Pay</button>', 100)</script></main>");

    expect(page).toMatchAriaSnapshot("\n    - heading /Order \\d+/\r\n\r\n    - button\n  ");
    expect(page.locator("main")).not().toMatchAriaSnapshot("- link");
    assertThat(Failures.of(() -> expect(page.locator("h1")).toMatchAriaSnapshot("")))
        .hasMessageEndingWith("\"\"\"\n- heading /Order \\\\d+/ [level=1]\n\"\"\"");
    AssertionFailedError failure =
        Failures.of(
            () ->
                expect(page.locator("button"))
                    .withTimeout(Duration.ofSeconds(1))
                    .toMatchAriaSnapshot("- button \"Buy\""));
    assertThat(failure)
        .hasMessageContainingAll("-- button \"Buy\"\n+- button \"Pay\"", "use this template");
    assertThat(failure.getActual().getValue()).isEqualTo("- button \"Pay\"");
  }
}
