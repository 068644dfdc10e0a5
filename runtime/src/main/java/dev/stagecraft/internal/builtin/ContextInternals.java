package dev.stagecraft.internal.builtin;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.stagecraft.internal.reflect.Classes;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What reusing a context needs and Playwright's API lacks: knowing what a test did to it, removing
 * that test's listeners, and keeping a page out of {@code pages()}. A wrapper could not tell, as
 * {@code page.context()} leads around it.
 *
 * <p>This class alone reaches into Playwright's fields. Should they change, {@link #of} fails and
 * no context is reused.
 */
final class ContextInternals {
  private final Object connection;
  private final Field transportField;
  private final Object transport;
  private final List<?> pages;
  private final Object listeners;
  private final Map<?, ?> listenersByEvent;
  private final Method removeListener;
  private final Set<Object> ownListeners = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<String> calls = new ArrayList<>();

  private ContextInternals(BrowserContext context) throws ReflectiveOperationException {
    connection = read(context, "connection");
    transportField = field(connection, "transport");
    transport = read(connection, "transport");
    pages = (List<?>) read(context, "pages");
    listeners = read(context, "listeners");
    listenersByEvent = (Map<?, ?>) read(listeners, "listeners");
    removeListener = listeners.getClass().getDeclaredMethod("remove", Object.class, Consumer.class);
    removeListener.setAccessible(true);
    listenersByEvent.values().forEach(list -> ownListeners.addAll((List<?>) list));
    Set<Object> ids =
        Set.of(
            read(context, "guid"),
            read(context.tracing(), "guid"),
            read(context.request(), "guid"));
    transportField.set(connection, eavesdropping(ids));
  }

  /** Starts to follow a context that nothing has used yet. */
  static ContextInternals of(BrowserContext context) throws ReflectiveOperationException {
    try {
      return new ContextInternals(context);
    } catch (RuntimeException e) {
      throw new ReflectiveOperationException(e);
    }
  }

  /** The protocol methods called on the context, its tracing and its requests since last asked. */
  List<String> takeCalls() {
    List<String> taken = List.copyOf(calls);
    calls.clear();
    return taken;
  }

  void hide(Page page) {
    pages.remove(page);
  }

  /** Removes every listener but those that Playwright itself began with. */
  void removeListeners() throws ReflectiveOperationException {
    for (Map.Entry<?, ?> event : Map.copyOf(listenersByEvent).entrySet()) {
      for (Object listener : List.copyOf((List<?>) event.getValue())) {
        if (!ownListeners.contains(listener)) {
          removeListener.invoke(listeners, event.getKey(), listener);
        }
      }
    }
  }

  void stopFollowing() {
    try {
      transportField.set(connection, transport);
    } catch (IllegalAccessException e) {
      throw new LinkageError("A field that was written once cannot be written again", e);
    }
  }

  private Object eavesdropping(Set<Object> ids) {
    Class<?> type = transportField.getType();
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          if (arguments != null
              && arguments[0] instanceof JsonObject message
              && ids.contains(message.get("guid").getAsString())) {
            calls.add(message.get("method").getAsString());
          }
          try {
            return method.invoke(transport, arguments);
          } catch (InvocationTargetException e) {
            throw requireNonNull(e.getCause());
          }
        });
  }

  private static Object read(Object owner, String name) throws ReflectiveOperationException {
    return requireNonNull(field(owner, name).get(owner));
  }

  private static Field field(Object owner, String name) throws NoSuchFieldException {
    Field field =
        Classes.lineage(owner.getClass())
            .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
            .filter(candidate -> candidate.getName().equals(name))
            .findFirst()
            .orElseThrow(() -> new NoSuchFieldException(owner.getClass().getName() + "." + name));
    field.setAccessible(true);
    return field;
  }
}
