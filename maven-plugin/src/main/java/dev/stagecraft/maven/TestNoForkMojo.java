package dev.stagecraft.maven;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.stagecraft.internal.supervisor.Conclusion;
import dev.stagecraft.internal.supervisor.GoalException;
import dev.stagecraft.internal.supervisor.Supervisor;
import dev.stagecraft.maven.ModuleResults.ExecutionResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;

/**
 * Runs the Playwright tests as {@code playwright:test} does, but does not compile them first: for
 * binding to a phase.
 */
@Mojo(
    name = "test-no-fork",
    defaultPhase = LifecyclePhase.INTEGRATION_TEST,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public class TestNoForkMojo extends SettingsMojo {
  private static final String NONE_HERE = "This module has no Playwright tests to run.";

  /** With one of these flags, a skipped module does not excuse the others for finding nothing. */
  private static final List<String> FILTERS =
      List.of(
          "test",
          "groups",
          "excludedGroups",
          "grep",
          "grepInvert",
          "projects",
          "testMatch",
          "testIgnore",
          "tags",
          "excludedTags");

  /** Skips these tests only. */
  @Parameter(property = "playwright.skip", defaultValue = "false")
  private boolean skip;

  /** Skips these tests, as it does Surefire's. */
  @Parameter(property = "skipTests", defaultValue = "false")
  private boolean skipTests;

  /** Skips these tests, as they were not compiled. */
  @Parameter(property = "maven.test.skip", defaultValue = "false")
  private boolean skipTestCompilation;

  /** Lets the build go on when tests fail. */
  @Parameter(property = "maven.test.failure.ignore", defaultValue = "false")
  private boolean testFailureIgnore;

  @Inject private LifecycleExecutor lifecycle;

  private String leftOut = "";

  @Override
  void run() {
    if (skip || skipTests || skipTestCompilation) {
      getLog().info("Playwright tests are skipped.");
      boolean filtered =
          FILTERS.stream().anyMatch(name -> flags().containsKey("playwright." + name));
      finish(filtered ? ExecutionResult.NOT_SEARCHED : ExecutionResult.SATISFIED);
      return;
    }
    if (isOtherModule()) {
      String name = "playwright.passWithNoTests";
      String allowed = flags().getOrDefault(name, pomSettings().getOrDefault(name, "false"));
      finish(
          allowed.equalsIgnoreCase("false")
              ? ExecutionResult.NO_RUNTIME
              : ExecutionResult.NOT_SEARCHED);
      getLog().info(NONE_HERE);
      return;
    }
    Conclusion conclusion = supervisor().test();
    if (conclusion.state() == Conclusion.EndState.NO_TESTS) {
      leftOut = conclusion.message();
      finish(ExecutionResult.NO_TESTS);
      getLog().info(NONE_HERE);
      return;
    }
    finish(ExecutionResult.SATISFIED);
    if (conclusion.state() != Conclusion.EndState.PASSED) {
      String message = Supervisor.RUN_FAILED + conclusion.message();
      if (!testFailureIgnore) {
        throw new GoalException(message);
      }
      getLog().error(message);
    }
  }

  private void finish(ExecutionResult result) {
    Map<String, MavenProject> modules = new LinkedHashMap<>();
    session.getProjects().forEach(module -> modules.put(module.getId(), module));
    ModuleResults results =
        new ModuleResults(
            sharedByModules("results", new ArrayList<>()),
            List.copyOf(modules.keySet()),
            id -> plannedExecutions(requireNonNull(modules.get(id))));
    if (results.addAndCheck(mavenProject.getId(), execution.getExecutionId(), result)) {
      throw Supervisor.noTests(leftOut);
    }
  }

  /** The ids of the executions of either test goal that this build has for a module. */
  private Set<String> plannedExecutions(MavenProject module) {
    List<String> tasks =
        session.getGoals().isEmpty()
            ? List.of(session.getTopLevelProject().getDefaultGoal().split("\\s+"))
            : session.getGoals();
    try {
      return lifecycle
          .calculateExecutionPlan(sessionOf(module), false, tasks.toArray(String[]::new))
          .getMojoExecutions()
          .stream()
          .filter(planned -> planned.getPlugin().getKey().equals(execution.getPlugin().getKey()))
          .filter(planned -> planned.getGoal().matches("test|test-no-fork"))
          .map(MojoExecution::getExecutionId)
          .collect(toSet());
    } catch (Exception e) {
      // The module may use a plugin that this build has yet to make.
      getLog().debug("Cannot plan " + module.getId(), e);
      return Stream.ofNullable(module.getPlugin(execution.getPlugin().getKey()))
          .flatMap(plugin -> plugin.getExecutions().stream())
          .map(PluginExecution::getId)
          .collect(toSet());
    }
  }
}
