package dev.stagecraft.internal.builtin;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.PlaywrightException;
import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.OptionKey;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.Debugging;
import dev.stagecraft.internal.attempt.WorkerContext;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.driver.BrowserFinder;
import dev.stagecraft.internal.text.Log;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Launches or connects to browsers as the options say. One serves the whole run. */
final class BrowserLauncher {
  private final BrowserFinder finder = new BrowserFinder(System.getenv());
  private final Set<Path> announced = ConcurrentHashMap.newKeySet();

  static BrowserLauncher of(Attempt attempt) {
    return attempt.runServices().get(BrowserLauncher.class, BrowserLauncher::new);
  }

  static BrowserType typeOf(Playwright playwright, String browserName) {
    BuiltinValues.check(BuiltinOptions.BROWSER_NAME.name(), browserName);
    return switch (browserName) {
      case "firefox" -> playwright.firefox();
      case "webkit" -> playwright.webkit();
      default -> playwright.chromium();
    };
  }

  /** Launches a browser with the attempt's options beneath the caller's own. */
  Browser launch(Attempt attempt, BrowserType type, BrowserType.@Nullable LaunchOptions explicit) {
    BrowserType.LaunchOptions options = OptionFields.overlay(optionsFor(attempt, type), explicit);
    Path found = null;
    if (options.executablePath != null) {
      options.executablePath = attempt.settings().resolve(options.executablePath);
    } else if (options.channel == null) {
      BrowserFinder.Choice choice =
          finder.find(type.name(), Objects.requireNonNullElse(options.headless, true));
      found = choice.executable();
      options.channel = choice.channel();
      options.executablePath = found;
    }
    Browser browser = type.launch(options);
    if (found != null && announced.add(found)) {
      Log.info("Using " + type.name() + " " + browser.version() + " at " + found);
    }
    return browser;
  }

  Browser connect(Attempt attempt, BrowserType type, String endpoint) {
    BrowserType.ConnectOptions options =
        OptionFields.overlay(
            new BrowserType.ConnectOptions(),
            attempt.workerContext().knownOption(BuiltinOptions.CONNECT_OPTIONS).orElse(null));
    // A server launches the browser with what this header says.
    BrowserType.LaunchOptions launch = optionsFor(attempt, type);
    JsonObject remote = new JsonObject();
    remote.addProperty("headless", launch.headless);
    Optional.ofNullable(launch.channel)
        .ifPresent(channel -> remote.addProperty("channel", channel.toString()));
    Optional.ofNullable(launch.executablePath)
        .ifPresent(file -> remote.addProperty("executablePath", file.toString()));
    Optional.ofNullable(launch.args)
        .ifPresent(args -> remote.add("args", new Gson().toJsonTree(args)));
    Map<String, String> headers =
        new HashMap<>(Map.of("x-playwright-launch-options", remote.toString()));
    headers.putAll(Objects.requireNonNullElse(options.headers, Map.of()));
    options.setHeaders(headers).setTimeout(Objects.requireNonNullElse(options.timeout, 60_000.0));
    try {
      return type.connect(endpoint, options);
    } catch (PlaywrightException e) {
      throw new IllegalStateException(
          "Cannot connect to the browser at "
              + withoutSecrets(endpoint)
              + ". Check that a Playwright server of the same version listens there.\n"
              + withoutSecrets(String.valueOf(e.getMessage())));
    }
  }

  /** The addresses of browser providers hold access keys. */
  private static String withoutSecrets(String text) {
    return text.replaceAll("(://)[^/@\\s]+@", "$1").replaceAll("(://[^?\\s]*)\\?\\S*", "$1");
  }

  private static BrowserType.LaunchOptions optionsFor(Attempt attempt, BrowserType type) {
    WorkerContext workerContext = attempt.workerContext();
    // Ctrl-C reaches the driver too, but teardown still needs the browser.
    BrowserType.LaunchOptions options = new BrowserType.LaunchOptions().setHandleSIGINT(false);
    OptionFields.overlay(
        options, workerContext.knownOption(BuiltinOptions.LAUNCH_OPTIONS).orElse(null));
    for (OptionKey<?> option :
        List.of(BuiltinOptions.HEADLESS, BuiltinOptions.CHANNEL, BuiltinOptions.EXECUTABLE_PATH)) {
      OptionFields.apply(workerContext, option, options, option.name());
    }
    if (!workerContext.knownOption(BuiltinOptions.BROWSER_NAME).orElseThrow().equals(type.name())) {
      options.channel = null;
      options.executablePath = null;
    }
    ContextReuse.prepare(attempt, type, options);
    if (attempt.settings().get(RunSettings.HEADED) || Debugging.inspector(attempt.settings())) {
      options.headless = false;
    }
    return options;
  }
}
