package benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.zip.ZipFile;

/** Swagger UI on the example shop's API, behind a login and with a network's delays. */
final class SwaggerSite implements AutoCloseable {
  private static final String VERSION = "5.35.1";
  private static final String SESSION = "session=ann";
  private static final int REQUEST_MILLIS = 20;
  private static final int API_MILLIS = 80;

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  SwaggerSite(Workbench bench) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setExecutor(threads);
    personal(
        "/",
        "text/html",
        REQUEST_MILLIS,
        Files.readAllBytes(bench.template("realistic-site/index.html")));
    personal(
        "/openapi.json",
        "application/json",
        REQUEST_MILLIS,
        Files.readAllBytes(
            bench.repository().resolve("it/shop/src/main/resources/web/openapi.json")));
    personal("/api/products", "application/json", API_MILLIS, "[\"Desk lamp\"]".getBytes(UTF_8));
    Path webjar = bench.jar("org.webjars", "swagger-ui", VERSION);
    try (ZipFile jar = new ZipFile(webjar.toFile())) {
      immutable(jar, "swagger-ui-bundle.js", "text/javascript");
      immutable(jar, "swagger-ui.css", "text/css");
    }
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** A storage state. The server wants its cookie, and the page its local storage. */
  String login() {
    return """
        {"cookies": [{"name": "session", "value": "ann", "domain": "127.0.0.1", "path": "/",
          "expires": -1, "httpOnly": true, "secure": false, "sameSite": "Lax"}],
         "origins": [{"origin": "%s", "localStorage": [{"name": "user", "value": "ann"}]}]}
        """
        .formatted(url());
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void personal(String path, String type, int millis, byte[] body) {
    server.createContext(
        path,
        exchange -> {
          boolean loggedIn = SESSION.equals(exchange.getRequestHeaders().getFirst("Cookie"));
          exchange.getResponseHeaders().set("Cache-Control", "no-store");
          answer(exchange, loggedIn ? 200 : 403, type, millis, loggedIn ? body : new byte[0]);
        });
  }

  private void immutable(ZipFile jar, String name, String type) throws IOException {
    String entry = "META-INF/resources/webjars/swagger-ui/" + VERSION + "/" + name;
    byte[] body = jar.getInputStream(jar.getEntry(entry)).readAllBytes();
    server.createContext(
        "/static/" + name,
        exchange -> {
          exchange.getResponseHeaders().set("Cache-Control", "max-age=31536000, immutable");
          answer(exchange, 200, type, REQUEST_MILLIS, body);
        });
  }

  private static void answer(
      HttpExchange exchange, int status, String type, int millis, byte[] body) throws IOException {
    try (exchange) {
      Thread.sleep(millis);
      exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
      exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
      exchange.getResponseBody().write(body);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
