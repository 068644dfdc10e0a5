package dev.stagecraft.reuse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.stagecraft.testing.LocalServer;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** Three origins that offer every way to leave state behind, and note what they are asked. */
final class IsolationSite implements AutoCloseable {
  private static final String KEEP_WRITING = "setInterval(() => indexedDB.open('late'), 20);";

  /** In each cacheable answer, so that one from an earlier test shows. */
  final AtomicInteger testNumber = new AtomicInteger();

  /** The requests of fingerprints, each with all its headers. */
  final List<String> observed = new CopyOnWriteArrayList<>();

  /** The requests that a mock should have got. */
  final List<String> escaped = new CopyOnWriteArrayList<>();

  private final LocalServer first = serve();
  private final LocalServer second = serve();

  List<String> origins() {
    return List.of(first.url(), first.url().replace("127.0.0.1", "localhost"), second.url());
  }

  @Override
  public void close() {
    first.close();
    second.close();
  }

  private LocalServer serve() {
    String script = "text/javascript";
    return new LocalServer()
        .on("/", answer("text/html", "no-store", "<body>page"))
        .on("/observed", this::observe)
        .on("/set-cookie", IsolationSite::setCookie)
        .on("/mocked", this::noteEscape)
        .on("/worker.js", answer(script, "no-store", KEEP_WRITING))
        .on("/cached/api", answer("application/json", "max-age=600", "%d"))
        .on("/cached/stale-api", answer("application/json", "no-cache", "%d"))
        .on("/cached/page", answer("text/html", "max-age=600", "%d"))
        .on("/cached/private.js", answer(script, "private, max-age=600", "loaded = %d"))
        .on("/cached/mocked.js", answer(script, "no-store", "loaded = %d"))
        .on("/cached/vary.js", with("Vary", "Cookie", answer(script, "max-age=600", "loaded = %d")))
        .on(
            "/cached/session.js",
            with("Set-Cookie", "script=1", answer(script, "max-age=600", "loaded = %d")))
        .on("/static.js", answer(script, "max-age=600, immutable", "loaded = %d"));
  }

  private HttpHandler answer(String type, String cacheControl, String body) {
    return exchange -> {
      exchange.getResponseHeaders().set("Cache-Control", cacheControl);
      // On a connection that stays open, the JDK's server delays each body by 40 ms.
      exchange.getResponseHeaders().set("Connection", "close");
      LocalServer.respond(exchange, 200, type, body.formatted(testNumber.get()));
    };
  }

  private static HttpHandler with(String header, String value, HttpHandler handler) {
    return exchange -> {
      exchange.getResponseHeaders().set(header, value);
      handler.handle(exchange);
    };
  }

  private void observe(HttpExchange exchange) throws IOException {
    Map<String, List<String>> headers = new TreeMap<>(exchange.getRequestHeaders());
    observed.add(exchange.getRequestURI() + " " + headers);
    answer("text/html", "no-store", "<body>page").handle(exchange);
  }

  private void noteEscape(HttpExchange exchange) throws IOException {
    if (exchange.getRequestURI().getQuery() != null) {
      escaped.add(exchange.getRequestURI().toString());
    }
    answer("text/plain", "no-store", "from the server").handle(exchange);
  }

  /** The query says how many milliseconds the answer takes. */
  private static void setCookie(HttpExchange exchange) throws IOException {
    try {
      Thread.sleep(Long.parseLong(exchange.getRequestURI().getQuery()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    exchange.getResponseHeaders().set("Set-Cookie", "server=1; HttpOnly; Path=/");
    exchange.getResponseHeaders().set("Cache-Control", "no-store");
    LocalServer.respond(exchange, 200, "text/plain", "");
  }
}
