package dev.stagecraft.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.microsoft.playwright.WebSocketFrame;
import com.microsoft.playwright.WebSocketRoute;
import dev.stagecraft.internal.json.Json;

/** One message on a WebSocket. */
public final class SocketFrame {
  private final byte[] content;
  private final boolean binary;

  SocketFrame(byte[] content, boolean binary) {
    this.content = content;
    this.binary = binary;
  }

  static SocketFrame of(WebSocketFrame frame) {
    return frame.text() == null
        ? new SocketFrame(requireNonNull(frame.binary()), true)
        : new SocketFrame(frame.text().getBytes(UTF_8), false);
  }

  /** Whether it was sent as bytes, and not as text. */
  public boolean isBinary() {
    return binary;
  }

  /** Returns the content as UTF-8 text. */
  public String text() {
    return new String(content, UTF_8);
  }

  /** Returns the content. */
  public byte[] bytes() {
    return content.clone();
  }

  /**
   * Returns the content as JSON.
   *
   * @throws IllegalArgumentException if it is none
   */
  public JsonElement json() {
    return Json.parse(text(), "The WebSocket message");
  }

  @Override
  public String toString() {
    return binary ? content.length + " bytes" : text();
  }

  void sendTo(WebSocketRoute socket) {
    if (binary) {
      socket.send(content);
    } else {
      socket.send(text());
    }
  }
}
