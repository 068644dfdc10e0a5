package dev.stagecraft.internal.report.serve;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.stagecraft.internal.driver.DriverFiles;
import dev.stagecraft.internal.io.ContentTypes;
import dev.stagecraft.internal.report.ReportPaths;
import dev.stagecraft.internal.text.GoalCommands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Serves a report folder on loopback, and the trace viewer under {@code /trace/}. */
public final class ReportServer implements AutoCloseable {
  private static final int USUAL_PORT = 9323;
  private static final String VIEWER = "/trace/";
  private final Supplier<Optional<Path>> folder;
  private final Path traceViewer;
  private final String prefix;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Starts serving on {@code port}, or on a free one if that is 0. */
  ReportServer(Path folder, Path traceViewer, int port) throws IOException {
    this(() -> Optional.of(folder), traceViewer, "", Loopback.bind(port));
  }

  private ReportServer(
      Supplier<Optional<Path>> folder, Path traceViewer, String prefix, HttpServer server) {
    this.folder = folder;
    this.traceViewer = traceViewer;
    this.prefix = prefix;
    this.server = server;
    server.setExecutor(threads);
    server.createContext("/", this::handle);
    server.start();
  }

  /**
   * Starts serving the report in {@code folder}: on {@code port}, else on the usual one if that is
   * free, else on any.
   */
  public static ReportServer start(Path folder, OptionalInt port) throws IOException {
    if (!Files.isRegularFile(folder.resolve("index.html"))) {
      throw new IOException(
          "There is no report in %s. Run %s first, or name the folder with -Dplaywright.reportDir."
              .formatted(folder, GoalCommands.of("test")));
    }
    return new ReportServer(
        () -> Optional.of(folder), traceViewer(), "", Loopback.bind(port, USUAL_PORT));
  }

  /**
   * Starts serving whichever folder is given at the time, on a free port and below a secret path.
   */
  public static ReportServer behindToken(Supplier<Optional<Path>> folder) throws IOException {
    return new ReportServer(folder, traceViewer(), "/" + Loopback.newToken(), Loopback.bind(0));
  }

  public String url() {
    return "http://localhost:" + server.getAddress().getPort() + prefix + "/";
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private static Path traceViewer() {
    return DriverFiles.folder().resolve("package/lib/vite/traceViewer");
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Optional<String> path = Loopback.pathAfter(prefix + "/", exchange);
      if (!Loopback.isAddressed(exchange) || path.isEmpty()) {
        exchange.sendResponseHeaders(403, -1);
      } else if (!Set.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
        exchange.getResponseHeaders().set("Allow", "GET, HEAD");
        exchange.sendResponseHeaders(405, -1);
      } else {
        serve(exchange, "/" + path.get());
      }
    }
  }

  private void serve(HttpExchange exchange, String path) throws IOException {
    String name = path.endsWith("/") ? path + "index.html" : path;
    boolean ofViewer = name.startsWith(VIEWER);
    Optional<Path> file =
        ofViewer
            ? ReportPaths.fileWithin(traceViewer, name.substring(VIEWER.length()))
            : folder.get().flatMap(root -> ReportPaths.fileWithin(root, name.substring(1)));
    if (file.isEmpty()) {
      exchange.sendResponseHeaders(404, -1);
      return;
    }
    String type = ContentTypes.of(file.get());
    boolean runsScripts = type.equals("text/html") || type.endsWith("xml");
    if (runsScripts && !ofViewer && !name.equals("/index.html")) {
      // An attached page may come from the site under test. It gets an origin of its own.
      exchange.getResponseHeaders().set("Content-Security-Policy", "sandbox allow-scripts");
    }
    FileResponse.send(exchange, file.get(), type);
  }
}
