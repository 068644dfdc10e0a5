package dev.stagecraft.internal.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonParseException;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.stagecraft.internal.accept.AcceptException;
import dev.stagecraft.internal.report.ResultsJson;
import dev.stagecraft.internal.report.serve.Loopback;
import dev.stagecraft.internal.report.serve.ReportServer;
import dev.stagecraft.internal.system.Daemons;
import dev.stagecraft.internal.watch.Watch;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Serves the page and takes its commands. These run code and write files, so every path starts with
 * a secret token, and a command must be a POST from the page's own origin.
 *
 * <p>Attachments and the trace viewer show content from the site under test. They come from a
 * second server, which has another origin and another token, and takes no commands.
 */
public final class UiServer implements AutoCloseable {
  private static final int USUAL_PORT = 9324;
  private static final int BODY_LIMIT = 64 * 1024 * 1024;
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);

  /** The page's files, each joined from the report's resources and its own. */
  private static final Map<String, List<String>> ASSETS =
      Map.of(
          "index.html", List.of("ui/index.html"),
          "ui.css", List.of("report/layout.css", "report/details.css", "ui/ui.css"),
          "ui.js",
              List.of(
                  "report/dom.js",
                  "report/theme.js",
                  "report/model.js",
                  "report/errors.js",
                  "report/attachments.js",
                  "report/details.js",
                  "ui/suite.js",
                  "ui/tree.js",
                  "ui/panel.js",
                  "ui/app.js"));

  /** A command's body. Each command reads the parts that it needs. */
  private record Body(
      @Nullable List<String> ids, @Nullable String id, @Nullable String path, boolean on) {}

  private final UiSession session;
  private final String token;
  private final Map<String, Consumer<Body>> commands;
  private final HttpServer server;
  private final ReportServer files;
  private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("ui"));

  /** Starts serving: on {@code port}, else on the usual one if that is free, else on any. */
  public UiServer(UiSession session, Watch watch, OptionalInt port, String token)
      throws IOException {
    this.session = session;
    this.token = token;
    this.commands =
        Map.of(
            "run", body -> watch.request(session.queue(required(body.ids))),
            "stop", body -> watch.command(Watch.Command.IDLE),
            "watch", body -> session.watch(required(body.ids)),
            "headed", body -> session.showBrowsers(body.on),
            "accept", body -> session.accept(required(body.id), required(body.path)));
    this.server = Loopback.bind(port, USUAL_PORT);
    this.files = ReportServer.behindToken(session::reportDir);
    session.state.set("files", files.url());
    server.setExecutor(threads);
    server.createContext("/", this::handle);
    server.start();
  }

  public int port() {
    return server.getAddress().getPort();
  }

  public String url() {
    return "http://localhost:" + port() + "/" + token + "/";
  }

  @Override
  public void close() {
    files.close();
    server.stop(0);
    threads.shutdownNow();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Headers request = exchange.getRequestHeaders();
      String origin = request.getFirst("Origin");
      boolean fromPage = ("http://" + request.getFirst("Host")).equals(origin);
      Optional<String> path = Loopback.pathAfter("/" + token + "/", exchange);
      boolean isCommand = path.filter(commands::containsKey).isPresent();
      String method = isCommand ? "POST" : "GET";
      if (!Loopback.isAddressed(exchange) || path.isEmpty() || (origin != null && !fromPage)) {
        sendText(exchange, 403, "Open the whole address that playwright:ui printed.");
      } else if (!exchange.getRequestMethod().equals(method)) {
        exchange.getResponseHeaders().set("Allow", method);
        sendText(exchange, 405, "This address takes only " + method + ".");
      } else if (!isCommand) {
        read(exchange, path.get().isEmpty() ? "index.html" : path.get());
      } else if (fromPage) {
        execute(exchange, requireNonNull(commands.get(path.get())));
      } else {
        sendText(exchange, 403, "Only the page itself may give commands.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void read(HttpExchange exchange, String name) throws IOException, InterruptedException {
    String query = Objects.requireNonNullElse(exchange.getRequestURI().getQuery(), "");
    Optional<Map<String, Object>> json = Optional.empty();
    if (name.equals("changes") && query.matches("\\d{1,18}")) {
      json = Optional.of(session.state.changesSince(Long.parseLong(query), LONGEST_WAIT));
    } else if (name.equals("test")) {
      json = session.details(query);
    }
    List<String> parts = ASSETS.get(name);
    if (json.isPresent()) {
      send(exchange, 200, "application/json", ResultsJson.gson().toJson(json.get()));
    } else if (parts != null) {
      String type = name.endsWith(".js") ? "javascript" : name.substring(name.indexOf('.') + 1);
      send(exchange, 200, "text/" + type, joined(parts));
    } else {
      sendText(exchange, 404, "There is nothing at this address.");
    }
  }

  private void execute(HttpExchange exchange, Consumer<Body> command) throws IOException {
    try {
      String text = new String(exchange.getRequestBody().readNBytes(BODY_LIMIT), UTF_8);
      command.accept(required(ResultsJson.gson().fromJson(text, Body.class)));
      sendText(exchange, 200, "Done.");
    } catch (JsonParseException e) {
      sendText(exchange, 400, "The command is malformed.");
    } catch (AcceptException | UncheckedIOException e) {
      sendText(exchange, 409, String.valueOf(e.getMessage()));
    }
  }

  private static <T> T required(@Nullable T part) {
    if (part == null || (part instanceof List<?> list && list.contains(null))) {
      throw new JsonParseException("A part is missing");
    }
    return part;
  }

  private static String joined(List<String> resources) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String name : resources) {
      try (InputStream in =
          UiServer.class.getResourceAsStream("/dev/stagecraft/internal/" + name)) {
        text.append(new String(requireNonNull(in, name).readAllBytes(), UTF_8));
      }
    }
    return text.toString();
  }

  private void sendText(HttpExchange exchange, int status, String text) throws IOException {
    send(exchange, status, "text/plain", text);
  }

  private void send(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    String filesOrigin = "http://" + URI.create(files.url()).getAuthority();
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type + "; charset=utf-8");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Cache-Control", "no-store");
    // The address holds the token. With no-referrer, browsers would send "Origin: null" too.
    headers.set("Referrer-Policy", "same-origin");
    headers.set(
        "Content-Security-Policy",
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self'; frame-ancestors 'none'; img-src data: %1$s; media-src %1$s; frame-src %1$s"
            .formatted(filesOrigin));
    byte[] body = text.getBytes(UTF_8);
    boolean bodiless = exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, bodiless ? -1 : body.length);
    if (!bodiless) {
      exchange.getResponseBody().write(body);
    }
  }
}
