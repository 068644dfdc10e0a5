package dev.stagecraft.internal.driver;

import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.system.Platform;
import dev.stagecraft.internal.text.GoalCommands;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the browser where no option names one: Playwright's own, the system's, or a download. */
public final class BrowserFinder {
  /** The values that the option {@code browserName} can have. */
  public static final List<String> NAMES = List.of("chromium", "firefox", "webkit");

  /** What to launch; both parts are null for Playwright's usual build. */
  public record Choice(@Nullable String channel, @Nullable Path executable) {}

  private static final Choice OWN = new Choice(null, null);

  private final Map<String, String> environment;
  private final BrowserDownloads downloads;
  private final Map<String, IllegalStateException> failures = new HashMap<>();

  public BrowserFinder(Map<String, String> environment) {
    this.environment = environment;
    this.downloads = new BrowserDownloads(environment);
  }

  /** The name of Playwright's build of a browser. */
  public static String buildOf(String browserName, boolean headless) {
    return browserName.equals("chromium") && headless ? "chromium-headless-shell" : browserName;
  }

  /** Finds a browser, downloading it if need be. A download that has failed is not tried again. */
  public synchronized Choice find(String browserName, boolean headless) {
    String build = buildOf(browserName, headless);
    if (downloads.has(build)) {
      return OWN;
    }
    if (downloads.has(browserName)) {
      // The full Chromium, which this channel runs without a window too.
      return new Choice("chromium", null);
    }
    Optional<Path> system = systemBrowser(browserName, headless);
    if (system.isPresent()) {
      return new Choice(browserName.equals("firefox") ? "moz-firefox" : null, system.get());
    }
    if (!failures.containsKey(build)) {
      try {
        downloads.downloadIfAllowed(build);
        return OWN;
      } catch (IllegalStateException e) {
        failures.put(build, e);
      }
    }
    throw new IllegalStateException(
        "%s %s%nThe ways out:%n%s"
            .formatted(
                whatIsMissing(browserName, headless),
                requireNonNull(failures.get(build)).getMessage(),
                waysOut(browserName, headless)));
  }

  private String whatIsMissing(String browserName, boolean headless) {
    boolean hasOnlyShell =
        browserName.equals("chromium")
            && !headless
            && (downloads.has(buildOf(browserName, true))
                || systemBrowser(browserName, true).isPresent());
    return hasOnlyShell
        ? "A headed run needs the full Chromium, and this machine has only the headless shell, which cannot open a window."
        : "There is no " + browserName + " on this machine.";
  }

  private static String waysOut(String browserName, boolean headless) {
    String system =
        switch (browserName) {
          case "chromium" ->
              "  - install Chromium, Chrome or Edge (on Debian: apt-get install "
                  + buildOf(browserName, headless)
                  + ")\n";
          case "firefox" -> "  - install Firefox (on Debian: apt-get install firefox-esr)\n";
          default -> "";
        };
    return system
        + """
          - name a browser with -Dplaywright.use.executablePath=<file>, or a remote one with -Dplaywright.use.wsEndpoint=<url>
          - set HTTPS_PROXY, NODE_EXTRA_CA_CERTS or PLAYWRIGHT_DOWNLOAD_HOST, and run %s
        """
            .formatted(GoalCommands.of("install"))
            .stripTrailing();
  }

  private Optional<Path> systemBrowser(String browserName, boolean headless) {
    List<String> programs = new ArrayList<>();
    List<String> places = List.of();
    if (browserName.equals("chromium")) {
      programs.addAll(
          headless ? List.of("chromium-headless-shell", "chrome-headless-shell") : List.of());
      programs.addAll(
          List.of(
              "chromium",
              "chromium-browser",
              "google-chrome-stable",
              "google-chrome",
              "chrome",
              "microsoft-edge",
              "msedge"));
      places =
          List.of(
              "Chromium.app/Contents/MacOS/Chromium",
              "Google Chrome.app/Contents/MacOS/Google Chrome",
              "Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
              "Google/Chrome/Application/chrome.exe",
              "Microsoft/Edge/Application/msedge.exe",
              "google/chrome/chrome",
              "microsoft/msedge/msedge");
    } else if (browserName.equals("firefox")) {
      programs.addAll(List.of("firefox", "firefox-esr"));
      places =
          List.of(
              "Firefox.app/Contents/MacOS/firefox",
              "Mozilla Firefox/firefox.exe",
              "firefox/firefox");
    }
    return Stream.concat(
            programs.stream()
                .flatMap(program -> Platform.current().findOnPath(program, environment).stream()),
            places.stream()
                .flatMap(place -> applicationFolders().map(folder -> folder.resolve(place)))
                .filter(Files::isExecutable))
        .findFirst();
  }

  private Stream<Path> applicationFolders() {
    return switch (Platform.current()) {
      case LINUX -> Stream.of(Path.of("/opt"));
      case MAC ->
          Stream.of(
              Path.of("/Applications"), Path.of(System.getProperty("user.home"), "Applications"));
      case WINDOWS ->
          Stream.of("ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA")
              .flatMap(variable -> Platform.folder(environment, variable).stream());
    };
  }
}
