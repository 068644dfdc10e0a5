package dev.stagecraft.network;

import static dev.stagecraft.expect.Expect.expect;
import static dev.stagecraft.network.NetworkMatchers.haveBeenCalled;
import static dev.stagecraft.network.NetworkMatchers.haveBeenCalledTimes;
import static dev.stagecraft.network.NetworkMatchers.haveBeenCalledWith;
import static dev.stagecraft.network.Site.fetch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Slow;
import dev.stagecraft.cache.CacheKey;
import dev.stagecraft.cache.GlobalCache;
import dev.stagecraft.testing.LocalServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Fixtures(Site.Started.class)
class MockingTest {
  record Item(String name, LocalDate added) {}

  @Test
  void answersByUrlAndMethodAndLeavesTheRestAlone(
      Page page, Network network, Site site, @TempDir Path folder) throws IOException {
    network
        .get("/api/items")
        .reply(Reply.json(List.of(new Item("Café", LocalDate.of(2026, 1, 2)))));
    network
        .post("/api/items")
        .reply(call -> Reply.text("got " + call.json().getAsJsonObject().get("n")).withStatus(201));
    network.delete("/api/items/*").reply(Reply.status(403));
    network
        .any(Pattern.compile("\\Qlogo.svg\\E$"))
        .reply(Reply.file(Files.writeString(folder.resolve("logo.svg"), "<svg/>")));
    network.block("**/api/track");

    assertThat(fetch(page, "/api/items?page=2"))
        .isEqualTo("200 [{\"name\":\"Café\",\"added\":\"2026-01-02\"}]");
    assertThat(fetch(page, "POST", "/api/items", "{\"n\":7}")).isEqualTo("201 got 7");
    assertThat(fetch(page, "DELETE", "/api/items/1", "")).isEqualTo("403 ");
    assertThat(fetch(page, "/api/logo.svg")).isEqualTo("200 <svg/>");
    assertThat(fetch(page, "/api/track")).isEqualTo("failed");
    assertThat(fetch(page, "PUT", "/api/items", "")).contains("real");
    assertThat(site.hits).containsExactly("PUT /api/items");
  }

  @Test
  void aSequenceEndsOnItsLastReplyAndTheNewestMockGoesFirst(
      Page page, Network network, BrowserContext context) {
    context.route(
        "**/api/job",
        route -> route.fulfill(new Route.FulfillOptions().setBody("Playwright's own route")));
    RouteMock older = network.get("/api/job").reply(Reply.text("older"), Reply.passOn());
    network
        .get("/api/*")
        .reply(Reply.status(503).times(2), Reply.abort("timedout"), Reply.passOn());

    assertThat(Stream.generate(() -> fetch(page, "/api/job")).limit(6))
        .containsExactly(
            "503 ",
            "503 ",
            "failed",
            "200 older",
            "200 Playwright's own route",
            "200 Playwright's own route");
    assertThat(older.calls()).hasSize(3);
  }

  @Test
  void changesRequestsAndEditsRealAnswers(Page page, Network network) {
    network
        .post("/api/edit")
        .reply(
            Reply.editJson(json -> json.getAsJsonObject().addProperty("sale", true))
                .withStatus(202));
    RouteMock upgrade =
        network
            .post("/api/*")
            .changeRequest(
                call -> call.withHeader("X-Plan", "gold").withBody(call.body() + " and more"));

    assertThat(fetch(page, "POST", "/api/plain", "some"))
        .isEqualTo("200 {\"real\":\"POST /api/plain some and more\",\"plan\":\"gold\"}");
    assertThat(fetch(page, "POST", "/api/edit", "some"))
        .isEqualTo(
            "202 {\"real\":\"POST /api/edit some and more\",\"plan\":\"gold\",\"sale\":true}");
    assertThat(upgrade.calls()).extracting(NetworkCall::body).containsExactly("some", "some");
  }

  @Test
  void aDelayStallsNeitherTheTestNorOtherRequestsEvenUnderAFakeClock(Page page, Network network) {
    page.clock().install();
    network.get("/api/never").reply(Reply.text("too late").delay(Duration.ofHours(1)));
    network.get("/api/slow").reply(call -> Reply.text("slow").delay(Duration.ofMillis(300)));
    RouteMock held = network.get("/api/held").reply(Reply.text("released")).hold();
    page.evaluate(
        "() => { for (const name of ['never', 'held']) fetch('/api/' + name).then(r => r.text()).then(text => document.body.textContent = text) }");

    long start = System.nanoTime();
    assertThat(fetch(page, "/api/slow")).isEqualTo("200 slow");
    assertThat(Duration.ofNanos(System.nanoTime() - start))
        .isGreaterThanOrEqualTo(Duration.ofMillis(300));
    expect(page.locator("body")).toHaveText("Home");
    held.release();
    expect(page.locator("body")).toHaveText("released");
  }

  @Test
  void aMockOnAnotherOriginPassesPreflightAndShowsItsHeaders(Page page, Network network) {
    try (Site other = new Site()) {
      network
          .put(other.server.url() + "/api/pay")
          .reply(Reply.json("{}").withHeader("X-Receipt", "r1"));
      Object receipt =
          page.evaluate(
              "url => fetch(url, {method: 'PUT', credentials: 'include', headers: {authorization: 'x'}}).then(r => r.headers.get('x-receipt'))",
              other.server.url() + "/api/pay");
      assertThat(receipt).isEqualTo("r1");
      assertThat(other.hits).isEmpty();
    }
  }

  @Test
  void theTargetOfARealRedirectCanBeMocked(Page page, Network network, Site site) {
    site.server.on(
        "/login",
        exchange -> {
          exchange.getResponseHeaders().add("Location", "/api/authorize?state=</script>");
          exchange.getResponseHeaders().add("Set-Cookie", "state=7");
          LocalServer.respond(exchange, 302, "text/plain", "");
        });
    network.get("/login").reply(NetworkCall::fetch);
    RouteMock provider = network.get("/api/authorize").reply(Reply.redirect("/done"));
    network.get("/done").reply(Reply.html("<h1>Welcome</h1>"));

    page.navigate("/login");
    expect(page.locator("h1")).toHaveText("Welcome");
    assertThat(provider.lastCall().query()).containsEntry("state", "</script>");
    assertThat(page.evaluate("document.cookie")).isEqualTo("state=7");
  }

  @Test
  void picksGraphQlOperationsByNameAndVariables(Page page, Network network, Site site) {
    network.graphQL("/api/graphql", "Item").reply(Reply.graphQLErrors("No such item"));
    network
        .graphQL("/api/graphql", "Item")
        .whenVariables(Map.of("id", 1))
        .reply(Reply.graphQL(Map.of("name", "Mug")));

    assertThat(
            fetch(
                page,
                "POST",
                "/api/graphql",
                "{\"operationName\":\"Item\",\"variables\":{\"id\":1,\"lang\":\"en\"}}"))
        .isEqualTo("200 {\"data\":{\"name\":\"Mug\"}}");
    assertThat(fetch(page, "/api/graphql?query=query Item{name}&variables={\"id\":1}"))
        .contains("Mug");
    assertThat(
            fetch(
                page,
                "POST",
                "/api/graphql",
                "{\"query\":\"# query Cart\\nquery Item($id: ID) {name}\",\"variables\":{\"id\":2}}"))
        .contains("No such item");
    assertThat(site.hits).isEmpty();
    assertThat(fetch(page, "POST", "/api/graphql", "{\"query\":\"query ItemList {name}\"}"))
        .contains("real");
  }

  @Test
  void matchersWaitForCallsAndShowThoseSeen(Page page, Network network) {
    RouteMock orders = network.any("/api/orders");
    page.evaluate(
        "() => void setTimeout(() => fetch('/api/orders?key=hunter2', {method: 'POST', body: '{\"items\":[{\"id\":1,\"n\":2}],\"note\":\"x\"}'}), 50)");

    expect(orders).to(haveBeenCalled());
    expect(orders).to(haveBeenCalledTimes(1));
    expect(orders).to(haveBeenCalledWith("{\"items\":[{\"id\":1}]}"));
    expect(orders).to(haveBeenCalledWith("by POST", call -> call.method().equals("POST")));
    expect(orders).not().to(haveBeenCalledWith(Map.of("note", "y")));
    assertThatThrownBy(
            () -> expect(orders).withTimeout(Duration.ofMillis(1)).to(haveBeenCalledTimes(2)))
        .hasMessageContainingAll("this many calls of /api/orders: 2", "Received: 1");
    assertThatThrownBy(
            () ->
                expect(orders)
                    .withTimeout(Duration.ofMillis(1))
                    .to(haveBeenCalledWith("a PUT", call -> false)))
        .hasMessageContainingAll("that is \"a PUT\"", "POST http://127.0.0.1")
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void checksAMocksShapeAgainstTheRealAnswer(APIRequestContext request) {
    APIResponse real = request.get("/api/items");
    Reply.json(Map.of("real", "any text")).assertSameShapeAs(real);
    assertThatThrownBy(() -> Reply.json(Map.of("fake", 1)).assertSameShapeAs(real))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(
            "/api/items", "$.fake is only in the mock", "$.real is missing from the mock");
  }

  @Test
  void goesOfflineAndThrottles(Page page, Network network) {
    network.get("/api/mocked").reply(Reply.text("still here"));
    network.throttle(NetworkSpeed.FAST_3G);
    long start = System.nanoTime();
    assertThat(fetch(page, "/api/slow")).contains("real");
    assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofMillis(500));

    network.throttle(NetworkSpeed.UNLIMITED);
    network.offline();
    assertThat(page.evaluate("navigator.onLine")).isEqualTo(false);
    assertThat(fetch(page, "/api/items")).isEqualTo("failed");
    assertThat(fetch(page, "/api/mocked")).isEqualTo("200 still here");
    network.online();
    assertThat(fetch(page, "/api/items")).contains("real");
  }

  @Test
  @Slow
  void aThousandRequestsAtOnceNeitherOverflowTheStackNorLoseTheTest(Page page, Network network)
      throws InterruptedException {
    CurrentTest test = CurrentTest.get();
    AtomicLong deepest = new AtomicLong();
    Thread own = Thread.currentThread();
    network
        .get("/api/*")
        .when(
            call -> {
              if (Thread.currentThread() == own) {
                deepest.accumulateAndGet(StackWalker.getInstance().walk(Stream::count), Math::max);
              }
              return true;
            })
        .reply(call -> Reply.text(CurrentTest.get() == test ? "1" : "0"));

    page.evaluate(
        "() => void setTimeout(() => window.all = Promise.all(Array.from({length: 1000}, (_, i) => fetch('/api/' + i).then(r => r.json()))), 50)");
    // Busy outside Playwright, so that the requests pile up.
    Thread.sleep(1_500);
    page.waitForFunction("'all' in window");

    assertThat(page.evaluate("async () => (await window.all).reduce((a, b) => a + b)"))
        .isEqualTo(1000);
    assertThat(deepest.get()).isLessThan(2_000);
  }

  @Test
  void handlersShareOneComputationOfTheCache(
      Page page, Network network, GlobalCache cache, Site site) {
    CacheKey<String> key = CacheKey.of("answer of " + site.server.url(), String.class);
    network.get("/api/report").reply(call -> Reply.json(cache.get(key, () -> call.fetch().body())));
    assertThat(
            page.evaluate(
                "Promise.all([1, 2, 3].map(n => fetch('/api/report?' + n).then(r => r.status)))"))
        .isEqualTo(List.of(200, 200, 200));
    assertThat(site.hits).hasSize(1);
  }

  @Test
  void playwrightsOwnHandlersMayNestInsideAComputation(Page page, GlobalCache cache, Site site) {
    CacheKey<String> key = CacheKey.of("nested answer of " + site.server.url(), String.class);
    AtomicInteger started = new AtomicInteger();
    Callable<String> onceBothHaveStarted =
        () -> {
          page.waitForCondition(() -> started.get() == 2);
          return "ok";
        };
    page.route(
        "**/api/*",
        route -> {
          started.incrementAndGet();
          route.fulfill(new Route.FulfillOptions().setBody(cache.get(key, onceBothHaveStarted)));
        });
    assertThat(
            page.evaluate("Promise.all([1, 2].map(n => fetch('/api/' + n).then(r => r.text())))"))
        .isEqualTo(List.of("ok", "ok"));
  }
}
