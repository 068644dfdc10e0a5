package dev.stagecraft.maven;

import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Downloads Playwright's builds of just the browsers that the configuration and the tests use, and
 * its ffmpeg if they record video. -Dplaywright.projects narrows it to some projects. It installs
 * no system package.
 */
@Mojo(name = "install", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
@Execute(phase = LifecyclePhase.PROCESS_TEST_CLASSES)
public class InstallMojo extends ForkingMojo {
  /** Whether only to name what would be downloaded. */
  @Parameter(property = "playwright.dryRun", defaultValue = "false")
  private boolean dryRun;

  @Override
  void run() {
    if (!isOtherModule()) {
      supervisor().install(dryRun);
    }
  }
}
