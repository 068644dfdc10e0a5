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
    from("stagecraft", message);
  }

  public static void warn(String message) {
    info("Warning: " + message);
  }

  /** Sends messages to {@code lines}, or to standard error if that is null. */
  public static void redirect(@Nullable Consumer<String> lines) {
    sink = lines;
  }

  /** Passes on a line that something else printed, such as a web server. */
  public static void from(String source, String message) {
    Consumer<String> current = sink;
    String line = "[" + source + "] " + message;
    if (current == null) {
      System.err.println(line);
    } else {
      current.accept(line);
    }
  }
}
