package dev.stagecraft.internal.cache;

import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.text.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Makes caches as separate runs of one project would, on a clock that the test moves. */
final class Caches {
  private final Path project;
  private Instant now = Instant.parse("2026-01-01T00:00:00Z");

  Caches(Path project) {
    this.project = project;
  }

  /** Takes settings as {@code name=value}, without the prefix of their properties. */
  static Settings settings(Path project, String... settings) {
    Map<String, String> properties =
        new HashMap<>(Map.of("playwright.baseDir", project.toString()));
    Stream.of(settings)
        .map(setting -> setting.split("=", 2))
        .forEach(parts -> properties.put("playwright." + parts[0], parts[1]));
    return Configuration.load(Optional.empty(), Caches.class.getClassLoader(), properties).run();
  }

  RunCache newRun(String... settings) {
    Settings all = settings(project, settings);
    return new RunCache(all, CacheStores.open(all, Map.of()), () -> now);
  }

  void pass(Duration time) {
    now = now.plus(time);
  }

  Path folder() {
    return project.resolve(".stagecraft/cache");
  }

  List<Path> files() throws IOException {
    try (Stream<Path> paths = Files.walk(project)) {
      return paths.filter(path -> path.toString().endsWith(".json")).toList();
    }
  }

  static <T> Callable<T> never() {
    return () -> {
      throw new AssertionError("The value was computed again.");
    };
  }

  /** Returns what Stagecraft logs while {@code code} runs. */
  static List<String> logOf(Runnable code) {
    List<String> lines = new CopyOnWriteArrayList<>();
    Log.redirect(lines::add);
    try {
      code.run();
    } finally {
      Log.redirect(null);
    }
    return lines;
  }
}
