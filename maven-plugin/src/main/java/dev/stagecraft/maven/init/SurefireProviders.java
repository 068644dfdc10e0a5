package dev.stagecraft.maven.init;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Keeps a project's TestNG and JUnit 4 tests running. From 2.22 to 3.5, Surefire and Failsafe
 * choose one provider by the dependencies, and prefer the JUnit Platform that Stagecraft brings.
 * They run all providers that the POM names.
 */
record SurefireProviders(PomDocument pom, ProjectFacts facts) {
  static final String SUREFIRE = "maven-surefire-plugin";
  static final String PLATFORM = "surefire-junit-platform";

  private static final List<String> PLUGINS = List.of(SUREFIRE, "maven-failsafe-plugin");
  private static final String GROUP = "org.apache.maven.surefire";

  void apply() {
    for (String name : PLUGINS) {
      facts
          .plugin(name)
          .ifPresent(
              plugin ->
                  displacedProvider(plugin, facts)
                      .ifPresent(provider -> nameBoth(plugin, provider)));
    }
  }

  /** The provider that runs the plugin's tests now, if the JUnit Platform would take its place. */
  static Optional<String> displacedProvider(Plugin plugin, ProjectFacts facts) {
    String name = plugin.getArtifactId();
    String platformSign =
        facts.isOlder(name, "3.0.0-M3") ? "junit-platform-engine" : "junit-platform-commons";
    if (facts.isOlder(name, "2.22")
        || !facts.isOlder(name, "3.6.0-M1")
        || namesProvider(plugin)
        || facts.has(platformSign)) {
      return Optional.empty();
    } else if (facts.has("testng")) {
      return Optional.of("surefire-testng");
    } else if (facts.has("junit") && !facts.isOlder("junit", "4")) {
      boolean needsJunit47 =
          !facts.isOlder("junit", "4.7")
              && Stream.of("parallel", "groups", "excludedGroups")
                  .anyMatch(parameter -> sets(plugin, parameter, facts));
      return Optional.of(needsJunit47 ? "surefire-junit47" : "surefire-junit4");
    }
    boolean testsWithoutFramework = facts.hasTests() && !facts.has(ProjectFacts.RUNTIME);
    return Optional.of("surefire-junit3")
        .filter(provider -> facts.has("junit") || testsWithoutFramework);
  }

  /** Before 3.0, they run JUnit 6's tests but count none, so that failed ones pass. */
  static boolean losesJunit6Results(ProjectFacts facts) {
    return PLUGINS.stream()
        .anyMatch(name -> facts.isOlder(name, "3.0.0") && !facts.isOlder(name, "2.22"));
  }

  static boolean namesProvider(Plugin plugin) {
    return plugin.getDependencies().stream()
        .anyMatch(
            dependency ->
                dependency
                    .getArtifactId()
                    .matches("surefire-(junit.*|testng)|junit-platform-surefire-provider"));
  }

  private static boolean sets(Plugin plugin, String parameter, ProjectFacts facts) {
    return facts.model().getProperties().containsKey(parameter)
        || plugin.getExecutions().stream()
            .anyMatch(
                execution ->
                    execution.getConfiguration() instanceof Xpp3Dom elements
                        && elements.getChild(parameter) != null);
  }

  /** A provider must have its plugin's version, so the version is written down beside them. */
  private void nameBoth(Plugin plugin, String provider) {
    XmlElement version = pom.versionOf(plugin.getArtifactId());
    if (version.text().isEmpty()) {
      version.setText(requireNonNull(plugin.getVersion()));
    }
    XmlElement dependencies = pom.plugin(plugin.getArtifactId()).child("dependencies");
    Stream.of(provider, PLATFORM)
        .forEach(
            each ->
                dependencies.add(
                    PomDocument.coordinates("dependency", GROUP, each, version.text())));
    pom.changed(
        "added %s and %s to %s, which would otherwise stop running your present tests; keep both at the plugin's version, and remove them from 3.6 on"
            .formatted(provider, PLATFORM, plugin.getArtifactId()));
  }
}
