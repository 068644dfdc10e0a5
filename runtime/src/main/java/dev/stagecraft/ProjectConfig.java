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

  /**
   * With false, the project runs only when the setting {@code projects} names it, or as another's
   * dependency or teardown. On by default.
   */
  public ProjectConfig runByDefault(boolean run) {
    return set("runByDefault", run);
  }

  @Override
  ProjectConfig self() {
    return this;
  }
}
