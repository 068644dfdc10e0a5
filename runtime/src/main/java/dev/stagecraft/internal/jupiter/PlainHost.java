package dev.stagecraft.internal.jupiter;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptPlan;
import dev.stagecraft.internal.attempt.TestIdentity;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.PropertySource;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.fixtures.RunScope;
import dev.stagecraft.internal.reflect.ClassFiles;
import dev.stagecraft.internal.selection.ProjectFilter;
import dev.stagecraft.internal.selection.Projects;
import dev.stagecraft.internal.server.WebServers;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.internal.text.Log;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Hosts tests that an IDE or Surefire runs: each in one project, with no retries of ours. */
final class PlainHost implements Host, StoredResource {
  private final Queue<Throwable> errors = new ConcurrentLinkedQueue<>();
  private final Map<String, Integer> failures = new ConcurrentHashMap<>();
  private final WebServers webServers;
  private final Map<Settings, ProjectFilter> projects = new LinkedHashMap<>();
  private final RunScope runScope;

  private PlainHost(Class<?> firstClass) {
    Optional<Path> testRoot = ClassFiles.rootOf(firstClass);
    ClassLoader loader = firstClass.getClassLoader();
    Configuration configuration = Configuration.load(testRoot, loader, PropertySource.system());
    this.webServers = new WebServers(configuration);
    new Projects(configuration)
        .selected()
        .forEach(project -> projects.put(project, new ProjectFilter(project)));
    OptionCheck.check(
        configuration.projects(),
        () ->
            testRoot
                .map(root -> TestClasses.find(root, loader, name -> true))
                .orElse(List.of(firstClass)));
    this.runScope = new RunScope(configuration.run(), 0, (failure, during) -> errors.add(failure));
    webServers.start();
  }

  /** Returns the runner's host if it is running, else the one for the launcher's session. */
  static Host of(ExtensionContext context) {
    Host runner = RUNNER.get();
    return runner != null
        ? runner
        : StoredResource.in(
            widestStore(context),
            PlainHost.class,
            () -> new PlainHost(context.getRequiredTestClass()));
  }

  @Override
  public RunScope runScope() {
    return runScope;
  }

  @Override
  public AttemptPlan plan(TestIdentity test) {
    Settings project =
        projects.entrySet().stream()
            .filter(entry -> entry.getValue().accepts(test))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(projects.keySet().iterator().next());
    // Surefire's reruns count as retries, so that they get their own artifacts.
    return new AttemptPlan(
        test, project, failures.getOrDefault(test.uniqueId(), 0), 0, runScope.services());
  }

  @Override
  public void finished(Attempt attempt) {
    if (attempt.verdict().failed()) {
      failures.merge(attempt.test().uniqueId(), 1, Integer::sum);
      if (!attempt.outputs().attachments().isEmpty()) {
        Log.info("The artifacts of \"" + attempt.title() + "\" are in " + attempt.outputPath());
      }
    }
  }

  @Override
  public void close() {
    try (webServers) {
      runScope.close();
    }
    Throwables.throwAll(List.copyOf(errors));
  }

  /**
   * Surefire may execute the launcher once a class, and again for reruns; the session spans them.
   * JUnit 5.12 has no store for it.
   */
  private static ExtensionContext.Store widestStore(ExtensionContext context) {
    try {
      return context.getStore(ExtensionContext.StoreScope.LAUNCHER_SESSION, NAMESPACE);
    } catch (NoClassDefFoundError | NoSuchMethodError e) {
      return context.getRoot().getStore(NAMESPACE);
    }
  }
}
