package dev.stagecraft.maven;

import java.io.File;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Compiles the tests, prints their fixture graph and writes it as a Markdown catalogue: each
 * fixture and option with its type, scope, Javadoc, overrides and users. It runs no fixture.
 */
@Mojo(name = "fixtures", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
@Execute(phase = LifecyclePhase.PROCESS_TEST_CLASSES)
public class FixturesMojo extends ForkingMojo {
  /** The Markdown file to write. */
  @Parameter(
      property = "playwright.catalogueFile",
      defaultValue = "${project.build.directory}/playwright-fixtures.md")
  private File catalogueFile;

  @Override
  void run() {
    if (!isOtherModule()) {
      supervisor()
          .fixtures(catalogueFile.getAbsolutePath(), compiled().getBuild().getOutputDirectory());
    }
  }
}
