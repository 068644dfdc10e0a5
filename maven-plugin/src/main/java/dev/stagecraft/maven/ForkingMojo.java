package dev.stagecraft.maven;

import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.supervisor.Flags;
import dev.stagecraft.internal.supervisor.GoalException;
import dev.stagecraft.internal.supervisor.JvmSpec;
import dev.stagecraft.internal.supervisor.Supervisor;
import java.io.File;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** A goal that gathers the project's settings and test classpath for the runtime's supervisor. */
public abstract class ForkingMojo extends AbstractMojo {
  private static final Pattern LATE_PROPERTY = Pattern.compile("@\\{([^}]+)}");

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject mavenProject;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  /**
   * Options for the forked JVM, as for Surefire. {@code @{name}} stands for a property that another
   * plugin sets during the build, as JaCoCo does {@code argLine}.
   */
  @Parameter(property = "playwright.argLine", defaultValue = "@{argLine}")
  private String argLine;

  /** The {@code java} executable to fork; by default the one that runs Maven. */
  @Parameter(property = "playwright.jvm")
  private @Nullable String jvm;

  /**
   * Makes the forked JVM wait for a debugger on loopback, with timeouts off: {@code true} for port
   * 5005, or a port.
   */
  @Parameter(property = "playwright.debugJvm", defaultValue = "false")
  private String debugJvm;

  /** Further environment variables for the forked JVM, its browsers and its web servers. */
  @Parameter private Map<String, String> environmentVariables = Map.of();

  /** Further system properties for the forked JVM. It gets those of the command line anyway. */
  @Parameter private Map<String, String> systemPropertyVariables = Map.of();

  @Override
  public final void execute() throws MojoFailureException {
    try {
      run();
    } catch (GoalException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }

  abstract void run();

  /** Whether the project depends on Stagecraft, as not every module of a build does. */
  boolean hasRuntime() {
    return mavenProject.getArtifacts().stream()
        .anyMatch(
            artifact ->
                artifact.getGroupId().equals("dev.stagecraft")
                    && artifact.getArtifactId().equals("stagecraft-runtime"));
  }

  /** Whether this is a module without Stagecraft, which a goal passes over in a larger build. */
  boolean isOtherModule() {
    return !hasRuntime() && session.getProjects().size() > 1;
  }

  Supervisor supervisor() {
    if (!hasRuntime()) {
      throw new GoalException(
          "This project does not depend on dev.stagecraft:stagecraft-runtime. Add it with scope test, or run mvn playwright:init.");
    }
    Map<String, String> environment = new HashMap<>();
    environmentVariables.forEach(
        (name, value) -> environment.put(name, Objects.requireNonNullElse(value, "")));
    try {
      return new Supervisor(
          new JvmSpec(
              jvm != null ? jvm : JvmSpec.ownJava(),
              jvmOptions(),
              debugJvm,
              classpath(),
              mavenProject.getBasedir().toPath(),
              environment,
              properties(),
              session.getRequest().isInteractiveMode()),
          System.out);
    } catch (DependencyResolutionRequiredException e) {
      throw new GoalException("Cannot find the test classpath: " + e, e);
    }
  }

  List<String> classpath() throws DependencyResolutionRequiredException {
    return compiled().getTestClasspathElements();
  }

  /** The project as the life cycle that this goal ran first has left it. */
  MavenProject compiled() {
    return mavenProject.getExecutionProject();
  }

  /** In rising order: what Maven knows of the project, the POM, the command line. */
  private Map<String, String> properties() {
    Map<String, String> properties = new LinkedHashMap<>();
    String baseDir = mavenProject.getBasedir().getAbsolutePath();
    properties.put("basedir", baseDir);
    properties.put(JvmSpec.TEST_CLASSES, compiled().getBuild().getTestOutputDirectory());
    properties.put(Configuration.BUILD_DIR, mavenProject.getBuild().getDirectory());
    properties.put("playwright.baseDir", baseDir);
    properties.put(
        "playwright.sourceRoots",
        Stream.concat(
                compiled().getTestCompileSourceRoots().stream(),
                compiled().getCompileSourceRoots().stream())
            .collect(joining(File.pathSeparator)));
    systemPropertyVariables.forEach(
        (name, value) -> properties.put(name, Objects.requireNonNullElse(value, "")));
    properties.putAll(PomSettings.of(mavenProject, execution));
    Flags.addTo(properties, Flags.of(session.getUserProperties()));
    return properties;
  }

  private List<String> jvmOptions() {
    String line =
        LATE_PROPERTY
            .matcher(Objects.requireNonNullElse(argLine, ""))
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(
                        session
                            .getUserProperties()
                            .getProperty(
                                match.group(1),
                                compiled().getProperties().getProperty(match.group(1), ""))));
    return Flags.words("argLine", line);
  }
}
