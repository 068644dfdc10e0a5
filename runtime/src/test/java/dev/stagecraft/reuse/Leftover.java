package dev.stagecraft.reuse;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.Geolocation;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.network.Network;
import dev.stagecraft.network.Reply;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The things that a test can leave behind, each done in a page, a frame or a popup. */
enum Leftover {
  COOKIE("document.cookie = 'left=1; max-age=600'"),
  SERVER_COOKIE("await fetch('/set-cookie?0')"),
  LOCAL_STORAGE("localStorage.clear(); localStorage.left = 1"),
  SESSION_STORAGE("sessionStorage.left = 1; window.name = 'left'; history.pushState(1, '')"),
  INDEXED_DB("window.db = await new Promise(done => indexedDB.open('left').onsuccess = done)"),
  CACHE_STORAGE("await (await caches.open('left')).put('/left', new Response('1'))"),
  FILE("await (await navigator.storage.getDirectory()).getFileHandle('left', {create: true})"),
  BUCKET("await (await navigator.storageBuckets.open('left')).caches.open('left')"),
  LOCK(
      "await new Promise(held => navigator.locks.request('left' + Math.random(), () => new Promise(() => held())))"),
  TIMER("setInterval(() => { localStorage.late = 1; document.cookie = 'late=1' }, 1)"),
  UNLOAD_HANDLER(
      "onpagehide = () => { localStorage.late = 1; navigator.sendBeacon('/set-cookie?150') }"),
  WORKER("window.worker = new Worker('/worker.js')"),
  SHARED_WORKER("window.shared = new SharedWorker('/worker.js')"),
  SERVICE_WORKER(
      "await navigator.serviceWorker.register('/worker.js'); await navigator.serviceWorker.ready"),
  REQUEST_IN_FLIGHT(
      "const request = new XMLHttpRequest(); request.open('GET', '/set-cookie?300'); request.send()"),
  NAVIGATION_IN_FLIGHT("setTimeout(() => location = '/set-cookie?300')"),
  BEACON_IN_FLIGHT("navigator.sendBeacon('/set-cookie?200')"),
  SLOW_KEEPALIVE_IN_FLIGHT("fetch('/set-cookie?900', {keepalive: true})"),
  CACHED_API("await (await fetch('/cached/api')).text()"),
  CACHED_STALE_API("await (await fetch('/cached/stale-api')).text()"),
  CACHED_API_AS_IMAGE(
      "await new Promise(onerror => Object.assign(new Image(), {onerror, src: '/cached/api'}))"),
  CACHED_API_IN_WORKER(
      "await new Promise(done => (window.reader = worker(`fetch('${origin}/cached/api').then(r => r.text()).then(postMessage)`)).onmessage = done)"),
  CACHED_DOCUMENT("await load('iframe', '/cached/page')"),
  CACHED_PRIVATE_SCRIPT("await load('script', '/cached/private.js')"),
  CACHED_SCRIPT_THAT_VARIES("await load('script', '/cached/vary.js')"),
  CACHED_SCRIPT_THAT_SETS_A_COOKIE("await load('script', '/cached/session.js')"),
  MOCKED_SCRIPT(
      frame -> {
        context(frame)
            .route(
                "**/cached/mocked.js",
                route ->
                    route.fulfill(
                        new Route.FulfillOptions()
                            .setContentType("text/javascript")
                            .setHeaders(Map.of("Cache-Control", "max-age=600"))
                            .setBody("loaded = -1")));
        run(frame, "await load('script', '/cached/mocked.js')");
      }),
  POLLED_MOCK(
      frame -> {
        Network.of(context(frame)).any("**/mocked/polled").optional().reply(Reply.html("mocked"));
        run(frame, "setInterval(() => fetch('/mocked/polled?page'), 10)");
        run(frame, "onpagehide = () => navigator.sendBeacon('/mocked/polled?unload')");
      }),
  MOCK_POLLED_BY_WORKER(
      frame -> {
        Network.of(context(frame)).any("**/mocked/polled").optional().reply(Reply.html("mocked"));
        run(
            frame,
            "await new Promise(done => (window.poller = worker(`setInterval(() => fetch('${origin}/mocked/polled?worker').then(() => postMessage(1)), 10)`)).onmessage = done)");
      }),
  UNANSWERED_ROUTE(
      frame -> {
        frame.page().route("**/mocked/held*", route -> {});
        frame.page().waitForRequest("**/mocked/held*", () -> run(frame, "fetch('/mocked/held?1')"));
      }),
  CONTEXT_COOKIE(
      frame ->
          context(frame).addCookies(List.of(new Cookie("far", "1").setUrl("http://127.0.0.2/")))),
  API_COOKIE(frame -> context(frame).request().get(frame.url().replace("/page", "/set-cookie?0"))),
  PERMISSION(frame -> context(frame).grantPermissions(List.of("camera", "notifications"))),
  NO_PERMISSION(frame -> context(frame).clearPermissions()),
  GEOLOCATION(frame -> context(frame).setGeolocation(new Geolocation(5, 5))),
  HEADERS(frame -> context(frame).setExtraHTTPHeaders(Map.of("X-Left", "1"))),
  TIMEOUTS(frame -> context(frame).setDefaultNavigationTimeout(1)),
  OFFLINE(frame -> context(frame).setOffline(true)),
  EMULATION(
      frame -> {
        frame.page().setViewportSize(300, 300);
        frame.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
      }),
  LISTENER(
      frame -> {
        CurrentTest test = Attempt.require();
        context(frame)
            .onRequest(
                request -> {
                  if (request.url().contains("/observed")) {
                    throw new AssertionError("The listener of " + test.title() + " was called");
                  }
                });
      }),
  INIT_SCRIPT(frame -> context(frame).addInitScript("window.leftByScript = 1")),
  BINDING(
      frame -> {
        if (frame.evaluate("typeof leftFunction").equals("undefined")) {
          context(frame).exposeFunction("leftFunction", arguments -> 1);
        }
      }),
  FIXED_CLOCK(frame -> frame.page().clock().setFixedTime(0)),
  PAUSED_CLOCK(frame -> frame.page().clock().pauseAt("2100-01-01")),
  WEB_SOCKET_ROUTE(frame -> context(frame).routeWebSocket("**/socket", socket -> {})),
  STORAGE_STATE(Leftover::setStorageState);

  private static final String HELPERS =
      """
      const load = (tag, src) => new Promise((onload, onerror) =>
          document.body.append(Object.assign(document.createElement(tag), {src, onload, onerror})));
      const worker = code => new Worker(URL.createObjectURL(new Blob([code])));
      """;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Consumer<Frame> action;

  Leftover(String script) {
    this(frame -> run(frame, script));
  }

  Leftover(Consumer<Frame> action) {
    this.action = action;
  }

  void leaveIn(Frame frame) {
    action.accept(frame);
  }

  /** Whether a page can do little after it, so that it has to be a test's last. */
  boolean stopsPages() {
    return List.of(OFFLINE, TIMEOUTS, PAUSED_CLOCK, STORAGE_STATE, NAVIGATION_IN_FLIGHT)
        .contains(this);
  }

  boolean fillsCache() {
    return name().startsWith("CACHED_") || this == MOCKED_SCRIPT;
  }

  static Object run(Frame frame, String script) {
    return frame.evaluate("async () => {" + HELPERS + script + "\n}");
  }

  private static BrowserContext context(Frame frame) {
    return frame.page().context();
  }

  private static void setStorageState(Frame frame) {
    String state =
        """
        {"origins": [{"origin": "%s", "localStorage": [{"name": "left", "value": "1"}]}]}"""
            .formatted(frame.evaluate("origin"));
    try {
      Path file = Attempt.require().outputPath("state.json");
      context(frame).setStorageState(Files.writeString(file, state));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
