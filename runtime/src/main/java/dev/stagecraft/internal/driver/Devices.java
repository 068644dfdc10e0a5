package dev.stagecraft.internal.driver;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.reflect.TypeToken;
import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.text.Suggestions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Playwright's devices. Only its Node API lists them, so that is asked once and the answer kept.
 */
public final class Devices {
  private static final String SCRIPT =
      "process.stdout.write(JSON.stringify(require(process.argv[1]).devices))";

  private static @Nullable Map<String, Device> devices;

  private Devices() {}

  /** Returns the named device, or nothing for no name. An unknown name is an error. */
  public static Optional<Device> find(@Nullable String name) {
    if (name == null) {
      return Optional.empty();
    }
    Device device = all().get(name);
    if (device == null) {
      throw new ConfigException(
          "Playwright has no device \"" + name + "\"" + Suggestions.ending(name, all().keySet()));
    }
    return Optional.of(device);
  }

  public static String browserOf(@Nullable String device) {
    return find(device).map(Device::defaultBrowserType).orElse("chromium");
  }

  private static synchronized Map<String, Device> all() {
    if (devices == null) {
      Path file = DriverFiles.folder().resolve("devices.json");
      devices = read(file).orElseGet(() -> ask(file));
    }
    return devices;
  }

  private static Optional<Map<String, Device>> read(Path file) {
    try {
      return Optional.ofNullable(parse(Files.readString(file)));
    } catch (IOException | JsonParseException e) {
      return Optional.empty();
    }
  }

  private static Map<String, Device> ask(Path file) {
    DriverCli.CommandResult result =
        DriverCli.run(
            new ProcessBuilder(
                DriverFiles.node().toString(),
                "--no-warnings",
                "-e",
                SCRIPT,
                DriverCli.packageFile("index.js").toString()));
    if (result.exitCode() != 0) {
      throw new IllegalStateException(
          "Playwright's driver could not list its devices:\n" + result.output());
    }
    if (Files.isWritable(DriverFiles.folder())) {
      AtomicFiles.write(file, result.output());
    }
    return parse(result.output());
  }

  private static Map<String, Device> parse(String json) {
    return new Gson().fromJson(json, new TypeToken<Map<String, Device>>() {});
  }
}
