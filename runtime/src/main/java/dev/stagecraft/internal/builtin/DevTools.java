package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.CDPSession;
import dev.stagecraft.internal.json.Json;
import java.util.Map;

/** Sends commands of Chromium's DevTools protocol. */
final class DevTools {
  private DevTools() {}

  static void send(CDPSession session, String command, Map<String, ?> parameters) {
    session.send(command, Json.GSON.toJsonTree(parameters).getAsJsonObject());
  }
}
