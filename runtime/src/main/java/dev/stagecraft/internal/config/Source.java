package dev.stagecraft.internal.config;

import java.util.LinkedHashMap;
import java.util.Map;

/** All that one source configures: the run, its projects and its web servers. */
public final class Source {
  private final Layer run = new Layer();
  private final Map<String, Layer> projects = new LinkedHashMap<>();
  private final Map<String, Layer> webServers = new LinkedHashMap<>();

  public Layer run() {
    return run;
  }

  /** The projects by name, in order. Callers add to it. */
  public Map<String, Layer> projects() {
    return projects;
  }

  /** The web servers by name, in order. Callers add to it. */
  public Map<String, Layer> webServers() {
    return webServers;
  }
}
