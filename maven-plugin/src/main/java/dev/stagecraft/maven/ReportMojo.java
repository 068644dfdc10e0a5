package dev.stagecraft.maven;

import java.util.Optional;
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
  void run() {
    if (!isOtherModule()) {
      supervisor().report(Optional.ofNullable(port).map(String::valueOf), open);
    }
  }
}
