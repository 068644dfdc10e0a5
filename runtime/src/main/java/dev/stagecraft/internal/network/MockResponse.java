package dev.stagecraft.internal.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.Route;
import dev.stagecraft.internal.text.Urls;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * An HTTP response. Its headers have lower-case names, and leave out those about transport, such as
 * the length.
 */
public final class MockResponse {
  private static final Set<String> TRANSPORT_HEADERS =
      Set.of("content-length", "content-encoding", "transfer-encoding", "connection", "keep-alive");
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  private final int status;
  private final Map<String, String> headers = new TreeMap<>();
  private final Supplier<byte[]> body;

  public MockResponse(int status, Map<String, String> headers, byte[] body) {
    this(status, headers, () -> body);
  }

  /** Makes a response whose body is loaded when it is asked for, which may fail. */
  public MockResponse(int status, Map<String, String> headers, Supplier<byte[]> body) {
    if (status < 100 || status > 999) {
      throw new IllegalArgumentException("An HTTP status has three digits, unlike " + status + ".");
    }
    this.status = status;
    headers.forEach(
        (name, value) -> {
          String key = HttpHeaders.checkedName(name);
          this.headers.put(key, HttpHeaders.combine(key, value));
        });
    this.headers.keySet().removeAll(TRANSPORT_HEADERS);
    this.body = body;
  }

  public int status() {
    return status;
  }

  public Map<String, String> headers() {
    return Collections.unmodifiableMap(headers);
  }

  public byte[] body() {
    return body.get();
  }

  public MockResponse withHeader(String name, String value) {
    Map<String, String> changed = new TreeMap<>(headers);
    changed.put(name.toLowerCase(Locale.ROOT), value);
    return new MockResponse(status, changed, body);
  }

  /** Returns where this leads if it is a redirect that answers {@code url}. */
  public Optional<String> redirectFrom(String url) {
    return Optional.ofNullable(headers.get("location"))
        .filter(location -> REDIRECTS.contains(status))
        .map(location -> Urls.resolve(url, location));
  }

  /** Returns the method of the request that follows this redirect. */
  public String methodAfterRedirect(String method) {
    return (status == 303 && !method.equals("HEAD")) || (status < 303 && method.equals("POST"))
        ? "GET"
        : method;
  }

  /** Answers a route with this. */
  public void send(Route route) {
    MockResponse sent = route.request().isNavigationRequest() ? asPage(route.request()) : this;
    Map<String, String> all = new TreeMap<>(sent.headers);
    if (route.request().headers().containsKey("origin")) {
      // Playwright allows the origin, but a page elsewhere could not read the other headers.
      all.putIfAbsent("access-control-expose-headers", String.join(", ", headers.keySet()));
    }
    route.fulfill(
        new Route.FulfillOptions()
            .setStatus(sent.status)
            .setHeaders(all)
            .setBodyBytes(sent.body()));
  }

  /**
   * Routes never see the target of a redirect, and WebKit cannot be given one. So a navigation gets
   * a page that moves on at once, which starts a request that can be mocked.
   */
  private MockResponse asPage(Request request) {
    Optional<String> target =
        redirectFrom(request.url())
            .filter(
                url ->
                    url.matches("(?is)https?://.*")
                        && methodAfterRedirect(request.method()).equals("GET"));
    if (target.isEmpty()) {
      return this;
    }
    Map<String, String> kept = new TreeMap<>(Map.of("content-type", "text/html; charset=utf-8"));
    Optional.ofNullable(headers.get("set-cookie"))
        .ifPresent(cookies -> kept.put("set-cookie", cookies));
    String attribute = target.get().replace("&", "&amp;").replace("\"", "&quot;");
    // Gson's default escapes what could end the script.
    String page =
        "<script>location.replace(%s)</script><noscript><meta http-equiv=refresh content=\"0;url=%s\"></noscript>"
            .formatted(new Gson().toJson(target.get()), attribute.replace("<", "&lt;"));
    return new MockResponse(200, kept, page.getBytes(UTF_8));
  }
}
