package dev.stagecraft.maven.init;

import java.io.File;
import java.util.List;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.jspecify.annotations.Nullable;

/** Resolves dependencies, also on modules of the build that are neither selected nor built. */
public final class DependencyLookup implements WorkspaceReader {
  private final MavenSession session;
  private final ProjectDependenciesResolver resolver;
  private final WorkspaceRepository repository = new WorkspaceRepository("modules");

  /** Takes the build whose modules count. */
  public DependencyLookup(MavenSession session, ProjectDependenciesResolver resolver) {
    this.session = session;
    this.resolver = resolver;
  }

  /** Leaves out Stagecraft's runtime, to show which test frameworks are the project's own. */
  List<Artifact> dependenciesOf(MavenProject project) throws MojoFailureException {
    MavenProject without = project.clone();
    without
        .getDependencies()
        .removeIf(dependency -> dependency.getArtifactId().equals(ProjectFacts.RUNTIME));
    DefaultRepositorySystemSession withModules =
        new DefaultRepositorySystemSession(session.getRepositorySession());
    withModules.setWorkspaceReader(this);
    try {
      return resolver
          .resolve(new DefaultDependencyResolutionRequest(without, withModules))
          .getResolvedDependencies()
          .stream()
          .map(Dependency::getArtifact)
          .toList();
    } catch (DependencyResolutionException e) {
      throw new MojoFailureException(
          "%s%nNothing was changed. If that is another module, run the goal from the root with -pl :%s."
              .formatted(e.getMessage(), project.getArtifactId()),
          e);
    }
  }

  @Override
  public WorkspaceRepository getRepository() {
    return repository;
  }

  /**
   * Only the registration of a processor is looked for in a module, and its resources show that.
   */
  @Override
  public @Nullable File findArtifact(Artifact artifact) {
    MavenProject module =
        moduleOf(artifact)
            .filter(found -> found.getVersion().equals(artifact.getBaseVersion()))
            .orElse(null);
    if (module == null || artifact.getExtension().equals("pom")) {
      return module == null ? null : module.getFile();
    }
    File classes = new File(module.getBuild().getOutputDirectory());
    return classes.exists() ? classes : new File(module.getBasedir(), "src/main/resources");
  }

  @Override
  public List<String> findVersions(Artifact artifact) {
    return moduleOf(artifact).map(MavenProject::getVersion).stream().toList();
  }

  private Optional<MavenProject> moduleOf(Artifact artifact) {
    return session.getAllProjects().stream()
        .filter(module -> module.getGroupId().equals(artifact.getGroupId()))
        .filter(module -> module.getArtifactId().equals(artifact.getArtifactId()))
        .findFirst();
  }
}
