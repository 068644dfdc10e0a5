package dev.stagecraft.maven;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.cli.CommandLineUtils;
import org.jspecify.annotations.Nullable;

/** A goal that runs one of the runtime's main classes on the project's test classpath. */
public abstract class ForkingMojo extends AbstractMojo {
  private static final Pattern LATE_PROPERTY = Pattern.compile("@\\{([^}]+)}");
  private static final String DEBUG_AGENT =
      "-agentlib:jdwp=transport=dt_socket,server=y,suspend=y,address=localhost:";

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

  /** Prepares a fork; closing it removes its private folder. */
  ForkedJvm newFork() throws MojoExecutionException, MojoFailureException {
    if (!hasRuntime()) {
      throw new MojoFailureException(
          "This project does not depend on dev.stagecraft:stagecraft-runtime. Add it with scope test, or run mvn playwright:init.");
    }
    Map<String, String> environment = new HashMap<>();
    environmentVariables.forEach(
        (name, value) -> environment.put(name, Objects.requireNonNullElse(value, "")));
    if (session.getRequest().isInteractiveMode()) {
      Terminal.columns()
          .ifPresent(columns -> environment.put("STAGECRAFT_TERMINAL", String.valueOf(columns)));
    }
    String java =
        jvm != null ? jvm : Path.of(System.getProperty("java.home"), "bin", "java").toString();
    try {
      return new ForkedJvm(
          java,
          jvmOptions(),
          classpath(),
          mavenProject.getBasedir().toPath(),
          environment,
          properties());
    } catch (IOException | DependencyResolutionRequiredException e) {
      throw new MojoExecutionException("Cannot prepare the forked JVM: " + e, e);
    }
  }

  /** Runs a main class of {@code dev.stagecraft.internal.fork}, and fails the build if it fails. */
  void fork(String mainClass, List<String> arguments)
      throws MojoExecutionException, MojoFailureException {
    try (ForkedJvm fork = newFork()) {
      int exitCode = fork.run(mainClass, arguments);
      if (exitCode != 0) {
        throw new MojoFailureException(
            fork.conclusion()
                .map(ForkedJvm.Conclusion::message)
                .orElse("The forked JVM ended with exit code " + exitCode + "."));
      }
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
    properties.put("stagecraft.testClasses", compiled().getBuild().getTestOutputDirectory());
    properties.put("stagecraft.buildDir", mavenProject.getBuild().getDirectory());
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
    properties.putAll(PomSettings.ofCommandLine(session.getUserProperties()));
    return properties;
  }

  private List<String> jvmOptions() throws MojoFailureException {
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
    List<String> options =
        new ArrayList<>(List.of("-XX:+IgnoreUnrecognizedVMOptions", "-XX:+ExitOnOutOfMemoryError"));
    options.addAll(
        JvmTuning.beside(
            line + System.getenv("JAVA_TOOL_OPTIONS") + System.getenv("JDK_JAVA_OPTIONS")));
    if (!debugJvm.equals("false")) {
      if (!debugJvm.matches("true|\\d{1,5}")) {
        throw new MojoFailureException(
            "debugJvm must be true, false or a port, but is \"" + debugJvm + "\".");
      }
      options.add(DEBUG_AGENT + (debugJvm.equals("true") ? "5005" : debugJvm));
    }
    try {
      options.addAll(List.of(CommandLineUtils.translateCommandline(line.replaceAll("\\s", " "))));
    } catch (Exception e) {
      throw new MojoFailureException("The argLine has a quote that is not closed.", e);
    }
    return options;
  }
}
