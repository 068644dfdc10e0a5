package dev.stagecraft.internal.lifecycle;

import dev.stagecraft.internal.attempt.RunNotes;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.PropertySource;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.fixtures.RunScope;
import dev.stagecraft.internal.reflect.ClassFiles;
import dev.stagecraft.internal.report.merge.ForkResults;
import dev.stagecraft.internal.results.TestErrors;
import dev.stagecraft.internal.schedule.LockTable;
import dev.stagecraft.internal.selection.ProjectFilter;
import dev.stagecraft.internal.selection.Projects;
import dev.stagecraft.internal.selection.TagSyntax;
import dev.stagecraft.internal.server.WebServers;
import dev.stagecraft.internal.snapshot.InlineTemplates;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.internal.testcase.TestCase;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/**
 * What tests share when an IDE or a build's own runner starts them: configuration, web servers,
 * workers and the report. Frameworks that run in one JVM at the same time share one.
 */
final class StandaloneRun {
  private static final List<StandaloneRun> OPEN = new ArrayList<>();

  final RunScope runScope;
  final StandaloneReport report;
  final LockTable locks = new LockTable();
  final Queue<Throwable> errors = new ConcurrentLinkedQueue<>();
  private final Settings settings;
  private final WebServers webServers;
  private final Map<Settings, ProjectFilter> projects = new LinkedHashMap<>();
  private final List<Object> project;

  /** A second user of one kind is a launcher that a test has started, and gets a run of its own. */
  private final Set<StandaloneEnvironment.Workers> users = new HashSet<>();

  private StandaloneRun(Class<?> testClass, Supplier<List<FixtureGraph>> graphs, TagSyntax tags) {
    Configuration configuration =
        Configuration.load(
            ClassFiles.rootOf(testClass), testClass.getClassLoader(), PropertySource.system());
    this.project = identityOf(testClass);
    this.settings = configuration.run();
    this.webServers = new WebServers(configuration);
    new Projects(configuration)
        .forOtherRunners()
        .forEach(project -> projects.put(project, new ProjectFilter(project, tags)));
    OptionCheck.check(configuration.projects(), graphs);
    this.runScope = new RunScope(settings, 0, (failure, during) -> errors.add(failure));
    ForkResults forks = new ForkResults(settings);
    this.report = new StandaloneReport(settings, forks);
    runScope.services().get(RunNotes.class, () -> new RunNotes(forks.notes(), forks::note));
    webServers.start();
  }

  /** Joins the run whose configuration lies beside a test class, or starts it. */
  static StandaloneRun join(
      Class<?> testClass,
      Supplier<List<FixtureGraph>> graphs,
      TagSyntax tags,
      StandaloneEnvironment.Workers user) {
    synchronized (OPEN) {
      for (StandaloneRun run : OPEN) {
        if (run.project.equals(identityOf(testClass)) && run.users.add(user)) {
          return run;
        }
      }
      StandaloneRun run = new StandaloneRun(testClass, graphs, tags);
      run.users.add(user);
      OPEN.add(run);
      return run;
    }
  }

  /** The first project that selects a test, or else the first of all. */
  Settings projectOf(TestCase test) {
    return projects.entrySet().stream()
        .filter(entry -> entry.getValue().accepts(test))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(projects.keySet().iterator().next());
  }

  /** The last to leave ends the run, and gets what failed outside its tests. */
  void leave(StandaloneEnvironment.Workers user) {
    synchronized (OPEN) {
      users.remove(user);
      if (!users.isEmpty()) {
        return;
      }
      OPEN.remove(this);
    }
    try (webServers) {
      runScope.close();
    }
    try {
      InlineTemplates.of(runScope.services()).write();
    } catch (UncheckedIOException e) {
      errors.add(e);
    }
    report.write(
        errors.stream().map(failure -> TestErrors.of(failure, List.of(), settings)).toList());
    Throwables.throwAll(List.copyOf(errors));
  }

  private static List<Object> identityOf(Class<?> testClass) {
    return List.of(
        ClassFiles.rootOf(testClass),
        testClass.getClassLoader(),
        System.getProperty("playwright.baseDir", ""));
  }
}
