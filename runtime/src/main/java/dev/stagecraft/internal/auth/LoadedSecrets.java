package dev.stagecraft.internal.auth;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The secrets that this JVM has loaded, so that reports can mask them. */
public final class LoadedSecrets {
  private static final Set<String> VALUES = ConcurrentHashMap.newKeySet();

  private LoadedSecrets() {}

  public static void add(String value) {
    VALUES.add(value);
  }

  public static Stream<String> all() {
    return VALUES.stream();
  }
}
