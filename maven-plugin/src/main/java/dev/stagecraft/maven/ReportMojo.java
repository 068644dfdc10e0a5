package dev.stagecraft.maven;

import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/**
 * Serves the HTML report on loopback until it is interrupted. Traces open in Playwright's own trace
 * viewer. -Dplaywright.reportDir names another report folder.
 */
@Mojo(name = "report", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
public class ReportMojo extends ForkingMojo {
  /** The port; 0 takes a free one. By default 9323, or a free one if that is taken. */
  @Parameter(property = "playwright.port")
  private @Nullable Integer port;

  /** Whether to open the report in your browser. It is never opened without a terminal. */
  @Parameter(property = "playwright.open", defaultValue = "true")
  private boolean open;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (port != null && (port < 0 || port > 65_535)) {
      throw new MojoFailureException("The port must be from 0 to 65535, but is " + port + ".");
    }
    if (isOtherModule()) {
      return;
    }
    boolean opens =
        open && session.getRequest().isInteractiveMode() && Terminal.columns().isPresent();
    try (ForkedJvm fork = newFork()) {
      int exitCode =
          fork.run(
              "ReportMain",
              List.of(String.valueOf(port == null ? -1 : port), String.valueOf(opens)));
      Optional<ForkedJvm.Conclusion> failure = fork.conclusion();
      if (failure.isPresent()) {
        throw new MojoFailureException(failure.get().message());
      }
      // Ctrl+C is the way to end this goal, and reaches the fork before Maven knows of it.
      if (exitCode == 1) {
        throw new MojoExecutionException(
            "The report's server did not start. Its output above may show why.");
      }
    }
  }
}
