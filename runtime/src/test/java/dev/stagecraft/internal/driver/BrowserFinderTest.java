package dev.stagecraft.internal.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.testing.LocalServer;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class BrowserFinderTest {
  @TempDir Path folder;

  private final LocalServer mirror = new LocalServer();
  private final List<String> downloads = new CopyOnWriteArrayList<>();

  @AfterEach
  void stopMirror() {
    mirror.close();
  }

  private Map<String, String> environment() {
    return Map.of(
        "PATH",
        folder.resolve("bin") + File.pathSeparator + folder.resolve("more"),
        "PLAYWRIGHT_BROWSERS_PATH",
        folder.resolve("browsers").toString(),
        "PLAYWRIGHT_DOWNLOAD_HOST",
        mirror.url(),
        "PLAYWRIGHT_SKIP_VALIDATE_HOST_REQUIREMENTS",
        "1",
        "NO_PROXY",
        "*");
  }

  private Path program(String path) throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.createFile(
        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
  }

  /** Answers every download with an archive that has each build's executable. */
  private void serveBuilds() {
    mirror.on(
        "/",
        exchange -> {
          downloads.add(exchange.getRequestURI().getPath());
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name :
                List.of(
                    "chrome-headless-shell-linux64/chrome-headless-shell",
                    "ffmpeg-linux",
                    "pw_run.sh")) {
              zip.putNextEntry(new ZipEntry(name));
            }
          }
          exchange.sendResponseHeaders(200, bytes.size());
          try (exchange) {
            bytes.writeTo(exchange.getResponseBody());
          }
        });
  }

  @Test
  void prefersAHeadlessShellOnlyWhenHeadless() throws IOException {
    Path full = program("bin/chromium");
    Path shell = program("more/chromium-headless-shell");
    Path firefox = program("more/firefox-esr");
    BrowserFinder finder = new BrowserFinder(environment());

    assertThat(finder.find("chromium", true)).isEqualTo(new BrowserFinder.Choice(null, shell));
    assertThat(finder.find("chromium", false)).isEqualTo(new BrowserFinder.Choice(null, full));
    assertThat(finder.find("firefox", true))
        .isEqualTo(new BrowserFinder.Choice("moz-firefox", firefox));
  }

  @Test
  void prefersPlaywrightsOwnBuildToTheSystems() throws IOException {
    serveBuilds();
    program("bin/chromium");
    new BrowserDownloads(environment()).download("chromium-headless-shell");

    assertThat(new BrowserFinder(environment()).find("chromium", true))
        .isEqualTo(new BrowserFinder.Choice(null, null));
  }

  @Test
  void downloadsOnlyTheBrowserThatIsMissing() {
    serveBuilds();

    assertThat(new BrowserFinder(environment()).find("webkit", true))
        .isEqualTo(new BrowserFinder.Choice(null, null));

    assertThat(downloads)
        .anyMatch(path -> path.contains("webkit"))
        .allMatch(path -> path.contains("webkit") || path.contains("ffmpeg"));
  }

  @Test
  void aFailedDownloadNamesItsCauseAndTheWaysOutAndIsNotRepeated() {
    mirror.on(
        "/",
        exchange -> {
          downloads.add(exchange.getRequestURI().getPath());
          LocalServer.respond(exchange, 403, "text/plain", "blocked by policy");
        });
    BrowserFinder finder = new BrowserFinder(environment());

    assertThatThrownBy(() -> finder.find("webkit", true))
        .hasMessageContainingAll(
            "There is no webkit on this machine", "403", "executablePath", "playwright:install");
    downloads.clear();
    assertThatThrownBy(() -> finder.find("webkit", true)).hasMessageContaining("403");
    assertThat(downloads).isEmpty();
  }

  private Map<String, String> environmentWith(String variable, String value) {
    Map<String, String> changed = new HashMap<>(environment());
    changed.put(variable, value);
    return changed;
  }

  @Test
  void nothingIsDownloadedDuringARunIfTheEnvironmentSaysSo() {
    serveBuilds();
    Map<String, String> skipping = environmentWith("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1");

    assertThatThrownBy(() -> new BrowserFinder(skipping).find("webkit", true))
        .hasMessageContainingAll("There is no webkit", "PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD is set");
    assertThatThrownBy(() -> new BrowserDownloads(skipping).provideFfmpeg())
        .hasMessageContaining("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD is set");
    assertThat(downloads).isEmpty();

    new BrowserFinder(environmentWith("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "false"))
        .find("webkit", true);
    assertThat(downloads).isNotEmpty();
  }

  @Test
  void looksUnderTheEnvironmentsHomeWhereTheDriverPutsBrowsers() {
    serveBuilds();
    Map<String, String> environment = environmentWith("HOME", folder.resolve("home").toString());
    environment.put("PLAYWRIGHT_BROWSERS_PATH", "");
    environment.put("XDG_CACHE_HOME", "");
    BrowserDownloads registry = new BrowserDownloads(environment);

    registry.download("webkit");

    assertThat(folder.resolve("home/.cache/ms-playwright")).isNotEmptyDirectory();
    assertThat(registry.has("webkit")).isTrue();
  }

  @Test
  void aHeadedRunWithOnlyTheHeadlessShellAsksForTheFullBrowser() throws IOException {
    program("bin/chromium-headless-shell");
    BrowserFinder finder =
        new BrowserFinder(environmentWith("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1"));

    assertThatThrownBy(() -> finder.find("chromium", false))
        .hasMessageContainingAll("needs the full Chromium", "apt-get install chromium)");
  }

  @Test
  void linksTheSystemsFfmpegWherePlaywrightLooks() throws IOException {
    Path ffmpeg = program("bin/ffmpeg");

    new BrowserDownloads(environment()).provideFfmpeg();

    try (Stream<Path> files = Files.walk(folder.resolve("browsers"))) {
      assertThat(files.filter(Files::isSymbolicLink).map(link -> link.toFile().getName()))
          .containsExactly("ffmpeg-linux");
    }
    assertThat(ffmpeg).exists();
  }
}
