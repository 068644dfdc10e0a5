package dev.stagecraft.internal.protocol;

import com.microsoft.playwright.PlaywrightException;
import dev.stagecraft.internal.system.Throwables;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.regex.Pattern;

/** Tells Playwright's errors apart, which its API gives no types for. */
public final class PlaywrightErrors {
  private static final Pattern GARBLED =
      Pattern.compile(
          "Object doesn't exist|Cannot find (parent )?object|Cannot find command to respond|Unknown new child");
  private static final Pattern CLOSED =
      Pattern.compile("has been closed|connection closed|context disposed");
  private static final Pattern CONNECTION_CLOSED = Pattern.compile("Playwright connection closed");

  private PlaywrightErrors() {}

  /** Whether the page, context, browser or connection that was called is closed. */
  public static boolean saysClosed(Throwable error) {
    return says(error, CLOSED);
  }

  /** Whether the {@code Playwright} that was called is closed. */
  public static boolean saysConnectionClosed(Throwable error) {
    return says(error, CONNECTION_CLOSED);
  }

  /** Whether it comes of two threads using one {@code Playwright} at once. */
  public static boolean showsRace(Throwable error) {
    boolean corrupted =
        error instanceof ConcurrentModificationException || error instanceof NullPointerException;
    return says(error, GARBLED)
        || (corrupted
            && Arrays.stream(error.getStackTrace())
                .limit(3)
                .anyMatch(frame -> frame.getClassName().endsWith("playwright.impl.Connection")));
  }

  /** Whether the thread was interrupted, as it is when a test's time runs out. */
  public static boolean isInterrupt(Throwable error) {
    return Throwables.withCauses(error).anyMatch(InterruptedException.class::isInstance);
  }

  /** Whether a handler's failure is not its own, and so must reach the call that is waiting. */
  static boolean mustEndTheCall(Throwable error) {
    return error instanceof VirtualMachineError || isInterrupt(error);
  }

  private static boolean says(Throwable error, Pattern pattern) {
    return error instanceof PlaywrightException
        && pattern.matcher(String.valueOf(error.getMessage())).find();
  }
}
