package dev.stagecraft.internal.fork;

import dev.stagecraft.internal.system.Platform;
import dev.stagecraft.internal.text.Log;
import java.io.IOException;
import java.util.List;

/** The browser that the user reads pages in. */
final class DefaultBrowser {
  private DefaultBrowser() {}

  static void open(String url) {
    List<String> command =
        switch (Platform.current()) {
          case LINUX -> List.of("xdg-open", url);
          case MAC -> List.of("open", url);
          case WINDOWS -> List.of("rundll32", "url.dll,FileProtocolHandler", url);
        };
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      Log.info(
          "No browser could be opened with " + command.get(0) + "; open the address yourself.");
    }
  }
}
