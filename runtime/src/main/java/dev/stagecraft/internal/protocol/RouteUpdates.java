package dev.stagecraft.internal.protocol;

import com.google.gson.JsonElement;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Finds the updates of a page's or context's route patterns that change nothing.
 *
 * <p>Playwright's client sends one after each routed request, and waits for the reply. That costs a
 * round trip, nests the next request's handler inside the wait, and throws if the page has closed.
 */
final class RouteUpdates {
  private final Map<Object, JsonElement> latest = Collections.synchronizedMap(new WeakHashMap<>());

  boolean isRedundant(ProtocolCall call) {
    if (!call.method().equals("setNetworkInterceptionPatterns")) {
      return false;
    }
    JsonElement patterns = call.message.get("params");
    if (patterns.equals(latest.get(call.target()))) {
      return true;
    }
    latest.put(call.target(), patterns);
    call.onEnd(failure -> failure.ifPresent(any -> latest.remove(call.target())));
    return false;
  }
}
