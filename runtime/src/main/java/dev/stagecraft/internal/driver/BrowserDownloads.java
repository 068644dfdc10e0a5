package dev.stagecraft.internal.driver;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.io.TextFiles;
import dev.stagecraft.internal.system.Platform;
import dev.stagecraft.internal.text.Log;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The folder in which Playwright keeps the browsers and tools that it downloads. */
public final class BrowserDownloads {
  private static final String COMPLETE = "INSTALLATION_COMPLETE";
  private static final String SKIP_DOWNLOAD = "PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD";

  private final Map<String, String> environment;

  /** Uses the folder that a driver with this environment would. */
  public BrowserDownloads(Map<String, String> environment) {
    this.environment = environment;
  }

  /** Whether a build, such as {@code chromium-headless-shell}, has been downloaded whole. */
  public boolean has(String build) {
    return folders(build).stream().anyMatch(folder -> Files.exists(folder.resolve(COMPLETE)));
  }

  /**
   * Downloads one build.
   *
   * @throws IllegalStateException with the cause, if that fails
   */
  public void download(String build) {
    Log.info("Downloading Playwright's " + build + "...");
    ProcessBuilder command =
        DriverCli.command(
            build.equals("chromium")
                ? List.of("install", "--no-shell", build)
                : List.of("install", build));
    command.environment().putAll(environment);
    DriverCli.CommandResult result = DriverCli.run(command);
    if (result.exitCode() != 0 && !has(build)) {
      throw new IllegalStateException(
          "Downloading Playwright's "
              + build
              + " failed:\n"
              + causeIn(result.output()).indent(2).stripTrailing());
    }
  }

  /**
   * Downloads a build that a run turns out to need, unless the environment forbids that.
   *
   * @throws IllegalStateException with the cause, if it is not downloaded
   */
  void downloadIfAllowed(String build) {
    if (!List.of("", "0", "false").contains(environment.getOrDefault(SKIP_DOWNLOAD, ""))) {
      throw new IllegalStateException(
          "Playwright's %s was not downloaded, because %s is set.".formatted(build, SKIP_DOWNLOAD));
    }
    download(build);
  }

  /** Makes sure that Playwright finds an ffmpeg: its own, else the system's, else a download. */
  public void provideFfmpeg() {
    String name =
        switch (Platform.current()) {
          case LINUX -> "ffmpeg-linux";
          case MAC -> "ffmpeg-mac";
          case WINDOWS -> "ffmpeg-win64.exe";
        };
    Path expected = folders("ffmpeg").get(0).resolve(name);
    synchronized (BrowserDownloads.class) {
      if (Files.notExists(expected)) {
        Platform.current()
            .findOnPath("ffmpeg", environment)
            .ifPresentOrElse(system -> link(expected, system), this::downloadFfmpeg);
      }
    }
  }

  private void downloadFfmpeg() {
    try {
      downloadIfAllowed("ffmpeg");
    } catch (IllegalStateException e) {
      throw new IllegalStateException(
          e.getMessage()
              + "\nVideo needs it. Put an ffmpeg on the PATH, or set the option video to off.",
          e);
    }
  }

  private static void link(Path link, Path system) {
    Log.info("Recording video with " + system);
    try {
      Folders.create(requireNonNull(link.getParent()));
      Files.deleteIfExists(link);
      if (Platform.current() == Platform.WINDOWS) {
        // Links need a privilege there.
        Files.copy(system, link);
      } else {
        Files.createSymbolicLink(link, system);
      }
    } catch (IOException e) {
      // Another build may have made it meanwhile.
      if (Files.notExists(link)) {
        throw new UncheckedIOException(
            "Cannot link %s to %s: %s.".formatted(link, system, IoFailures.describe(e)), e);
      }
    }
  }

  /** Drops the stack frames, progress bars and repeats that hide the cause, and any password. */
  private static String causeIn(String output) {
    return output
        .replaceAll("\\e\\[[0-9;]*m", "")
        .replaceAll("://[^/@\\s]+@", "://")
        .lines()
        .map(String::strip)
        .filter(
            line ->
                line.startsWith("Error")
                    || line.startsWith("Downloading")
                    || line.contains("ERROR"))
        .distinct()
        .reduce((lines, line) -> lines + "\n" + line)
        .orElse(output);
  }

  /** Where a build may be: its usual revision first, then those for older platforms. */
  private List<Path> folders(String build) {
    String prefix = build.replace('-', '_');
    List<Path> folders = new ArrayList<>();
    JsonObject manifest =
        JsonParser.parseString(
                TextFiles.read(DriverCli.packageFile("browsers.json"), "list of browsers"))
            .getAsJsonObject();
    for (JsonElement element : manifest.getAsJsonArray("browsers")) {
      JsonObject entry = element.getAsJsonObject();
      if (entry.get("name").getAsString().equals(build)) {
        folders.add(root().resolve(prefix + "-" + entry.get("revision").getAsString()));
        Optional.ofNullable(entry.getAsJsonObject("revisionOverrides"))
            .ifPresent(
                overrides ->
                    overrides
                        .asMap()
                        .forEach(
                            (platform, revision) ->
                                folders.add(
                                    root()
                                        .resolve(
                                            prefix
                                                + "_"
                                                + platform.replace('-', '_')
                                                + "_special-"
                                                + revision.getAsString()))));
      }
    }
    return folders;
  }

  private Path root() {
    return Platform.folder(environment, "PLAYWRIGHT_BROWSERS_PATH")
        .map(
            given ->
                given.toString().equals("0")
                    ? DriverCli.packageFile(".local-browsers")
                    : given.toAbsolutePath())
        .orElseGet(() -> Platform.current().cacheHome(environment).resolve("ms-playwright"));
  }
}
