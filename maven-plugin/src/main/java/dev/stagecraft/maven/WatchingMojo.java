package dev.stagecraft.maven;

import dev.stagecraft.internal.supervisor.GoalException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.Build;
import org.apache.maven.model.Resource;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;

/** A goal whose JVM compiles the project itself, and so is told how Maven does that. */
public abstract class WatchingMojo extends SettingsMojo {
  private final RepositorySystem repositories;

  WatchingMojo(RepositorySystem repositories) {
    this.repositories = repositories;
  }

  /** The fork loads the project's own classes anew for each run. */
  @Override
  List<String> classpath() {
    Build build = compiled().getBuild();
    return super.classpath().stream()
        .filter(
            entry ->
                !entry.equals(build.getOutputDirectory())
                    && !entry.equals(build.getTestOutputDirectory()))
        .toList();
  }

  List<String> describeProject() {
    Build build = compiled().getBuild();
    CompilerSettings main = new CompilerSettings(mavenProject, session.getUserProperties(), false);
    CompilerSettings tests = new CompilerSettings(mavenProject, session.getUserProperties(), true);
    Map<String, List<String>> pairs = new LinkedHashMap<>();
    pairs.put("main.source", handWritten(compiled().getCompileSourceRoots()));
    pairs.put("main.resource", handWritten(copiedAsTheyAre(build.getResources())));
    pairs.put("main.built", List.of(build.getOutputDirectory()));
    pairs.put("main.option", main.options());
    pairs.put("main.processor", processorPath(main));
    pairs.put("test.source", handWritten(compiled().getTestCompileSourceRoots()));
    pairs.put("test.resource", handWritten(copiedAsTheyAre(build.getTestResources())));
    pairs.put("test.built", List.of(build.getTestOutputDirectory()));
    pairs.put("test.option", tests.options());
    pairs.put("test.processor", processorPath(tests));
    return pairs.entrySet().stream()
        .flatMap(pair -> pair.getValue().stream().map(value -> pair.getKey() + "=" + value))
        .toList();
  }

  private List<String> handWritten(List<String> folders) {
    Path project = mavenProject.getBasedir().toPath();
    Path generated = project.resolve(compiled().getBuild().getDirectory());
    return folders.stream()
        .map(project::resolve)
        .filter(folder -> !folder.startsWith(generated))
        .map(Path::toString)
        .distinct()
        .toList();
  }

  /** The others take Maven to select, filter or move them. */
  private static List<String> copiedAsTheyAre(List<Resource> resources) {
    return resources.stream()
        .filter(
            resource ->
                !resource.isFiltering()
                    && resource.getTargetPath() == null
                    && resource.getIncludes().isEmpty()
                    && resource.getExcludes().isEmpty())
        .map(Resource::getDirectory)
        .toList();
  }

  private List<String> processorPath(CompilerSettings compiler) {
    List<Dependency> processors =
        compiler.processors().stream()
            .map(artifact -> new Dependency(artifact, "runtime"))
            .toList();
    CollectRequest request =
        new CollectRequest(processors, List.of(), mavenProject.getRemoteProjectRepositories());
    try {
      return repositories
          .resolveDependencies(session.getRepositorySession(), new DependencyRequest(request, null))
          .getArtifactResults()
          .stream()
          .map(result -> result.getArtifact().getFile().toString())
          .toList();
    } catch (DependencyResolutionException e) {
      throw new GoalException(
          "Cannot resolve the compiler's annotationProcessorPaths: " + e.getMessage(), e);
    }
  }
}
