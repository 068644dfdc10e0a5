package dev.stagecraft.maven;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.PropertySource;
import dev.stagecraft.internal.supervisor.Flags;
import dev.stagecraft.internal.supervisor.GoalException;
import dev.stagecraft.internal.supervisor.JvmSpec;
import dev.stagecraft.internal.supervisor.Supervisor;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Build;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.component.configurator.BasicComponentConfigurator;
import org.codehaus.plexus.component.configurator.ComponentConfigurationException;
import org.codehaus.plexus.configuration.xml.XmlPlexusConfiguration;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.SessionData;
import org.jspecify.annotations.Nullable;

/** A goal that gathers the project's settings and test classpath for the runtime's supervisor. */
@SuppressWarnings("UnusedVariable") // JvmParameters reads those that Surefire has too.
public abstract class ForkingMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject mavenProject;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  @Inject private ToolchainManager toolchains;
  @Inject private RepositorySystem repositorySystem;

  /**
   * Whether to take argLine, system properties, environment variables, working directory, further
   * classpath elements and jvm from Surefire's configuration, or from Failsafe's if only that has
   * any. This goal's own parameters win.
   */
  @Parameter(property = "playwright.inheritSurefire", defaultValue = "true")
  private boolean inheritSurefire;

  /** Options for the test JVM. By default Surefire's argLine, or else the property argLine. */
  @Parameter(property = "playwright.argLine")
  private @Nullable String argLine;

  /** The java executable. By default Surefire's, else that of the JDK toolchain, else Maven's. */
  @Parameter(property = "playwright.jvm")
  private @Nullable String jvm;

  /**
   * Makes the test JVM wait for a debugger on loopback, with timeouts off: true for port 5005, or a
   * port.
   */
  @Parameter(property = "playwright.debugJvm", defaultValue = "false")
  private String debugJvm;

  /** Further environment variables for the test JVM, its browsers and its web servers. */
  @Parameter private @Nullable Map<String, String> environmentVariables;

  /** Further system properties for the test JVM. It gets those of the command line anyway. */
  @Parameter private @Nullable Map<String, String> systemPropertyVariables;

  /** A properties file of further system properties. */
  @Parameter(property = "playwright.systemPropertiesFile")
  private @Nullable String systemPropertiesFile;

  /** The working directory of the tests. By default Surefire's, else the project's folder. */
  @Parameter(property = "playwright.workingDirectory")
  private @Nullable String workingDirectory;

  /** Further folders and jars for the test classpath. */
  @Parameter(property = "playwright.additionalClasspathElements")
  private @Nullable List<String> additionalClasspathElements;

  @Override
  public final void execute() throws MojoFailureException {
    try {
      if (execution.getMojoDescriptor().getExecutePhase() != null) {
        configureAgain();
      }
      run();
    } catch (GoalException | UncheckedIOException | ComponentConfigurationException e) {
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
    TestJvmSettings settings = jvmSettings();
    SurefireJars.fetch(
        mavenProject,
        settings.inherited().plugin(),
        settings.options(),
        repositorySystem,
        session.getRepositorySession());
    Map<String, String> environment = settings.environment();
    Optional<String> java = settings.java().or(() -> toolchainJava(settings, environment));
    return new Supervisor(
        new JvmSpec(
            java.orElseGet(JvmSpec::ownJava),
            settings.options(),
            debugJvm,
            Stream.concat(classpath().stream(), settings.additionalClasspath().stream()).toList(),
            settings.workingFolder(),
            environment,
            properties(settings),
            session.getRequest().isInteractiveMode()),
        System.out);
  }

  List<String> classpath() {
    try {
      // The compiled project has only the dependencies that its last goal asked for.
      Build build = compiled().getBuild();
      return Stream.concat(
              Stream.of(build.getTestOutputDirectory(), build.getOutputDirectory()),
              mavenProject.getTestClasspathElements().stream())
          .distinct()
          .toList();
    } catch (DependencyResolutionRequiredException e) {
      throw new GoalException("Cannot find the test classpath: " + e, e);
    }
  }

  /** The project as the life cycle that this goal ran first has left it. */
  MavenProject compiled() {
    return mavenProject.getExecutionProject();
  }

  /** The settings on the command line, over those in MAVEN_OPTS and .mvn/jvm.config. */
  Map<String, String> flags() {
    Map<String, String> flags = Flags.settingsAmong(session.getSystemProperties());
    flags.putAll(Flags.of(session.getUserProperties()));
    return flags;
  }

  Map<String, String> pomSettings() {
    return PomSettings.of(compiled(), execution, lateProperties());
  }

  /**
   * Returns the value that all modules of the build share under a key, which is at first {@code
   * initial}.
   */
  @SuppressWarnings("unchecked") // Each key is used with one type.
  <T> T sharedByModules(String key, T initial) {
    SessionData data = session.getRepositorySession().getData();
    data.set("dev.stagecraft." + key, null, initial);
    return (T) requireNonNull(data.get("dev.stagecraft." + key));
  }

  MavenSession sessionOf(MavenProject project) {
    MavenSession copy = session.clone();
    copy.setCurrentProject(project);
    return copy;
  }

  private LateProperties lateProperties() {
    return new LateProperties(
        new PluginParameterExpressionEvaluator(sessionOf(compiled()), execution));
  }

  /** Maven has set the parameters without the properties of the life cycle that ran first. */
  private void configureAgain() throws ComponentConfigurationException {
    Xpp3Dom editable = new Xpp3Dom("configuration");
    for (Xpp3Dom element : execution.getConfiguration().getChildren()) {
      if (requireNonNull(execution.getMojoDescriptor().getParameterMap().get(element.getName()))
          .isEditable()) {
        editable.addChild(new Xpp3Dom(element));
      }
    }
    new BasicComponentConfigurator()
        .configureComponent(
            this,
            new XmlPlexusConfiguration(editable),
            lateProperties().evaluator(),
            execution.getMojoDescriptor().getRealm());
  }

  private TestJvmSettings jvmSettings() {
    LateProperties late = lateProperties();
    JvmParameters inherited =
        inheritSurefire ? JvmParameters.inheritedIn(mavenProject, late) : JvmParameters.none(late);
    boolean runsTests = this instanceof SettingsMojo;
    TestJvmSettings settings =
        new TestJvmSettings(
            new JvmParameters("", execution.getConfiguration(), late),
            // An agent may come from a plugin that has not run before these goals.
            runsTests ? inherited : inherited.without("argLine", "workingDirectory"),
            mavenProject.getBasedir().toPath(),
            getLog()::warn);
    if (runsTests && !settings.takenOver().isEmpty()) {
      getLog()
          .info(
              "Using %s of %s (-Dplaywright.inheritSurefire=false turns this off)."
                  .formatted(String.join(", ", settings.takenOver()), inherited.plugin()));
    }
    return settings;
  }

  /** Finds the toolchain's executable and, as Surefire does, makes its JDK the JAVA_HOME. */
  private Optional<String> toolchainJava(
      TestJvmSettings settings, Map<String, String> environment) {
    Map<String, String> wanted = settings.inherited().map("jdkToolchain");
    Optional<String> java =
        (wanted.isEmpty()
                ? Optional.ofNullable(toolchains.getToolchainFromBuildContext("jdk", session))
                : toolchains.getToolchains(session, "jdk", wanted).stream().findFirst())
            .map(toolchain -> toolchain.findTool("java"));
    if (java.isEmpty() && !wanted.isEmpty()) {
      throw new GoalException(
          "No JDK in toolchains.xml matches Surefire's jdkToolchain " + wanted + ".");
    }
    java.map(file -> Path.of(file).resolveSibling("..").normalize().toString())
        .ifPresent(home -> environment.putIfAbsent("JAVA_HOME", home));
    return java;
  }

  /** In rising order: what Maven knows of the project, Surefire, the POM, the command line. */
  private Map<String, String> properties(TestJvmSettings settings) {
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
    Map<String, String> inherited = settings.inheritedSystemProperties();
    properties.putAll(inherited);
    properties.put(PropertySource.INHERITED, String.join("\n", inherited.keySet()));
    properties.putAll(settings.ownSystemProperties());
    properties.putAll(pomSettings());
    Map<String, String> flags = flags();
    LateProperties late = lateProperties();
    flags.replaceAll(
        (name, value) -> name.startsWith(PropertySource.PREFIX) ? late.resolve(value) : value);
    Flags.addTo(properties, flags);
    return properties;
  }
}
