package dev.stagecraft.internal.supervisor;

import java.io.Console;
import java.util.Objects;
import java.util.OptionalInt;

/** Tells whether the output goes to a terminal. */
final class Terminal {
  private Terminal() {}

  /** The terminal's width; empty where output goes to a file or a pipe. */
  @SuppressWarnings("SystemConsoleNull") // It is null before JDK 22.
  static OptionalInt columns() {
    Console console = System.console();
    if (console == null || !isTerminal(console)) {
      return OptionalInt.empty();
    }
    String columns = Objects.requireNonNullElse(System.getenv("COLUMNS"), "");
    return OptionalInt.of(columns.matches("\\d{2,4}") ? Integer.parseInt(columns) : 80);
  }

  /** From JDK 22 on there may be a console without a terminal. */
  private static boolean isTerminal(Console console) {
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
