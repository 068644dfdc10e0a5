package dev.stagecraft.maven;

import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/**
 * Serves a page on loopback that lists the tests, runs and watches them, and shows their steps and
 * traces. It takes the settings of playwright:test.
 */
@Mojo(name = "ui", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
@Execute(phase = LifecyclePhase.PROCESS_TEST_CLASSES)
public class UiMojo extends WatchingMojo {
  /** The port; 0 takes a free one. By default 9324, or a free one if that is taken. */
  @Parameter(property = "playwright.port")
  private @Nullable Integer port;

  /** Whether to open the page in your browser. It is never opened without a terminal. */
  @Parameter(property = "playwright.open", defaultValue = "true")
  private boolean open;

  /** Called by Maven. */
  @Inject
  public UiMojo(RepositorySystem repositories) {
    super(repositories);
  }

  @Override
  void run() {
    if (!isOtherModule()) {
      supervisor().ui(describeProject(), Optional.ofNullable(port).map(String::valueOf), open);
    }
  }
}
