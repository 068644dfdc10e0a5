package dev.stagecraft.internal.cache;

import dev.stagecraft.cache.CacheKey;
import dev.stagecraft.internal.text.Log;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The cache's messages. They name keys and never values. */
final class CacheLog {
  private final boolean debug;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  CacheLog(boolean debug) {
    this.debug = debug;
  }

  void debug(CacheKey<?> key, String event) {
    if (debug) {
      Log.info("cache " + key + ": " + event);
    }
  }

  void warnOnce(String message) {
    if (warned.add(message)) {
      Log.warn(message);
    }
  }
}
