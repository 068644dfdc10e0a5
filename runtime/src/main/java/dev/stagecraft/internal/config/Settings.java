package dev.stagecraft.internal.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The settings in force for the run or for one project. */
public final class Settings {
  private final String project;
  private final List<Layer> strongestFirst;
  private final Map<String, OptionValue> options = new LinkedHashMap<>();

  Settings(String project, List<Layer> strongestFirst) {
    this.project = project;
    this.strongestFirst = strongestFirst;
    strongestFirst.forEach(layer -> layer.options().forEach(options::putIfAbsent));
  }

  /** The project's name; empty for the run as a whole, and when no project is configured. */
  public String project() {
    return project;
  }

  /** Returns the value of a setting that has a default. */
  public <T> T get(Setting<T> setting) {
    return find(setting).orElseThrow();
  }

  /** Returns the configured value, else the default, if there is one. */
  public <T> Optional<T> find(Setting<T> setting) {
    for (Layer layer : strongestFirst) {
      Optional<T> value = layer.find(setting);
      if (value.isPresent()) {
        return value;
      }
      if (layer.hides(setting)) {
        break;
      }
    }
    return setting.fallback();
  }

  /** The configured options, by name. */
  public Map<String, OptionValue> options() {
    return Collections.unmodifiableMap(options);
  }

  /** The Maven project's folder. */
  public Path baseDir() {
    return get(RunSettings.BASE_DIR).toAbsolutePath().normalize();
  }

  /** Makes a user's path absolute, against the Maven project's folder. */
  public Path resolve(Path path) {
    return baseDir().resolve(path).normalize();
  }

  /** Returns a path as messages give it: relative to the project if it is inside. */
  public Path shown(Path file) {
    return file.startsWith(baseDir()) ? baseDir().relativize(file) : file;
  }

  /** The folder for reports and artifacts. */
  public Path reportDir() {
    return resolve(get(RunSettings.REPORT_DIR));
  }

  /**
   * The folder for what outlives {@code mvn clean}. Create it with {@code Folders.createIgnored}.
   */
  public Path stateDir() {
    return resolve(Path.of(".stagecraft"));
  }

  /** The folders of Java sources that exist. */
  public List<Path> sourceRoots() {
    return get(RunSettings.SOURCE_ROOTS).stream()
        .map(this::resolve)
        .filter(Files::isDirectory)
        .toList();
  }
}
