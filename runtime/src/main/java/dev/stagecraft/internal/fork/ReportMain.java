package dev.stagecraft.internal.fork;

import dev.stagecraft.internal.report.serve.ReportServer;
import dev.stagecraft.internal.supervisor.Conclusion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;

/**
 * The JVM of {@code playwright:report}. Its arguments are the port, negative for the default, and
 * whether to open a browser.
 */
public final class ReportMain {
  private ReportMain() {}

  public static void main(String[] args) {
    Fork.main(args, ReportMain::run);
  }

  private static int run(Fork fork) {
    Path folder = ReportSettings.of(fork).reportDir();
    int port = Integer.parseInt(fork.arguments().get(0));
    try (ReportServer server =
        ReportServer.start(folder, port < 0 ? OptionalInt.empty() : OptionalInt.of(port))) {
      fork.console()
          .println("Serving " + folder + " at " + server.url() + " until you press Ctrl+C.");
      if (Boolean.parseBoolean(fork.arguments().get(1))) {
        DefaultBrowser.open(server.url());
      }
      // The supervisor writes to ask for a stop, and its death closes the pipe.
      System.in.read();
      return 0;
    } catch (IOException e) {
      fork.conclude(Conclusion.EndState.ERROR, String.valueOf(e.getMessage()));
      return 1;
    }
  }
}
