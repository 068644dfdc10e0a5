package dev.stagecraft.internal.protocol;

import static dev.stagecraft.internal.protocol.ProtocolCall.text;

import com.google.gson.JsonObject;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.impl.Transport;
import dev.stagecraft.internal.system.Throwables;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sits between Playwright's client and its driver, or a remote browser. It tells listeners of each
 * call, and runs the client's event handlers itself, so that it sees what they throw.
 *
 * <p>Like Playwright it is for one thread at a time. Its collections are concurrent only so that
 * misuse ends in Playwright's own errors, which we can explain.
 */
public final class DriverConnection {
  /** Objects whose calls only carry another connection's messages, or help another call. */
  private static final Set<String> HELPER_TYPES = Set.of("JsonPipe", "LocalUtils");

  private static final Duration LONG_WAIT = Duration.ofSeconds(1);

  final Object client;
  final Map<String, Object> objects;

  private final RouteUpdates routeUpdates = new RouteUpdates();
  private final HandlerGuards handlers = new HandlerGuards(this);
  private final Transport transport;
  private final Method processOneMessage;
  private final List<ConnectionListener> listeners = new CopyOnWriteArrayList<>();

  /** Messages that the client gets ahead of the driver's next one. */
  private final Deque<JsonObject> ready = new ConcurrentLinkedDeque<>();

  /** The calls whose reply is awaited, innermost first: at most one for each depth. */
  private final Deque<ProtocolCall> awaited = new ConcurrentLinkedDeque<>();

  private final Set<String> alreadyReplied = ConcurrentHashMap.newKeySet();
  private final Map<String, ProtocolCall> waits = new ConcurrentHashMap<>();
  private final AtomicInteger depth = new AtomicInteger();
  private @Nullable Consumer<Throwable> handlerFailures;

  private DriverConnection(Object client, Transport transport) throws ReflectiveOperationException {
    this.client = client;
    this.transport = transport;
    this.objects = PrivateFields.read(client, "objects");
    this.processOneMessage = client.getClass().getDeclaredMethod("processOneMessage");
    processOneMessage.setAccessible(true);
    if (Transport.class.getMethods().length != 3) {
      throw new NoSuchMethodException("Transport has other methods than send, poll and close");
    }
    PrivateFields.field(client, "transport").set(client, new ObservedTransport());
  }

  /** Returns the connection of one of Playwright's own objects; empty for any other object. */
  public static synchronized Optional<DriverConnection> of(Object playwrightObject) {
    if (!playwrightObject.getClass().getName().startsWith("com.microsoft.playwright.")) {
      return Optional.empty();
    }
    return InternalFeature.MESSAGES.use(
        () -> {
          Object client = PrivateFields.read(playwrightObject, "connection");
          Transport transport = PrivateFields.read(client, "transport");
          return transport instanceof ObservedTransport observed
              ? observed.connection()
              : new DriverConnection(client, transport);
        });
  }

  /** Replaces the listeners, as when a driver passes to another worker. */
  public void setListeners(List<ConnectionListener> replacements) {
    listeners.clear();
    listeners.addAll(replacements);
  }

  /**
   * Runs {@code work}, and hands what event handlers throw meanwhile to {@code failures}.
   * Playwright would throw it from whichever call is waiting, and leave that call half done.
   */
  public void divertHandlerFailures(Consumer<Throwable> failures, Runnable work) {
    Consumer<Throwable> outer = handlerFailures;
    handlerFailures = failures;
    try {
      work.run();
    } finally {
      handlerFailures = outer;
    }
  }

  public HandlerGuards handlers() {
    return handlers;
  }

  void addListener(ConnectionListener listener) {
    listeners.add(listener);
  }

  void removeListener(ConnectionListener listener) {
    listeners.remove(listener);
  }

  /** Has the client handle an event now, as if the driver had sent it. */
  void dispatch(JsonObject event) {
    ready.addFirst(event);
    if (depth.incrementAndGet() == 1) {
      handlers.wrapRoutes(true);
    }
    try {
      processOneMessage.invoke(client);
    } catch (InvocationTargetException e) {
      Throwable failure = Objects.requireNonNullElse(e.getCause(), e);
      if (handlerFailures == null || PlaywrightErrors.mustEndTheCall(failure)) {
        throw Throwables.sneak(failure);
      }
      handlerFailures.accept(failure);
    } catch (IllegalAccessException e) {
      throw new LinkageError("A method that was made accessible is not", e);
    } finally {
      if (depth.decrementAndGet() == 0) {
        handlers.wrapRoutes(false);
      }
    }
  }

  private void send(JsonObject message) {
    nameScreenForDriver(message);
    Object target = objects.get(text(message, "guid"));
    ProtocolCall call =
        new ProtocolCall(message, Objects.requireNonNullElse(target, client), depth.get());
    if (HELPER_TYPES.contains(call.target().getClass().getSimpleName())) {
      transport.send(message);
    } else if (call.method().equals("__waitInfo__")) {
      noteWait(call);
      transport.send(message);
    } else if (routeUpdates.isRedundant(call)) {
      replyAtOnce(message);
    } else if (call.target().getClass().getSimpleName().equals("BindingCall")) {
      // Waiting would nest the binding's next call in this one, until the stack overflows.
      transport.send(message);
      alreadyReplied.add(text(message, "id"));
      replyAtOnce(message);
    } else {
      // The code that made those has gone on without their replies.
      endAwaited(null);
      listeners.forEach(listener -> listener.sending(call));
      endAwaited(null);
      awaited.addFirst(call);
      transport.send(message);
    }
  }

  /**
   * Playwright for Java sends a context's {@code screenSize} under that name, which the driver
   * ignores.
   */
  private static void nameScreenForDriver(JsonObject message) {
    if (message.get("params") instanceof JsonObject params && params.has("screenSize")) {
      params.add("screen", params.remove("screenSize"));
    }
  }

  private void replyAtOnce(JsonObject message) {
    JsonObject reply = new JsonObject();
    reply.add("id", message.get("id"));
    ready.addLast(reply);
  }

  /** Methods such as {@code waitForURL} wait in the client, and only report to the driver. */
  private void noteWait(ProtocolCall call) {
    String phase = call.parameter("phase");
    if (phase.equals("before")) {
      waits.put(call.parameter("waitId"), call);
      listeners.forEach(listener -> listener.sending(call));
    } else if (phase.equals("after")) {
      String error = call.parameter("error");
      Optional.ofNullable(waits.remove(call.parameter("waitId")))
          .ifPresent(wait -> wait.end(error.isEmpty() ? null : new PlaywrightException(error)));
    }
  }

  private @Nullable JsonObject receive(Duration timeout) {
    JsonObject message = read(timeout);
    if (message == null || alreadyReplied.remove(text(message, "id"))) {
      return null;
    }
    String method = text(message, "method");
    if (message.has("id")) {
      noteReply(message);
    } else if (!method.isEmpty() && !method.startsWith("__")) {
      dispatch(message);
      return null;
    }
    return message;
  }

  private @Nullable JsonObject read(Duration timeout) {
    ProtocolCall call = awaited.peekFirst();
    if (call == null || !call.isPause() || call.depth != depth.get()) {
      return transport.poll(timeout);
    }
    JsonObject[] message = new JsonObject[1];
    call.waiting.accept(() -> message[0] = transport.poll(LONG_WAIT));
    return message[0];
  }

  private void noteReply(JsonObject reply) {
    for (ProtocolCall call : List.copyOf(awaited)) {
      if (reply.get("id").equals(call.message.get("id"))) {
        awaited.remove(call);
        call.result = reply.get("result") instanceof JsonObject result ? result : null;
        call.end(
            reply.has("error")
                ? new PlaywrightException(text(reply, "error", "error", "message"))
                : null);
      }
    }
  }

  /** Ends the calls that were made at this depth or deeper. */
  private void endAwaited(@Nullable Throwable failure) {
    for (ProtocolCall call : List.copyOf(awaited)) {
      if (call.depth >= depth.get() && awaited.remove(call)) {
        call.end(failure);
      }
    }
  }

  private final class ObservedTransport implements Transport {
    DriverConnection connection() {
      return DriverConnection.this;
    }

    @Override
    public void send(JsonObject message) {
      listeners.forEach(ConnectionListener::checkCaller);
      try {
        DriverConnection.this.send(message);
      } catch (Throwable failure) {
        endAwaited(failure);
        throw failure;
      }
    }

    @Override
    public @Nullable JsonObject poll(Duration timeout) {
      listeners.forEach(ConnectionListener::checkCaller);
      JsonObject message = ready.pollFirst();
      try {
        return message == null ? receive(timeout) : message;
      } catch (Throwable failure) {
        endAwaited(failure);
        throw failure;
      }
    }

    @Override
    public void close() throws IOException {
      listeners.forEach(listener -> listener.closing(DriverConnection.this));
      transport.close();
    }
  }
}
