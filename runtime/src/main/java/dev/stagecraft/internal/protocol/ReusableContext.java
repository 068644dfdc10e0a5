package dev.stagecraft.internal.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.impl.Connection;
import dev.stagecraft.internal.system.Throwables;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What reusing a context needs and Playwright's API lacks: knowing what a test did to it, removing
 * that test's handlers, hiding a page, and the reset that Node's runner asks the driver for.
 */
public final class ReusableContext {
  private final DriverConnection connection;
  private final BrowserContext context;
  private final String browserId;
  private final String contextId;
  private final boolean remote;
  private final List<?> pages;
  private final Map<?, ?> bindings;
  private final Object listeners;
  private final Map<Object, List<Consumer<Object>>> listenersByEvent;
  private final Method removeListener;
  private final Set<Object> playwrightsListeners =
      Collections.newSetFromMap(new IdentityHashMap<>());
  private final ConnectionListener recorder = this::record;

  private final Set<ContextChange> changes = EnumSet.noneOf(ContextChange.class);
  private final Set<Request> mocked = new HashSet<>();
  private final List<String> scriptHandles = new ArrayList<>();
  private @Nullable String irreversible;
  private boolean tracing;
  private boolean clockPaused;

  private ReusableContext(DriverConnection connection, Browser browser, BrowserContext context)
      throws ReflectiveOperationException {
    this.connection = connection;
    this.context = context;
    this.browserId = PrivateFields.read(browser, "guid");
    this.contextId = PrivateFields.read(context, "guid");
    this.remote = PrivateFields.read(connection.client, "isRemote");
    this.pages = PrivateFields.read(context, "pages");
    this.bindings = PrivateFields.read(context, "bindings");
    this.listeners = PrivateFields.read(context, "listeners");
    this.listenersByEvent = HandlerGuards.listenersOf(context);
    this.removeListener =
        listeners.getClass().getDeclaredMethod("remove", Object.class, Consumer.class);
    removeListener.setAccessible(true);
    Connection.class.getMethod("sendMessage", String.class, String.class, JsonObject.class);
    listenersByEvent.values().forEach(playwrightsListeners::addAll);
    connection.addListener(recorder);
  }

  /**
   * Makes a context, or has the driver reset the one that was {@linkplain #release released} if its
   * options allow that. That one still has its first page. Empty if this Playwright cannot do it.
   */
  public static Optional<ReusableContext> open(Browser browser, Browser.NewContextOptions options) {
    DriverConnection connection = DriverConnection.of(browser).orElse(null);
    if (connection == null) {
      return Optional.empty();
    }
    Optional<Boolean> remote =
        InternalFeature.REUSE.use(() -> PrivateFields.<Boolean>read(connection.client, "isRemote"));
    if (remote.isEmpty()) {
      return Optional.empty();
    }
    // A browser has one such context, and a remote browser may have other clients.
    Optional<BrowserContext> made =
        remote.get()
            ? Optional.of(browser.newContext(options))
            : newContextForReuse(connection, browser, options);
    Optional<ReusableContext> reusable =
        made.flatMap(
            context ->
                InternalFeature.REUSE.use(() -> new ReusableContext(connection, browser, context)));
    if (reusable.isEmpty()) {
      made.ifPresent(BrowserContext::close);
    }
    return reusable;
  }

  public BrowserContext context() {
    return context;
  }

  /** Whether {@link #release} is possible. */
  public boolean driverCanReset() {
    return !remote;
  }

  /** What was done to it since {@link #forgetChanges}. */
  public Set<ContextChange> changes() {
    return Set.copyOf(changes);
  }

  /** Says what was done that nothing can undo, if anything was. */
  public Optional<String> irreversibleChange() {
    return Optional.ofNullable(tracing ? "left a trace running" : irreversible);
  }

  /** Whether a route answered or aborted the request. */
  public boolean wasMocked(Request request) {
    return mocked.contains(request);
  }

  public void forgetChanges() {
    changes.clear();
    mocked.clear();
  }

  /** Keeps a page out of {@code context.pages()}. */
  public void hide(Page page) {
    pages.remove(page);
  }

  /** Adds cookies that are written as in a storage state. */
  public void addCookies(JsonElement cookies) {
    send(contextId, "addCookies", "cookies", cookies);
  }

  /** Playwright's method for this takes only a file. It also clears the HTTP cache. */
  public void setStorageState(JsonObject state) {
    send(contextId, "setStorageState", "storageState", state);
  }

  /** Fails the requests that a route handler has not answered. */
  public void abortRoutedRequests() {
    for (Object object : List.copyOf(connection.objects.values())) {
      if (object instanceof Route route && isWaitingForHandler(route)) {
        route.abort();
      }
    }
  }

  /** Removes every listener but those that Playwright itself began with. */
  public void removeListeners() {
    Map.copyOf(listenersByEvent)
        .forEach(
            (event, list) ->
                List.copyOf(list).stream()
                    .filter(listener -> !playwrightsListeners.contains(listener))
                    .forEach(listener -> removeListener(event, listener)));
  }

  /** Removes the context's init scripts and bindings. */
  public void removeScripts() {
    scriptHandles.stream()
        .filter(connection.objects::containsKey)
        .forEach(handle -> client().sendMessage(handle, "dispose", new JsonObject()));
    scriptHandles.clear();
    bindings.clear();
  }

  /**
   * Gives the context back to the driver, which resets it in the next {@link #open}: the clock,
   * WebSocket routes, storage and the HTTP cache. This object and its context are then closed.
   */
  public void release() {
    // The driver would resume it too, but in a race with its own reset.
    if (clockPaused) {
      context.clock().resume();
    }
    connection.removeListener(recorder);
    removeListeners();
    JsonObject closed = new JsonObject();
    closed.addProperty("guid", contextId);
    closed.addProperty("method", "close");
    connection.dispatch(closed);
    JsonObject reason = new JsonObject();
    reason.addProperty("reason", "The test has ended.");
    client().sendMessage(browserId, "disconnectFromReusedContext", reason);
  }

  public void close() {
    connection.removeListener(recorder);
    context.close();
  }

  private static Optional<BrowserContext> newContextForReuse(
      DriverConnection connection, Browser browser, Browser.NewContextOptions options) {
    ConnectionListener rename =
        call -> {
          if (call.depth == 0 && call.method().equals("newContext")) {
            call.message.addProperty("method", "newContextForReuse");
          }
        };
    connection.addListener(rename);
    try {
      return Optional.of(browser.newContext(options));
    } catch (PlaywrightException e) {
      if (!String.valueOf(e.getMessage()).contains("Unknown scheme")) {
        throw e;
      }
      return InternalFeature.REUSE.use(
          () -> {
            throw new NoSuchMethodException("Browser.newContextForReuse");
          });
    } finally {
      connection.removeListener(rename);
    }
  }

  /** A route gets its context when it is handed to the handlers. */
  private boolean isWaitingForHandler(Route route) {
    return InternalFeature.REUSE
        .use(
            () ->
                context.equals(PrivateFields.field(route, "browserContext").get(route))
                    && !PrivateFields.<Boolean>read(route, "handled"))
        .orElse(false);
  }

  private void record(ProtocolCall call) {
    String method = call.method();
    Object target = call.target();
    if (target instanceof Route route && (method.equals("fulfill") || method.equals("abort"))) {
      mocked.add(route.request());
    } else if (List.of(context, context.tracing(), context.request(), context.debugger())
        .contains(target)) {
      recordOnContext(call, method);
    }
  }

  private void recordOnContext(ProtocolCall call, String method) {
    ContextChange.of(method).ifPresentOrElse(changes::add, () -> irreversible = describe(call));
    switch (method) {
      case "tracingStart", "tracingStop" -> tracing = method.equals("tracingStart");
      case "clockPauseAt", "clockResume" -> clockPaused = method.equals("clockPauseAt");
      case "addInitScript", "exposeBinding" ->
          call.onEnd(
              failure -> {
                String handle = ProtocolCall.text(call.result, "disposable", "guid");
                if (handle.isEmpty()) {
                  irreversible = describe(call);
                }
                scriptHandles.add(handle);
              });
      default -> {}
    }
  }

  private static String describe(ProtocolCall call) {
    if (call.target() instanceof APIRequestContext && call.closesTarget()) {
      return "disposed of context.request()";
    }
    return call.method().startsWith("har")
        ? "recorded a HAR"
        : "made a call that cannot be undone (" + call.method() + ")";
  }

  private void removeListener(Object event, Object listener) {
    try {
      removeListener.invoke(listeners, event, listener);
    } catch (ReflectiveOperationException e) {
      throw Throwables.sneak(e.getCause() == null ? e : e.getCause());
    }
  }

  private void send(String id, String method, String name, JsonElement value) {
    JsonObject parameters = new JsonObject();
    parameters.add(name, value);
    client().sendMessage(id, method, parameters);
  }

  private Connection client() {
    return (Connection) connection.client;
  }
}
