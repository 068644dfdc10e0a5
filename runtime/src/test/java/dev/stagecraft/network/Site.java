package dev.stagecraft.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpExchange;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Teardown;
import dev.stagecraft.testing.LocalServer;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** A real server for one test, which remembers what reached it. */
final class Site implements AutoCloseable {
  final List<String> hits = new CopyOnWriteArrayList<>();
  final LocalServer server =
      new LocalServer().html("/", "<link rel=icon href=data:,><p>Home</p>").on("/api", this::echo);

  /** The fixtures that give each test a site, and open its home page. */
  @Fixtures
  static class Started {
    @Fixture
    Site site(Teardown teardown) {
      return teardown.closing(new Site());
    }

    @Fixture
    String baseURL(Site site) {
      return site.server.url();
    }

    @Fixture
    Page page(Page page) {
      page.navigate("/");
      return page;
    }
  }

  /** Fetches from the page, and returns the status and body, or "failed". */
  static String fetch(Page page, String method, String url, String body) {
    return (String)
        page.evaluate(
            "([method, url, body]) => fetch(url, {method, body: body || undefined}).then(async r => r.status + ' ' + await r.text(), () => 'failed')",
            List.of(method, url, body));
  }

  static String fetch(Page page, String url) {
    return fetch(page, "GET", url, "");
  }

  @Override
  public void close() {
    server.close();
  }

  private void echo(HttpExchange exchange) throws IOException {
    String request =
        (exchange.getRequestMethod()
                + " "
                + exchange.getRequestURI()
                + " "
                + new String(exchange.getRequestBody().readAllBytes(), UTF_8))
            .strip();
    hits.add(request);
    JsonObject answer = new JsonObject();
    answer.addProperty("real", request);
    Optional.ofNullable(exchange.getRequestHeaders().getFirst("X-Plan"))
        .ifPresent(plan -> answer.addProperty("plan", plan));
    LocalServer.respond(exchange, 200, "application/json", answer.toString());
  }
}
