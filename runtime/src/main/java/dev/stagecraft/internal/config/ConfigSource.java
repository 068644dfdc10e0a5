package dev.stagecraft.internal.config;

import dev.stagecraft.internal.config.Setting.Reach;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All that {@code Config}, the POM or the command line sets: the run, projects and web servers. */
public final class ConfigSource {
  /** The name of a web server that was given none. */
  public static final String UNNAMED_SERVER = "webServer";

  private final List<Setting<?>> catalog;
  private final Layer run;
  private final Map<String, Layer> projects = new LinkedHashMap<>();
  private final Map<String, Layer> webServers = new LinkedHashMap<>();

  ConfigSource(List<Setting<?>> catalog) {
    this.catalog = catalog;
    this.run = layer(Reach.RUN, Reach.RUN_OR_PROJECT);
  }

  public Layer run() {
    return run;
  }

  public Layer addProject(String name) {
    return project(unused(name, projects.keySet(), "project"));
  }

  public Layer addWebServer(String name) {
    return webServer(unused(name, webServers.keySet(), "web server"));
  }

  /** The names in the order of their first mention. */
  public Set<String> webServers() {
    return webServers.keySet();
  }

  Set<String> projects() {
    return projects.keySet();
  }

  /** Returns a project's layer, adding the project if it is new. */
  Layer project(String name) {
    return projects.computeIfAbsent(name, key -> layer(Reach.RUN_OR_PROJECT, Reach.PROJECT));
  }

  Layer webServer(String name) {
    return webServers.computeIfAbsent(name, key -> layer(Reach.WEB_SERVER));
  }

  private Layer layer(Reach... reaches) {
    return new Layer(Setting.byName(catalog, reaches));
  }

  private static String unused(String name, Set<String> taken, String kind) {
    if (name.isBlank() || taken.stream().anyMatch(name::equalsIgnoreCase)) {
      throw new ConfigException(
          "Each " + kind + " needs a name of its own, but \"" + name + "\" is blank or taken.");
    }
    return name;
  }
}
