package dev.stagecraft.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A console with a status line that stays beneath whatever else is printed. Everything that shares
 * the screen with the console reporter must print through it.
 */
public final class LiveConsole extends PrintStream {
  private static final String ERASE_LINE = "\r\u001b[K";

  private final PrintStream screen;
  private @Nullable WorkflowCommandFilter commandFilter;
  private String status = "";
  private boolean showing;
  private boolean atLineStart = true;

  private LiveConsole(PrintStream screen) {
    super(screen, false, UTF_8);
    this.screen = screen;
  }

  /** Wraps {@code screen}, which takes UTF-8, unless it is wrapped already. */
  public static LiveConsole of(PrintStream screen) {
    return of(screen, System.getenv());
  }

  static LiveConsole of(PrintStream screen, Map<String, String> environment) {
    LiveConsole console = screen instanceof LiveConsole live ? live : new LiveConsole(screen);
    if (GitHubCommands.areObeyed(environment)) {
      console.filterCommands();
    }
    return console;
  }

  private synchronized void filterCommands() {
    if (commandFilter == null) {
      commandFilter = new WorkflowCommandFilter(screen);
    }
  }

  /** Prints a workflow command of our own, which GitHub Actions is to obey. */
  synchronized void printCommand(String command) {
    if (!atLineStart) {
      write('\n');
    }
    screen.writeBytes((command + System.lineSeparator()).getBytes(UTF_8));
    screen.flush();
  }

  /** The terminal's width, or 0 where output goes to a log. */
  static int columns(Map<String, String> environment) {
    String width = environment.getOrDefault("STAGECRAFT_TERMINAL", "");
    String ci = environment.getOrDefault("CI", "");
    boolean log =
        !(ci.isEmpty() || ci.equals("false") || ci.equals("0"))
            || "dumb".equals(environment.get("TERM"));
    return !log && width.matches("\\d{1,5}") ? Integer.parseInt(width) : 0;
  }

  /**
   * Shows {@code line}, which must fit the screen, until the next call. Empty text shows nothing.
   */
  synchronized void status(String line) {
    hide();
    status = line;
    show();
  }

  /** Prints whole lines, the first of them at the left edge. */
  synchronized void printLines(String text) {
    String lines = (atLineStart ? "" : "\n") + text + "\n";
    byte[] bytes = lines.replace("\n", System.lineSeparator()).getBytes(UTF_8);
    write(bytes, 0, bytes.length);
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    if (length > 0) {
      hide();
      if (commandFilter == null) {
        screen.write(bytes, offset, length);
      } else {
        commandFilter.write(bytes, offset, length);
      }
      atLineStart = bytes[offset + length - 1] == '\n';
      show();
    }
  }

  private void hide() {
    if (showing) {
      screen.print(ERASE_LINE);
      showing = false;
    }
  }

  private void show() {
    if (atLineStart && !status.isEmpty()) {
      screen.print(status);
      showing = true;
    }
    screen.flush();
  }
}
