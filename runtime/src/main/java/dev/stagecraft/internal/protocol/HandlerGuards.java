package dev.stagecraft.internal.protocol;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.WebSocket;
import com.microsoft.playwright.WebSocketRoute;
import com.microsoft.playwright.Worker;
import com.microsoft.playwright.options.BindingCallback;
import dev.stagecraft.internal.reflect.StackFrames;
import dev.stagecraft.internal.system.Throwables;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Wraps the user's listeners, route handlers and bindings on a connection's open objects, so that
 * what they throw can be dealt with according to who added them.
 */
public final class HandlerGuards {
  /** Decides what becomes of a handler's failure. It may throw it on. */
  @FunctionalInterface
  public interface FailurePolicy {
    /** Gets the failure, and what the handler was called with, such as a route. */
    void failed(Throwable failure, @Nullable Object event);
  }

  /**
   * Playwright removes a route by its handler's identity, so these wrappers are in place only while
   * an event is handled. The key is Playwright's record of the route.
   */
  private Map<Object, GuardedListener> routes = new HashMap<>();

  private final DriverConnection connection;

  HandlerGuards(DriverConnection connection) {
    this.connection = connection;
  }

  /** Puts the handlers that were added since the last call under {@code policy}. */
  public void guardNew(FailurePolicy policy) {
    InternalFeature.HANDLERS.use(
        () -> {
          Map<Object, GuardedListener> liveRoutes = new HashMap<>();
          for (Object object : List.copyOf(connection.objects.values())) {
            guard(object, policy);
            for (Object route : routesOf(object)) {
              Consumer<Object> handler = PrivateFields.read(route, "handler");
              liveRoutes.put(
                  route, routes.getOrDefault(route, new GuardedListener(handler, policy)));
            }
          }
          routes = liveRoutes;
          return true;
        });
  }

  /** Puts the routes' wrappers in place, or takes them out again. */
  void wrapRoutes(boolean wrapped) {
    if (!routes.isEmpty()) {
      InternalFeature.HANDLERS.use(
          () -> {
            for (Map.Entry<Object, GuardedListener> route : routes.entrySet()) {
              PrivateFields.field(route.getKey(), "handler")
                  .set(route.getKey(), wrapped ? route.getValue() : route.getValue().listener);
            }
            return true;
          });
    }
  }

  /** An object's listeners, by event. */
  static Map<Object, List<Consumer<Object>>> listenersOf(Object object)
      throws ReflectiveOperationException {
    return PrivateFields.read(object, "listeners", "listeners");
  }

  private static void guard(Object object, FailurePolicy policy)
      throws ReflectiveOperationException {
    boolean browsing = object instanceof Page || object instanceof BrowserContext;
    if (browsing
        || object instanceof Browser
        || object instanceof CDPSession
        || object instanceof WebSocket
        || object instanceof Worker) {
      listenersOf(object)
          .values()
          .forEach(list -> list.replaceAll(listener -> guarded(listener, policy)));
    }
    if (browsing) {
      Map<String, BindingCallback> bindings = PrivateFields.read(object, "bindings");
      bindings.replaceAll(
          (name, binding) ->
              binding instanceof GuardedBinding ? binding : new GuardedBinding(binding, policy));
    }
    if (object instanceof WebSocketRoute) {
      for (String name :
          List.of("onPageMessage", "onPageClose", "onServerMessage", "onServerClose")) {
        Field field = PrivateFields.field(object, name);
        field.set(object, guardedSocketHandler(field.get(object), policy));
      }
    }
  }

  /** Playwright's records of an object's routes and locator handlers; each has a handler. */
  private static List<Object> routesOf(Object object) throws ReflectiveOperationException {
    List<Object> found = new ArrayList<>();
    if (object instanceof Page || object instanceof BrowserContext) {
      found.addAll(PrivateFields.<Collection<?>>read(object, "routes", "routes"));
      found.addAll(PrivateFields.<Collection<?>>read(object, "webSocketRoutes", "routes"));
    }
    if (object instanceof Page) {
      found.addAll(PrivateFields.<Map<?, ?>>read(object, "locatorHandlers").values());
    }
    return found;
  }

  private static Consumer<Object> guarded(Consumer<Object> listener, FailurePolicy policy) {
    return isUsers(listener) ? new GuardedListener(listener, policy) : listener;
  }

  @SuppressWarnings("unchecked") // Each wrapper passes its arguments on untouched.
  private static @Nullable Object guardedSocketHandler(
      @Nullable Object handler, FailurePolicy policy) {
    if (handler instanceof BiConsumer<?, ?> onClose && isUsers(handler)) {
      return (BiConsumer<Object, Object>)
          (code, reason) ->
              new GuardedListener(
                      same -> ((BiConsumer<Object, Object>) onClose).accept(code, reason), policy)
                  .accept(code);
    }
    return handler instanceof Consumer<?> onMessage
        ? guarded((Consumer<Object>) onMessage, policy)
        : handler;
  }

  /** Wrappers are Stagecraft's, so none is wrapped twice. */
  private static boolean isUsers(Object handler) {
    return StackFrames.isUserClass(handler.getClass().getNestHost().getName());
  }

  /** It equals its listener, which is how Playwright's {@code off} methods find it. */
  @SuppressWarnings("EqualsBrokenForNull")
  private record GuardedListener(Consumer<Object> listener, FailurePolicy policy)
      implements Consumer<Object> {
    @Override
    public void accept(Object event) {
      try {
        listener.accept(event);
      } catch (Throwable failure) {
        if (PlaywrightErrors.mustEndTheCall(failure)) {
          throw Throwables.sneak(failure);
        }
        policy.failed(failure, event);
      }
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return listener.equals(other instanceof GuardedListener guard ? guard.listener : other);
    }

    @Override
    public int hashCode() {
      return listener.hashCode();
    }
  }

  /** Playwright hands a binding's exceptions to the page, but throws its errors into the test. */
  private record GuardedBinding(BindingCallback binding, FailurePolicy policy)
      implements BindingCallback {
    @Override
    public Object call(Source source, Object... arguments) {
      try {
        return binding.call(source, arguments);
      } catch (Error failure) {
        policy.failed(failure, null);
        throw new IllegalStateException(failure);
      }
    }
  }
}
