package dev.stagecraft.internal.lifecycle;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptPlan;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.PropertySource;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.fixtures.RunScope;
import dev.stagecraft.internal.reflect.ClassFiles;
import dev.stagecraft.internal.selection.ProjectFilter;
import dev.stagecraft.internal.selection.Projects;
import dev.stagecraft.internal.selection.TagSyntax;
import dev.stagecraft.internal.server.WebServers;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.internal.testcase.TestCase;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.internal.text.Log;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** For tests that an IDE or Surefire runs: each in one project, with no retries of ours. */
public final class StandaloneEnvironment implements ExecutionEnvironment, AutoCloseable {
  private final Queue<Throwable> errors = new ConcurrentLinkedQueue<>();
  private final Map<TestId, Integer> failures = new ConcurrentHashMap<>();
  private final WebServers webServers;
  private final Map<Settings, ProjectFilter> projects = new LinkedHashMap<>();
  private final RunScope runScope;

  /**
   * Loads the configuration that lies beside a test class, and starts the web servers.
   *
   * @param graphs those of all test classes
   */
  public StandaloneEnvironment(
      Class<?> firstClass, Supplier<List<FixtureGraph>> graphs, TagSyntax tagSyntax) {
    Configuration configuration =
        Configuration.load(
            ClassFiles.rootOf(firstClass), firstClass.getClassLoader(), PropertySource.system());
    this.webServers = new WebServers(configuration);
    new Projects(configuration)
        .selected()
        .forEach(project -> projects.put(project, new ProjectFilter(project, tagSyntax)));
    OptionCheck.check(configuration.projects(), graphs);
    this.runScope = new RunScope(configuration.run(), 0, (failure, during) -> errors.add(failure));
    webServers.start();
  }

  @Override
  public RunScope runScope() {
    return runScope;
  }

  @Override
  public AttemptPlan plan(TestCase test) {
    Settings project =
        projects.entrySet().stream()
            .filter(entry -> entry.getValue().accepts(test))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(projects.keySet().iterator().next());
    // Surefire's reruns count as retries, so that they get their own artifacts.
    return new AttemptPlan(
        test, project, failures.getOrDefault(test.id(), 0), 0, runScope.services());
  }

  @Override
  public void attemptFinished(Attempt attempt) {
    if (attempt.verdict().failed()) {
      failures.merge(attempt.test().id(), 1, Integer::sum);
      if (!attempt.outputs().attachments().isEmpty()) {
        Log.info("The artifacts of \"" + attempt.title() + "\" are in " + attempt.outputPath());
      }
    }
  }

  /** Ends workers, run-scoped fixtures and web servers, and throws what failed in that. */
  @Override
  public void close() {
    try (webServers) {
      runScope.close();
    }
    Throwables.throwAll(List.copyOf(errors));
  }
}
