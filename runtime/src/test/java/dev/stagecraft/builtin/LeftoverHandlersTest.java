package dev.stagecraft.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.stagecraft.ByName;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Scope;
import dev.stagecraft.testing.LocalServer;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a handler throws fails the test that it belongs to, and no other. */
class LeftoverHandlersTest {
  private static final String POLL =
      "millis => setInterval(() => { fetch('/poll').catch(() => {}); console.log('tick'); window.bound?.().catch(() => {}) }, millis)";

  private static LocalServer server;

  @BeforeAll
  static void serve() {
    server = new LocalServer().html("/", "page");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static void poll(Page page, int millis) {
    page.navigate("/");
    page.evaluate(POLL, millis);
  }

  @Fixtures
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class OwnContexts {
    @Test
    void aRouteHandlerThrows(Page page) {
      page.route("**/poll", route -> Assertions.fail("route"));
      poll(page, 5);
      page.waitForTimeout(10_000);
    }

    @Test
    void bListenerThrows(Page page) {
      page.context()
          .onConsoleMessage(
              message -> {
                throw new IllegalStateException("listener");
              });
      poll(page, 5);
      page.waitForTimeout(10_000);
    }

    @Test
    void cBindingThrows(Page page) {
      page.context().exposeFunction("bound", arguments -> Assertions.fail("binding"));
      poll(page, 5);
      page.waitForTimeout(10_000);
    }

    @Test
    void dLeavesAContextOpenThatGoesOnThrowing(Browser browser) {
      Page page = browser.newPage();
      page.route("**/poll", route -> Assertions.fail("open context"));
      page.onConsoleMessage(message -> Assertions.fail("open context"));
      page.exposeFunction("bound", arguments -> Assertions.fail("open context"));
      poll(page, 50);
      page.waitForTimeout(10_000);
    }

    @Test
    void eListensToTheBrowser(Browser browser) {
      browser.onContext(context -> Assertions.fail("browser"));
    }

    @Test
    void fIsUndisturbed(Page page, Browser browser) {
      page.navigate("/");
      browser.newContext().close();
      page.waitForTimeout(200);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aHandlerThatGoesOnThrowingFailsOnlyItsOwnTest(boolean reuseContext) {
    SampleRun run =
        samples(OwnContexts.class)
            .set("use.reuseContext", String.valueOf(reuseContext))
            .set("use.trace", "retain-on-failure")
            .run();

    assertThat(run.errors("aRouteHandlerThrows")).containsExactly("route");
    assertThat(run.errors("bListenerThrows")).containsExactly("listener");
    assertThat(run.errors("cBindingThrows")).containsExactly("binding");
    assertThat(run.errors("dLeavesAContextOpenThatGoesOnThrowing")).containsExactly("open context");
    assertThat(run.outcomes()).endsWith("eListensToTheBrowser:passed", "fIsUndisturbed:passed");
    assertThat(run.attachments("aRouteHandlerThrows", "trace")).hasSize(1);
    assertThat(run.result().errors()).isEmpty();
    assertThat(run.output()).containsOnlyOnce("the test \"eListensToTheBrowser");
  }

  @Fixtures
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class SharedPage {
    static final Consumer<Route> MOCK =
        route -> route.fulfill(new Route.FulfillOptions().setBody("mocked"));
    static final Consumer<ConsoleMessage> STRICT = message -> Assertions.fail("strict");

    @Fixture(scope = Scope.WORKER)
    static Page shared(Browser browser) {
      Page page = browser.newPage();
      page.onPageError(error -> Assertions.fail("the fixture's"));
      page.navigate("/");
      return page;
    }

    @Test
    void aAddsHandlers(@ByName("shared") Page page) {
      page.route("**/api", MOCK);
      page.onConsoleMessage(STRICT);
    }

    @Test
    void bStillHasThemButIsNotFailed(@ByName("shared") Page page) {
      assertThat(page.evaluate("console.log(1), fetch('/api').then(r => r.text())"))
          .isEqualTo("mocked");
    }

    @Test
    void cAddsTheSameListenerItself(@ByName("shared") Page page) {
      page.onConsoleMessage(STRICT);
      page.evaluate("console.log(1)");
    }

    @Test
    void dRemovesThem(@ByName("shared") Page page) {
      page.unroute("**/api", MOCK);
      page.offConsoleMessage(STRICT);
      assertThat(page.evaluate("fetch('/api').then(r => r.text())")).isEqualTo("page");
    }

    @Test
    void eLeavesAnEventInTheQueue(@ByName("shared") Page page) throws InterruptedException {
      page.evaluate("void fetch('/').then(() => setTimeout(() => { throw new Error() }))");
      // Playwright delivers nothing while the test sleeps.
      Thread.sleep(1500);
    }

    @Test
    void fIsUndisturbed(@ByName("shared") Page page) {
      page.title();
    }
  }

  @Test
  void onASharedPageAFixturesHandlerFailsTheTestThatCausedTheEventAndAnEarlierTestsDoesNot() {
    SampleRun run = samples(SharedPage.class).run();

    assertThat(run.outcomes())
        .filteredOn(outcome -> !outcome.endsWith(":passed"))
        .containsExactly("cAddsTheSameListenerItself:failed", "eLeavesAnEventInTheQueue:failed");
    assertThat(run.errors("eLeavesAnEventInTheQueue")).containsExactly("the fixture's");
  }

  private static Samples samples(Class<?> sample) {
    return Samples.of(sample).set("use.baseURL", server.url());
  }
}
