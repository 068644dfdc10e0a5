package dev.stagecraft.maven;

import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.eclipse.aether.RepositorySystem;

/**
 * Runs the selected tests, then recompiles on each save and reruns those that the change affects,
 * keeping the JVM, the browsers and the web servers. It takes the settings of playwright:test.
 */
@Mojo(name = "watch", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
@Execute(phase = LifecyclePhase.PROCESS_TEST_CLASSES)
public class WatchMojo extends WatchingMojo {

  /** Whether to run the selected tests when the watch begins, which also starts the browser. */
  @Parameter(property = "playwright.runAtStart", defaultValue = "true")
  private boolean runAtStart;

  /** Called by Maven. */
  @Inject
  public WatchMojo(RepositorySystem repositories) {
    super(repositories);
  }

  @Override
  void run() {
    if (!isOtherModule()) {
      supervisor().watch(describeProject(), runAtStart);
    }
  }
}
