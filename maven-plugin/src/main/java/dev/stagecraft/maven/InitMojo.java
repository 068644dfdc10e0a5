package dev.stagecraft.maven;

import dev.stagecraft.maven.init.Scaffold;
import java.nio.file.Path;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;

/**
 * Takes an empty folder or an existing Maven project to a first passing test. It adds to the POM
 * what is missing, keeping its layout and its other annotation processors, and overwrites no file.
 */
@Mojo(
    name = "init",
    requiresProject = false,
    aggregator = true,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public class InitMojo extends AbstractMojo {
  /**
   * The groupId of a new project, and the start of the first test's package. An existing project
   * keeps its own.
   */
  @Parameter(property = "groupId", defaultValue = "com.example")
  private String groupId;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  @Parameter(defaultValue = "${plugin.version}", readonly = true, required = true)
  private String version;

  @Override
  public void execute() throws MojoFailureException {
    Scaffold scaffold = new Scaffold(version, getLog()::info);
    MavenProject project = session.getCurrentProject();
    if (project.getFile() == null) {
      scaffold.create(Path.of(session.getExecutionRootDirectory()), groupId);
    } else {
      scaffold.extend(project);
    }
    getLog().info("Now run: mvn playwright:test");
  }
}
