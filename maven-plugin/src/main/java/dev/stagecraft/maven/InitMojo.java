package dev.stagecraft.maven;

import dev.stagecraft.maven.init.DependencyLookup;
import dev.stagecraft.maven.init.Scaffold;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;

/**
 * Takes an empty folder or an existing Maven project to a first passing test. It adds to the POM
 * what is missing, keeping its layout, its other annotation processors and the tests that it runs,
 * and overwrites no file. In a build of several modules, choose one with -pl.
 */
@Mojo(name = "init", requiresProject = false, aggregator = true, threadSafe = true)
public class InitMojo extends AbstractMojo {
  /**
   * The groupId of a new project, and the start of the first test's package. An existing project
   * keeps its own.
   */
  @Parameter(property = "groupId", defaultValue = "com.example")
  private String groupId;

  /** Whether to raise versions of JUnit and Playwright that are too old, rather than to stop. */
  @Parameter(property = "playwright.upgrade", defaultValue = "false")
  private boolean upgrade;

  /** Whether to write the sample test. */
  @Parameter(property = "playwright.sample", defaultValue = "true")
  private boolean sample;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  @Parameter(defaultValue = "${plugin.version}", readonly = true, required = true)
  private String version;

  @Inject private ProjectDependenciesResolver resolver;

  @Override
  public void execute() throws MojoFailureException {
    Scaffold scaffold = new Scaffold(version, upgrade, sample, getLog()::info);
    List<MavenProject> modules = List.of();
    boolean testNg = false;
    if (session.getCurrentProject().getFile() == null) {
      scaffold.create(Path.of(session.getExecutionRootDirectory()), groupId);
    } else {
      modules = chosenModules();
      for (MavenProject module : modules) {
        testNg |= scaffold.extend(module, new DependencyLookup(session, resolver));
      }
    }
    getLog()
        .info(
            (sample ? "Now run: " : "Write a test with @Fixtures, then run: ")
                + command(modules, testNg));
  }

  private String command(List<MavenProject> modules, boolean testNg) {
    // Only Surefire runs TestNG, and a testng.xml would not list the sample.
    String surefire = sample ? "mvn test -Dtest=GreetingTest" : "mvn test";
    if (modules.stream().allMatch(MavenProject::isExecutionRoot)) {
      return testNg ? surefire : "mvn playwright:test";
    }
    // The prefix "playwright:" is unknown in the other modules, which -am adds.
    return (testNg
            ? surefire + " -Dsurefire.failIfNoSpecifiedTests=false"
            : "mvn dev.stagecraft:playwright-maven-plugin:" + version + ":test")
        + modules.stream()
            .map(module -> ":" + module.getArtifactId())
            .collect(Collectors.joining(",", " -am -pl ", ""));
  }

  /** Those that -pl names, without the ones that -am or -amd add. */
  private List<MavenProject> chosenModules() {
    List<String> selectors = session.getRequest().getSelectedProjects();
    List<MavenProject> named =
        session.getProjects().stream()
            .filter(module -> selectors.stream().anyMatch(selector -> selects(selector, module)))
            .toList();
    return named.isEmpty() ? List.of(session.getCurrentProject()) : named;
  }

  private boolean selects(String selector, MavenProject module) {
    if (selector.contains(":")) {
      String id = ":" + module.getArtifactId();
      return selector.equals(id) || selector.equals(module.getGroupId() + id);
    }
    Path path = Path.of(session.getExecutionRootDirectory()).resolve(selector).normalize();
    Path pom = module.getFile().toPath().normalize();
    return path.equals(pom) || path.equals(pom.getParent());
  }
}
