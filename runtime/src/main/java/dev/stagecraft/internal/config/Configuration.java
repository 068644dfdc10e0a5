package dev.stagecraft.internal.config;

import dev.stagecraft.Config;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The whole configuration: {@code Config} and its projects, beneath the POM and the command line.
 */
public final class Configuration {
  /** Maven's build directory, as the plugin passes it. */
  private static final String BUILD_DIR = "stagecraft.buildDir";

  private final Layer defaults = new Layer();
  private final Source code;
  private final Source properties;

  private Configuration(Source code, Source properties) {
    this.code = code;
    this.properties = properties;
  }

  /**
   * Calls the {@code @Configure} method among the classes under {@code testRoot}, if there is one.
   */
  public static Configuration load(
      Optional<Path> testRoot, ClassLoader loader, Map<String, String> properties) {
    Source given = PropertySource.read(properties);
    Source code = new Source();
    testRoot
        .flatMap(root -> ConfigureMethod.find(root, loader))
        .ifPresent(method -> method.applyTo(code));
    Configuration configuration = new Configuration(code, given);
    Optional.ofNullable(properties.get(BUILD_DIR))
        .ifPresent(
            folder ->
                configuration.defaults.set(
                    RunSettings.REPORT_DIR, Path.of(folder, RunSettings.REPORT_FOLDER)));
    return configuration;
  }

  /** Uses {@code configure} in place of a {@code @Configure} method. */
  public static Configuration of(Consumer<Config> configure, Map<String, String> properties) {
    Source code = new Source();
    configure.accept(ConfigureMethod.configOf(code));
    return new Configuration(code, PropertySource.read(properties));
  }

  /** The settings of the run as a whole. */
  public Settings run() {
    return new Settings("", List.of(properties.run(), code.run(), defaults));
  }

  /** Each project's settings, in order; one without a name if none is configured. */
  public List<Settings> projects() {
    Set<String> names = new LinkedHashSet<>(code.projects().keySet());
    names.addAll(properties.projects().keySet());
    return names.isEmpty()
        ? List.of(run())
        : names.stream().map(name -> project(name, true)).toList();
  }

  /**
   * A project's settings as they would be without the POM's and the command line's for the whole
   * run.
   */
  public Settings projectAsDeclared(String name) {
    return project(name, false);
  }

  /** Each web server's settings, in order; {@link Settings#project()} is the server's name. */
  public List<Settings> webServers() {
    Set<String> names = new LinkedHashSet<>(code.webServers().keySet());
    names.addAll(properties.webServers().keySet());
    return names.stream()
        .map(
            name ->
                new Settings(
                    name,
                    List.of(layer(properties.webServers(), name), layer(code.webServers(), name))))
        .toList();
  }

  /** Gives an option a value that everything configured beats, in settings made from now on. */
  public void useByDefault(String option, Object value) {
    defaults.use(option, new OptionValue.Typed(value));
  }

  private Settings project(String name, boolean withRunProperties) {
    Layer runProperties = withRunProperties ? properties.run() : new Layer();
    return new Settings(
        name,
        List.of(
            layer(properties.projects(), name),
            runProperties,
            layer(code.projects(), name),
            code.run(),
            defaults));
  }

  private static Layer layer(Map<String, Layer> layers, String name) {
    return layers.getOrDefault(name, new Layer());
  }
}
