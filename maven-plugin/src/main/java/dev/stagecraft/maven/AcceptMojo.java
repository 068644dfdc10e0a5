package dev.stagecraft.maven;

import java.util.Optional;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/**
 * Copies the actual values of a report's failed snapshots into the baselines, without running a
 * test. -Dtest and -Dplaywright.projects choose among them.
 */
@Mojo(name = "accept", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
@Execute(phase = LifecyclePhase.PROCESS_TEST_CLASSES)
public class AcceptMojo extends ForkingMojo {
  /** A report's folder, or a zip of it. By default the last run's report. */
  @Parameter(property = "playwright.from")
  private @Nullable String from;

  /** Whether only to list the baselines that would be written. */
  @Parameter(property = "playwright.dryRun", defaultValue = "false")
  private boolean dryRun;

  @Override
  void run() {
    if (!isOtherModule()) {
      supervisor().accept(Optional.ofNullable(from), dryRun);
    }
  }
}
