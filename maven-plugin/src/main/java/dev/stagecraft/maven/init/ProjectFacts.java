package dev.stagecraft.maven.init;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * What a POM's own text does not tell, as it may come from a parent, a profile or a dependency.
 *
 * @param versions the version of each dependency and plugin, by artifactId
 * @param managed the artifactIds whose version is under dependency management
 * @param compiler the settings that tests are compiled with; a list is given as its XML
 * @param processorsOnClasspath whether a dependency holds an annotation processor
 */
record ProjectFacts(
    Map<String, String> versions,
    Set<String> managed,
    Map<String, String> compiler,
    boolean processorsOnClasspath) {
  static final String COMPILER = "maven-compiler-plugin";
  static final String TEST_COMPILE = "default-testCompile";

  private static final String PROPERTY_PREFIX = "maven.compiler.";

  static ProjectFacts of(MavenProject project) {
    Map<String, String> versions = new HashMap<>();
    project.getArtifacts().forEach(each -> versions.put(each.getArtifactId(), each.getVersion()));
    project
        .getBuildPlugins()
        .forEach(each -> versions.put(each.getArtifactId(), each.getVersion()));
    return new ProjectFacts(
        versions,
        project.getManagedVersionMap().values().stream()
            .map(Artifact::getArtifactId)
            .collect(Collectors.toSet()),
        compilerSettings(project),
        project.getArtifacts().stream()
            .map(Artifact::getFile)
            .anyMatch(ProjectFacts::holdsProcessor));
  }

  private static Map<String, String> compilerSettings(MavenProject project) {
    Map<String, String> settings = new HashMap<>();
    for (String key : project.getProperties().stringPropertyNames()) {
      if (key.startsWith(PROPERTY_PREFIX)) {
        settings.put(
            key.substring(PROPERTY_PREFIX.length()), project.getProperties().getProperty(key));
      }
    }
    Plugin plugin = project.getPlugin("org.apache.maven.plugins:" + COMPILER);
    PluginExecution execution =
        plugin == null ? null : plugin.getExecutionsAsMap().get(TEST_COMPILE);
    if (execution != null && execution.getConfiguration() instanceof Xpp3Dom configuration) {
      for (Xpp3Dom setting : configuration.getChildren()) {
        settings.put(
            setting.getName(),
            Objects.requireNonNullElseGet(setting.getValue(), setting::toString));
      }
    }
    return settings;
  }

  private static boolean holdsProcessor(@Nullable File dependency) {
    if (dependency == null) {
      return false;
    }
    String registration = "META-INF/services/javax.annotation.processing.Processor";
    try (ZipFile jar = new ZipFile(dependency)) {
      return jar.getEntry(registration) != null;
    } catch (IOException e) {
      return new File(dependency, registration).exists(); // A folder, or no archive at all.
    }
  }

  /** Whether an artifact is there, in a version before {@code least}. */
  boolean isOlder(String artifactId, String least) {
    String version = versions.get(artifactId);
    return version != null && isOlderVersion(version, least);
  }

  static boolean isOlderVersion(String version, String least) {
    return new ComparableVersion(version).compareTo(new ComparableVersion(least)) < 0;
  }

  /** Returns the Java version that tests are compiled for, if one is set. */
  Optional<String> testRelease() {
    return Stream.of("testRelease", "release", "testSource", "source")
        .filter(compiler::containsKey)
        .map(compiler::get)
        .findFirst();
  }
}
