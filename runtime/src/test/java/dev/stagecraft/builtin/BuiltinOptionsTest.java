package dev.stagecraft.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.TimeoutError;
import com.microsoft.playwright.options.Cookie;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Option;
import dev.stagecraft.Scope;
import dev.stagecraft.Teardown;
import dev.stagecraft.Use;
import dev.stagecraft.testing.LocalServer;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

/** Runs under Surefire, as a user's test class would. */
@Fixtures
class BuiltinOptionsTest {
  @Fixture(scope = Scope.RUN)
  static LocalServer server(Teardown teardown) {
    return teardown.closing(
        new LocalServer()
            .html(
                "/",
                "<meta name=viewport content='width=device-width'><p data-testid=a>default</p><p data-qa=a>custom</p>")
            .on(
                "/header/",
                exchange -> {
                  String name = exchange.getRequestURI().getPath().substring("/header/".length());
                  LocalServer.respond(
                      exchange,
                      200,
                      "text/plain",
                      String.valueOf(exchange.getRequestHeaders().getFirst(name)));
                }));
  }

  @Fixture
  static String baseURL(LocalServer server) {
    return server.url();
  }

  private static Object describe(Page page) {
    page.navigate("/");
    return page.evaluate(
        "[innerWidth + 'x' + innerHeight, navigator.language, matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'].join(' ')");
  }

  @Test
  void defaultsAreThoseOfNode(Page page, BrowserContext context, String projectName) {
    assertThat(describe(page)).isEqualTo("1280x720 en-US light");
    assertThat(page.getByTestId("a").textContent()).isEqualTo("default");
    assertThat(page.context()).isSameAs(context);
    assertThat(projectName).isEmpty();
  }

  @Test
  @Use(name = "viewport", value = "500x400")
  @Use(name = "locale", value = "de-DE")
  @Use(name = "colorScheme", value = "dark")
  @Use(name = "timezoneId", value = "Asia/Tokyo")
  @Use(name = "testIdAttribute", value = "data-qa")
  @Use(name = "geolocation", value = "52.5,13.4")
  @Use(name = "permissions", value = "geolocation")
  void optionsReachThePage(Page page) {
    assertThat(describe(page)).isEqualTo("500x400 de-DE dark");
    assertThat(page.evaluate("Intl.DateTimeFormat().resolvedOptions().timeZone"))
        .isEqualTo("Asia/Tokyo");
    assertThat(
            page.evaluate(
                "new Promise(done => navigator.geolocation.getCurrentPosition(at => done(at.coords.latitude)))"))
        .isEqualTo(52.5);
    assertThat(page.getByTestId("a").textContent()).isEqualTo("custom");
  }

  @Test
  @Use(name = "device", value = "Pixel 5")
  @Use(name = "hasTouch", value = "false")
  void aDeviceGivesDefaults(Page page) {
    assertThat(describe(page)).isEqualTo("393x727 en-US light");
    assertThat(
            page.evaluate(
                "[/Android/.test(navigator.userAgent), devicePixelRatio, navigator.maxTouchPoints].join()"))
        .isEqualTo("true,2.75,0");
  }

  @Nested
  class WithContextOptions {
    @Option
    Browser.NewContextOptions contextOptions() {
      return new Browser.NewContextOptions().setLocale("fr-FR").setViewportSize(600, 300);
    }

    @Test
    @Use(name = "locale", value = "it-IT")
    void aSingleOptionBeatsThemAndTheyBeatDefaults(Page page) {
      assertThat(describe(page)).isEqualTo("600x300 it-IT light");
    }
  }

  @Test
  @Use(name = "locale", value = "de-DE")
  @Use(name = "extraHTTPHeaders", value = "{\"x-team\": \"qa\"}")
  void whatIsMadeByHandInheritsTheOptionsBeneathItsOwn(
      String baseURL, Browser browser, Playwright playwright, Teardown teardown) {
    BrowserContext context =
        teardown.closing(
            browser.newContext(new Browser.NewContextOptions().setViewportSize(700, 500)));
    APIRequestContext request = playwright.request().newContext();
    teardown.add(request::dispose);

    assertThat(describe(context.newPage())).isEqualTo("700x500 de-DE light");
    assertThat(describe(teardown.closing(browser.newPage()))).isEqualTo("1280x720 de-DE light");
    assertThat(describe(teardown.closing(playwright.chromium().launch()).newPage()))
        .isEqualTo("1280x720 de-DE light");
    assertThat(request.get("/header/x-team").text()).isEqualTo("qa");
  }

  @Test
  void theRequestFixtureSharesNoCookiesWithThePage(
      APIRequestContext request, BrowserContext context, String baseURL) {
    context.addCookies(List.of(new Cookie("session", "1").setUrl(baseURL)));

    assertThat(context.request().get("/header/cookie").text()).isEqualTo("session=1");
    assertThat(request.get("/header/cookie").text()).isEqualTo("null");
  }

  @RepeatedTest(3)
  void aTestMayEndWhileItsOwnRouteHandlersAreBusy(Page page) {
    page.navigate("/");
    page.context()
        .route(
            "**/busy",
            route -> route.fulfill(new Route.FulfillOptions().setResponse(route.fetch())));

    assertThat(
            page.evaluate(
                "() => { for (let i = 0; i < 20; i++) fetch('/busy').catch(() => {}); return 'sent'; }"))
        .isEqualTo("sent");
  }

  @Test
  @Use(name = "actionTimeout", value = "150ms")
  void anActionHasItsOwnLimit(Page page) {
    assertThatThrownBy(() -> page.locator("nothing").click())
        .isInstanceOf(TimeoutError.class)
        .hasMessageContaining("150ms");
  }
}
