package dev.stagecraft.internal.text;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Stagecraft's own messages. They bypass the capture of a test's output, as they belong to the run.
 */
public final class Log {
  private static volatile @Nullable Consumer<String> sink;

  private Log() {}

  public static void info(String message) {
    print(message);
  }

  public static void warn(String message) {
    print("Warning: " + message);
  }

  /** Sends messages to {@code lines}, or to standard error if that is null. */
  public static void redirect(@Nullable Consumer<String> lines) {
    sink = lines;
  }

  private static void print(String message) {
    Consumer<String> current = sink;
    String line = "[stagecraft] " + message;
    if (current == null) {
      System.err.println(line);
    } else {
      current.accept(line);
    }
  }
}
