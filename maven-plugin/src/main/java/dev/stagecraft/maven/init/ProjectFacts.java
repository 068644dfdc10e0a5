package dev.stagecraft.maven.init;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.artifact.Artifact;

/**
 * What a POM's own text does not tell, as it may come from a parent, a profile or a dependency.
 *
 * @param model the effective POM
 * @param versions the version of each dependency and plugin, by artifactId, without those that only
 *     Stagecraft brings
 * @param processorsOnClasspath whether a dependency holds an annotation processor
 * @param hasTests whether there are sources that Surefire would take for tests by their names
 */
record ProjectFacts(
    Model model, Map<String, String> versions, boolean processorsOnClasspath, boolean hasTests) {
  static final String RUNTIME = "stagecraft-runtime";
  static final String COMPILER = "maven-compiler-plugin";
  static final String TEST_COMPILE = "default-testCompile";

  static ProjectFacts of(Model model, List<Artifact> dependencies, boolean hasTests) {
    Map<String, String> versions = new HashMap<>();
    model.getDependencies().forEach(each -> versions.put(each.getArtifactId(), each.getVersion()));
    dependencies.forEach(each -> versions.put(each.getArtifactId(), each.getVersion()));
    model
        .getBuild()
        .getPlugins()
        .forEach(each -> versions.put(each.getArtifactId(), each.getVersion()));
    return new ProjectFacts(
        model,
        versions,
        dependencies.stream().map(Artifact::getFile).anyMatch(ProjectFacts::holdsProcessor),
        hasTests);
  }

  private static boolean holdsProcessor(File dependency) {
    String registration = "META-INF/services/javax.annotation.processing.Processor";
    try (ZipFile jar = new ZipFile(dependency)) {
      return jar.getEntry(registration) != null;
    } catch (IOException e) {
      return new File(dependency, registration).exists(); // A folder, or no archive at all.
    }
  }

  /** Whether the project's tests are TestNG's, and none is Jupiter's. */
  boolean usesTestNg() {
    return has("testng") && !has("junit-jupiter-api");
  }

  boolean has(String artifactId) {
    return versions.containsKey(artifactId);
  }

  /** Whether an artifact is there, in a version before {@code least}. */
  boolean isOlder(String artifactId, String least) {
    String version = versions.get(artifactId);
    return version != null && isOlderVersion(version, least);
  }

  static boolean isOlderVersion(String version, String least) {
    return new ComparableVersion(version).compareTo(new ComparableVersion(least)) < 0;
  }

  List<Dependency> managed() {
    return model.getDependencyManagement() == null
        ? List.of()
        : model.getDependencyManagement().getDependencies();
  }

  Optional<Plugin> plugin(String artifactId) {
    return model.getBuild().getPlugins().stream()
        .filter(plugin -> plugin.getArtifactId().equals(artifactId))
        .findFirst();
  }

  /** A setting that tests are compiled with; a list is given as its XML. */
  Optional<String> compilerSetting(String name) {
    return compilerElement(name)
        .map(element -> element.getValue() != null ? element.getValue() : element.toString())
        .or(() -> Optional.ofNullable(model.getProperties().getProperty("maven.compiler." + name)));
  }

  /** The text of a compiler setting, or the texts of its items. */
  List<String> compilerValues(String name) {
    return compilerElement(name).stream()
        .flatMap(element -> Stream.concat(Stream.of(element), Stream.of(element.getChildren())))
        .flatMap(element -> Stream.ofNullable(element.getValue()))
        .filter(value -> !value.isBlank())
        .toList();
  }

  private Optional<Xpp3Dom> compilerElement(String name) {
    return plugin(COMPILER)
        .map(plugin -> plugin.getExecutionsAsMap().get(TEST_COMPILE))
        .map(execution -> (Xpp3Dom) execution.getConfiguration())
        .map(configuration -> configuration.getChild(name));
  }
}
