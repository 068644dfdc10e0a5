package dev.stagecraft;

import dev.stagecraft.internal.config.Layer;
import java.util.List;

/**
 * One project's settings. They beat the run's {@link Config}, and the POM and command line beat
 * them.
 */
public final class ProjectConfig extends CommonConfig<ProjectConfig> {
  ProjectConfig(Layer layer) {
    super(layer);
  }

  /**
   * Names projects that run first, in full, whatever the command line selects. If one has a failed
   * test, this project does not run.
   */
  public ProjectConfig dependencies(String... projects) {
    return set("dependencies", List.of(projects));
  }

  /** Names a project that runs after this one and all that depend on it, even after failures. */
  public ProjectConfig teardown(String project) {
    return set("teardown", project);
  }

  @Override
  ProjectConfig self() {
    return this;
  }
}
