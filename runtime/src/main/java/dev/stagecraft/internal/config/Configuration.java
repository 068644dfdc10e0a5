package dev.stagecraft.internal.config;

import dev.stagecraft.Config;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The whole configuration: {@code Config} and its projects, beneath the POM and the command line.
 */
public final class Configuration {
  /** The build directory, as the plugin passes it. */
  public static final String BUILD_DIR = "stagecraft.buildDir";

  private final Layer defaults = new Layer(Map.of());
  private final ConfigSource code = new ConfigSource(SettingCatalog.ALL);
  private final ConfigSource pom;
  private final ConfigSource commandLine;
  private final Map<String, List<Layer>> projects = new LinkedHashMap<>();
  private final List<Settings> webServers;

  private Configuration(Consumer<ConfigSource> configure, Map<String, String> properties) {
    PropertySource given = PropertySource.read(properties);
    this.pom = given.pom;
    this.commandLine = given.commandLine;
    configure.accept(code);
    for (String name : union(code.projects(), pom.projects())) {
      projects.put(
          name,
          List.of(
              commandLine.project(name),
              commandLine.run(),
              pom.project(name),
              pom.run(),
              code.project(name),
              code.run(),
              defaults));
    }
    this.webServers =
        union(code.webServers(), pom.webServers()).stream()
            .map(name -> new Settings(name, List.of(pom.webServer(name), code.webServer(name))))
            .toList();
    String buildDir = properties.getOrDefault(BUILD_DIR, usualBuildDir(run().baseDir()));
    defaults.set(RunSettings.REPORT_DIR, Path.of(buildDir, RunSettings.REPORT_FOLDER));
  }

  /** Calls the {@code @Configure} method among the classes under the roots, if there is one. */
  public static Configuration load(
      List<Path> testRoots, ClassLoader loader, Map<String, String> properties) {
    return new Configuration(
        code -> ConfigureMethod.find(testRoots, loader).ifPresent(method -> method.applyTo(code)),
        properties);
  }

  public static Configuration load(
      Optional<Path> testRoot, ClassLoader loader, Map<String, String> properties) {
    return load(testRoot.stream().toList(), loader, properties);
  }

  /** Uses {@code configure} in place of a {@code @Configure} method. */
  public static Configuration of(Consumer<Config> configure, Map<String, String> properties) {
    return new Configuration(code -> configure.accept(ConfigureMethod.configOf(code)), properties);
  }

  /** Returns {@code build} beside a Gradle build file and no POM, else {@code target}. */
  public static String usualBuildDir(Path project) {
    boolean gradle =
        Stream.of("build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts")
            .anyMatch(file -> Files.exists(project.resolve(file)));
    return gradle && !Files.exists(project.resolve("pom.xml")) ? "build" : "target";
  }

  /** The settings of the run as a whole. */
  public Settings run() {
    return new Settings("", List.of(commandLine.run(), pom.run(), code.run(), defaults));
  }

  /** Each project's settings, in order; one without a name if none is configured. */
  public List<Settings> projects() {
    return projects.isEmpty()
        ? List.of(run())
        : projects.entrySet().stream()
            .map(project -> new Settings(project.getKey(), project.getValue()))
            .toList();
  }

  /** A project's settings without what the POM and the command line set for the whole run. */
  public Settings projectAsDeclared(String name) {
    return new Settings(
        name,
        projects.getOrDefault(name, List.of(code.run(), defaults)).stream()
            .filter(layer -> layer != commandLine.run() && layer != pom.run())
            .toList());
  }

  /** Each web server's settings, in order; {@link Settings#project()} is the server's name. */
  public List<Settings> webServers() {
    return webServers;
  }

  /** Gives an option a value that everything configured beats, in settings made from now on. */
  public void useByDefault(String option, Object value) {
    defaults.use(option, new OptionValue.Typed(value));
  }

  private static List<String> union(Set<String> first, Set<String> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
