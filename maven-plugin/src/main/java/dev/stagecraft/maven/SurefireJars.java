package dev.stagecraft.maven;

import dev.stagecraft.internal.supervisor.GoalException;
import java.util.List;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/**
 * Downloads the dependencies of Surefire that its argLine names. Allure's guide gets its agent into
 * the local repository that way, which Maven does only when Surefire runs.
 */
final class SurefireJars {
  private SurefireJars() {}

  /** Fetches those of the named plugin that the JVM's {@code options} mention. */
  static void fetch(
      MavenProject project,
      String pluginName,
      List<String> options,
      RepositorySystem repositories,
      RepositorySystemSession session) {
    Plugin plugin = project.getPlugin("org.apache.maven.plugins:" + pluginName);
    for (Dependency dependency :
        plugin == null ? List.<Dependency>of() : plugin.getDependencies()) {
      Artifact jar =
          RepositoryUtils.toDependency(dependency, session.getArtifactTypeRegistry()).getArtifact();
      String fileName = jar.getArtifactId() + "-" + jar.getVersion();
      if (options.stream().anyMatch(option -> option.contains(fileName))) {
        try {
          repositories.resolveArtifact(
              session, new ArtifactRequest(jar, project.getRemotePluginRepositories(), null));
        } catch (ArtifactResolutionException e) {
          throw new GoalException(
              "Cannot get %s, which the argLine of %s names: %s"
                  .formatted(jar, pluginName, e.getMessage()),
              e);
        }
      }
    }
  }
}
