package dev.stagecraft.internal.report.serve;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.stagecraft.internal.driver.DriverFiles;
import dev.stagecraft.internal.io.ContentTypes;
import dev.stagecraft.internal.report.ReportPaths;
import dev.stagecraft.internal.text.GoalCommands;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/** Serves a report folder on loopback, and the trace viewer under {@code /trace/}. */
public final class ReportServer implements AutoCloseable {
  private static final int USUAL_PORT = 9323;
  private static final String VIEWER = "/trace/";
  private static final Pattern LOOPBACK_HOST =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

  private final Path folder;
  private final Path traceViewer;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Starts serving on {@code port}, or on a free one if that is 0. */
  ReportServer(Path folder, Path traceViewer, int port) throws IOException {
    this.folder = folder;
    this.traceViewer = traceViewer;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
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
    Path traceViewer = DriverFiles.folder().resolve("package/lib/vite/traceViewer");
    try {
      return new ReportServer(folder, traceViewer, port.orElse(USUAL_PORT));
    } catch (BindException e) {
      if (port.isPresent()) {
        throw new IOException(
            "Cannot listen on port %s: %s. Choose another with -Dplaywright.port, or 0 for any."
                .formatted(port.getAsInt(), e.getMessage()),
            e);
      }
      return new ReportServer(folder, traceViewer, 0);
    }
  }

  public String url() {
    return "http://localhost:" + server.getAddress().getPort() + "/";
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      // A web site can point a name of its own at 127.0.0.1, and would then be allowed to read the
      // report.
      if (!LOOPBACK_HOST
          .matcher(String.valueOf(exchange.getRequestHeaders().getFirst("Host")))
          .matches()) {
        exchange.sendResponseHeaders(403, -1);
      } else if (!Set.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
        exchange.getResponseHeaders().set("Allow", "GET, HEAD");
        exchange.sendResponseHeaders(405, -1);
      } else {
        serve(exchange, exchange.getRequestURI().getPath());
      }
    }
  }

  private void serve(HttpExchange exchange, String path) throws IOException {
    String name = path.endsWith("/") ? path + "index.html" : path;
    boolean ofViewer = name.startsWith(VIEWER);
    Optional<Path> file =
        ofViewer
            ? ReportPaths.fileWithin(traceViewer, name.substring(VIEWER.length()))
            : ReportPaths.fileWithin(folder, name.substring(1));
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
