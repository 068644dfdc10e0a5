package dev.stagecraft.network;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.options.HarNotFound;
import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.TestStatus;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptObserver;
import dev.stagecraft.internal.driver.ContextObserver;
import dev.stagecraft.internal.network.UrlPattern;
import dev.stagecraft.internal.text.Log;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Mocks and watches the requests of all pages in a browser context, until the test ends. It is the
 * built-in fixture {@code network}. Use it from the test's thread.
 *
 * <p>A URL is a glob, in which {@code *} is any text without a slash, {@code **} any text, and
 * {@code {a,b}} a choice. Unless it has a scheme or starts with a star, it is relative to {@code
 * baseURL}; where that is not set, {@code /path} matches on any host. A glob without {@code ?}
 * ignores the query.
 *
 * <p>A mock that gets no request is reported when the test ends, with the nearest requests.
 */
public final class Network {
  private final BrowserContext context;
  private final Attempt attempt;
  private final @Nullable String baseUrl;
  private final Responder responder;
  private final Conditions conditions;
  private final List<SocketMock> sockets = new ArrayList<>();
  private final List<HarMock> hars = new ArrayList<>();
  private boolean failOnUnused;

  private Network(BrowserContext context, Attempt attempt) {
    this.context = context;
    this.attempt = attempt;
    this.baseUrl = attempt.workerContext().knownOption(BuiltinOptions.BASE_URL).orElse(null);
    this.responder = new Responder(context, attempt);
    this.conditions =
        new Conditions(
            context, attempt.workerContext().knownOption(BuiltinOptions.OFFLINE).orElse(false));
  }

  /**
   * Returns the running test's network for a context: one made by hand, or that of a login.
   *
   * @throws IllegalStateException if no test is running on this thread
   */
  public static Network of(BrowserContext context) {
    Attempt attempt = Attempt.require();
    return attempt.services().get(Networks.class, Networks::new).of(context, attempt);
  }

  /** Adds a mock for GET requests. */
  public RouteMock get(String url) {
    return mock("GET", url);
  }

  /** Adds a mock for POST requests. */
  public RouteMock post(String url) {
    return mock("POST", url);
  }

  /** Adds a mock for PUT requests. */
  public RouteMock put(String url) {
    return mock("PUT", url);
  }

  /** Adds a mock for PATCH requests. */
  public RouteMock patch(String url) {
    return mock("PATCH", url);
  }

  /** Adds a mock for DELETE requests. */
  public RouteMock delete(String url) {
    return mock("DELETE", url);
  }

  /** Adds a mock for requests with any method. */
  public RouteMock any(String url) {
    return responder.add(null, UrlPattern.of(url, baseUrl));
  }

  /** Adds a mock for requests, with any method, whose whole URL contains a match. */
  public RouteMock any(Pattern url) {
    return responder.add(null, UrlPattern.of(url));
  }

  /** Adds a mock for requests with the given method. */
  public RouteMock mock(String method, String url) {
    return responder.add(method.toUpperCase(Locale.ROOT), UrlPattern.of(url, baseUrl));
  }

  /** Like {@link #mock(String, String)}, for URLs that contain a match. */
  public RouteMock mock(String method, Pattern url) {
    return responder.add(method.toUpperCase(Locale.ROOT), UrlPattern.of(url));
  }

  /** Fails all requests to a URL, as an ad blocker would. It is fine if there are none. */
  public RouteMock block(String url) {
    return any(url).optional().reply(Reply.abort("blockedbyclient"));
  }

  /**
   * Adds a mock for one GraphQL operation, sent by POST or GET or as an upload. Other operations
   * pass. In a batch, the mock takes and answers its operation as a request of its own, and the
   * page gets an array of all results.
   */
  public RouteMock graphQL(String url, String operationName) {
    return any(url)
        .only(
            "the operation " + operationName,
            call -> call.graphQL().operation().name().equals(operationName))
        .splittingBatches();
  }

  /**
   * Like {@link #har(Path, String, HarNotFound)}, aborting the requests that the file does not
   * have.
   */
  public RouteMock har(Path file, String url) {
    return har(file, url, HarNotFound.ABORT);
  }

  /**
   * Answers requests to a URL from a HAR file, by method, URL and body; a relative path starts at
   * the project. A request that was recorded several times gets its answers in that order.
   *
   * <p>With {@code -DupdateSnapshots} the requests go to the real server, and a test that passes
   * writes the file, without cookie and authorization headers. A missing file is recorded too, but
   * fails the test.
   */
  public RouteMock har(Path file, String url, HarNotFound notFound) {
    HarMock har = new HarMock(file, baseUrl, attempt);
    hars.add(har);
    return any(url).reply(call -> har.reply(call, notFound));
  }

  /** Stands in for the server of the WebSockets that pages loaded from now on open to a URL. */
  public SocketMock mockSocket(String url) {
    return addSocket(url, false);
  }

  /**
   * Records the WebSockets that pages loaded from now on open to a URL, leaving them connected to
   * the server.
   */
  public SocketMock watchSocket(String url) {
    return addSocket(url, true);
  }

  /** Takes the network away. Mocks go on answering. */
  public void offline() {
    conditions.setOffline(true);
  }

  /** Brings the network back. */
  public void online() {
    conditions.setOffline(false);
  }

  /**
   * Slows down the real requests of all pages, open now or later.
   *
   * @throws UnsupportedOperationException in a browser other than Chromium
   */
  public void throttle(NetworkSpeed speed) {
    conditions.throttle(speed);
  }

  /** Makes a mock that gets no request fail the test, where it would only be reported. */
  public void failOnUnusedMocks() {
    failOnUnused = true;
  }

  private SocketMock addSocket(String url, boolean toRealServer) {
    SocketMock socket = new SocketMock(UrlPattern.of(url, baseUrl), toRealServer, responder);
    sockets.add(socket);
    // Playwright cannot remove this kind of route, so it stops matching when the list is emptied.
    context.routeWebSocket(
        (String address) -> sockets.contains(socket) && socket.matches(address), socket::accept);
    return socket;
  }

  private void finish() throws Exception {
    responder.stop();
    if (attempt.status() != TestStatus.SKIPPED) {
      responder.mocks().stream()
          .filter(RouteMock::isUnused)
          .map(RouteMock::describeMiss)
          .forEach(this::reportUnused);
      sockets.stream()
          .filter(SocketMock::isUnused)
          .forEach(
              socket ->
                  reportUnused(
                      "No page opened the " + socket + "; was it set before the page loaded?"));
    }
    sockets.clear();
    try {
      hars.forEach(HarMock::finish);
    } finally {
      responder.remove();
      if (!context.isClosed()) {
        conditions.restore();
      }
    }
  }

  private void reportUnused(String message) {
    if (failOnUnused) {
      attempt.addError(new AssertionError(message));
    } else {
      attempt.annotate("unused mock", message);
      Log.warn("In \"" + attempt.title() + "\": " + message);
    }
  }

  /**
   * An attempt's networks. They end after its contexts have closed, so that no request slips past a
   * mock.
   */
  private static final class Networks implements AttemptObserver, ContextObserver {
    private final List<Network> all = new ArrayList<>();

    Network of(BrowserContext context, Attempt attempt) {
      if (find(context).isEmpty()) {
        all.add(new Network(context, attempt));
      }
      return find(context).orElseThrow();
    }

    private Optional<Network> find(BrowserContext context) {
      return all.stream().filter(network -> network.context.equals(context)).findFirst();
    }

    @Override
    public void closing(BrowserContext context) {
      find(context).ifPresent(network -> network.responder.stop());
    }

    @Override
    public void bodyFinished(Attempt attempt) {
      all.forEach(network -> network.responder.bodyFinished());
    }

    @Override
    public void attemptFinished(Attempt attempt) {
      for (Network network : all) {
        try {
          network.finish();
        } catch (Exception e) {
          if (!Responder.isEnding(e)) {
            attempt.addError(e);
          }
        }
      }
    }
  }
}
