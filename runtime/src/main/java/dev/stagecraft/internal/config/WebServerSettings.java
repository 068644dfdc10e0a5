package dev.stagecraft.internal.config;

import static dev.stagecraft.internal.config.Setting.Reach.WEB_SERVER;

import dev.stagecraft.internal.text.HttpAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The settings of one web server. Their properties start with {@code playwright.webServer.}. */
public final class WebServerSettings {
  public static final Setting<String> COMMAND =
      Setting.of("command", WEB_SERVER, Function.identity());
  public static final Setting<String> URL =
      Setting.of("url", WEB_SERVER, String::strip)
          .requiring(url -> HttpAddress.of(url).isPresent(), "an http or https URL");
  public static final Setting<Integer> PORT =
      Setting.of("port", WEB_SERVER, TextValues::toInt)
          .requiring(port -> port > 0 && port < 65_536, "between 1 and 65535");
  public static final Setting<Pattern> WAIT_FOR_OUTPUT =
      Setting.of("waitForOutput", WEB_SERVER, Pattern::compile);
  public static final Setting<Duration> TIMEOUT =
      Setting.duration("timeout", WEB_SERVER).orElse(Duration.ofSeconds(60));
  public static final Setting<Boolean> REUSE_EXISTING_SERVER =
      Setting.flag("reuseExistingServer", WEB_SERVER);
  public static final Setting<Boolean> IGNORE_HTTPS_ERRORS =
      Setting.flag("ignoreHTTPSErrors", WEB_SERVER);
  public static final Setting<Path> CWD =
      Setting.of("cwd", WEB_SERVER, Path::of).orElse(Path.of(""));
  public static final Setting<List<String>> ENV =
      Setting.list("env", WEB_SERVER)
          .requiring(
              entries -> entries.stream().allMatch(entry -> entry.indexOf('=') > 0),
              "NAME=value pairs");
  public static final Setting<Boolean> STDOUT = Setting.flag("stdout", WEB_SERVER);
  public static final Setting<Boolean> STDERR = Setting.flag("stderr", WEB_SERVER).orElse(true);
  public static final Setting<Duration> GRACEFUL_SHUTDOWN =
      Setting.duration("gracefulShutdown", WEB_SERVER);
  public static final Setting<String> SHUTDOWN_SIGNAL =
      Setting.of("shutdownSignal", WEB_SERVER, String::strip)
          .requiring(Set.of("SIGTERM", "SIGINT")::contains, "SIGTERM or SIGINT")
          .orElse("SIGTERM");

  private WebServerSettings() {}
}
