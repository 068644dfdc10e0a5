package dev.stagecraft.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.WebSocketRoute;
import dev.stagecraft.internal.network.UrlPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The WebSockets that pages open to one URL pattern. It records their messages, and either stands
 * in for the server or sits between it and the page.
 */
public final class SocketMock {
  private final UrlPattern url;
  private final boolean toRealServer;
  private final Responder responder;
  private final List<WebSocketRoute> sockets = new ArrayList<>();
  private final List<SocketFrame> sent = new ArrayList<>();
  private final List<SocketFrame> received = new ArrayList<>();
  private final List<SocketFrame> greetings = new ArrayList<>();
  private Function<SocketFrame, @Nullable String> answers = message -> null;
  private boolean used;

  SocketMock(UrlPattern url, boolean toRealServer, Responder responder) {
    this.url = url;
    this.toRealServer = toRealServer;
    this.responder = responder;
  }

  /** Sends this text to each socket as it opens. */
  public SocketMock greet(String message) {
    greetings.add(new SocketFrame(message.getBytes(UTF_8), false));
    return this;
  }

  /**
   * Answers the page's messages. One for which the function returns null goes to the real server,
   * if there is one. An exception fails the test.
   */
  public SocketMock reply(Function<SocketFrame, @Nullable String> answers) {
    this.answers = answers;
    return this;
  }

  /** Sends text to all open sockets, as if from the server. It waits for one to open. */
  public void send(String message) {
    broadcast(new SocketFrame(message.getBytes(UTF_8), false));
  }

  /** Like {@link #send(String)}, for a binary message. */
  public void send(byte[] message) {
    broadcast(new SocketFrame(message.clone(), true));
  }

  /** Closes all open sockets, as if the server had. It waits for one to open. */
  public void disconnect(int code, String reason) {
    openSockets()
        .forEach(
            socket ->
                socket.close(new WebSocketRoute.CloseOptions().setCode(code).setReason(reason)));
    sockets.clear();
  }

  /** Returns the messages that pages have sent, oldest first. */
  public List<SocketFrame> sent() {
    return List.copyOf(sent);
  }

  /** Returns the messages that pages have been given, by the server or this mock, oldest first. */
  public List<SocketFrame> received() {
    return List.copyOf(received);
  }

  @Override
  public String toString() {
    return "WebSocket " + url.text();
  }

  /**
   * A pattern that is relative to baseURL has its scheme, so the URL is tried in both spellings.
   */
  boolean matches(String socketUrl) {
    return url.matches(socketUrl) || url.matches(socketUrl.replaceFirst("^ws", "http"));
  }

  Responder responder() {
    return responder;
  }

  boolean isUnused() {
    return !used;
  }

  void accept(WebSocketRoute page) {
    used = true;
    sockets.add(page);
    WebSocketRoute server = toRealServer ? page.connectToServer() : null;
    page.onMessage(
        frame -> responder.guarded(() -> fromPage(SocketFrame.of(frame), page, server), () -> {}));
    page.onClose((code, reason) -> closed(page, server == null ? page : server, code, reason));
    if (server != null) {
      server.onMessage(frame -> deliver(SocketFrame.of(frame), page));
      server.onClose((code, reason) -> closed(page, page, code, reason));
    }
    greetings.forEach(greeting -> deliver(greeting, page));
  }

  private void fromPage(SocketFrame message, WebSocketRoute page, @Nullable WebSocketRoute server) {
    sent.add(message);
    String answer = answers.apply(message);
    if (answer != null) {
      deliver(new SocketFrame(answer.getBytes(UTF_8), false), page);
    } else if (server != null) {
      message.sendTo(server);
    }
  }

  /** Listening for a close turns off Playwright's passing it to the other side. */
  private void closed(
      WebSocketRoute page, WebSocketRoute toTell, @Nullable Integer code, @Nullable String reason) {
    sockets.remove(page);
    WebSocketRoute.CloseOptions options = new WebSocketRoute.CloseOptions();
    options.code = code;
    options.reason = reason;
    toTell.close(options);
  }

  private void broadcast(SocketFrame message) {
    openSockets().forEach(socket -> message.sendTo(socket));
    received.add(message);
  }

  private void deliver(SocketFrame message, WebSocketRoute page) {
    received.add(message);
    message.sendTo(page);
  }

  private List<WebSocketRoute> openSockets() {
    if (!responder.await(() -> !sockets.isEmpty())) {
      throw new AssertionError(
          "No page has opened the " + this + ". Set the mock before the page loads.");
    }
    return List.copyOf(sockets);
  }
}
