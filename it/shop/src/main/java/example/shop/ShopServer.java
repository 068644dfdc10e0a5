package example.shop;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The application under test: a few pages over a JSON API, with all its data in memory. */
public final class ShopServer implements AutoCloseable {
  private static final Set<String> PAGES = Set.of("/cart", "/login", "/orders", "/docs");
  private static final String SWAGGER_UI = "/META-INF/resources/webjars/swagger-ui/5.35.1/";

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;
  private final ShopApi api;
  private final AcmeSignIn acme;

  private ShopServer(int port) throws IOException {
    // Otherwise the JDK's server waits 40 ms between each answer's headers and its body.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", port), 0);
    Accounts accounts = new Accounts();
    api = new ShopApi(accounts);
    acme = new AcmeSignIn(accounts, server.getAddress().getPort());
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  /** Starts a shop on a free port. */
  public static ShopServer start() throws IOException {
    return new ShopServer(0);
  }

  /** Starts a shop to look around in, on the given port or 8080. */
  public static void main(String[] arguments) throws IOException {
    ShopServer shop = new ShopServer(arguments.length == 0 ? 8080 : Integer.parseInt(arguments[0]));
    System.out.println("The shop is open at " + shop.url());
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void handle(HttpExchange raw) throws IOException {
    try (raw) {
      Exchange exchange = new Exchange(raw);
      try {
        route(exchange);
      } catch (Refusal refusal) {
        exchange.sendJson(refusal.status, Map.of("error", refusal.getMessage()));
      }
    }
  }

  private void route(Exchange exchange) throws IOException {
    String path = exchange.path();
    if (path.startsWith("/api/")) {
      exchange.sendJson(200, api.answer(exchange));
    } else if (path.equals("/health")) {
      exchange.sendJson(200, Map.of("status", "up"));
    } else if (path.equals("/auth/acme")) {
      acme.begin(exchange);
    } else if (path.equals("/auth/callback")) {
      acme.finish(exchange);
    } else if (path.matches("/swagger-ui/[\\w-]+\\.(js|css)")) {
      exchange.sendResource(SWAGGER_UI + path.substring("/swagger-ui/".length()));
    } else if (path.equals("/") || PAGES.contains(path)) {
      exchange.sendResource("/web" + (path.equals("/") ? "/index" : path) + ".html");
    } else if (path.matches("/[\\w-]+\\.(js|css|json)")) {
      exchange.sendResource("/web" + path);
    } else {
      throw new Refusal(404, "There is no such page");
    }
  }
}
