package dev.stagecraft.maven;

import dev.stagecraft.internal.supervisor.Conclusion;
import dev.stagecraft.internal.supervisor.GoalException;
import dev.stagecraft.internal.supervisor.Supervisor;
import java.util.Map;
import java.util.Objects;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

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

  @Override
  void run() {
    if (skip || skipTests || skipTestCompilation) {
      getLog().info("Playwright tests are skipped.");
      return;
    }
    if (isOtherModule()) {
      foundNoTests();
      return;
    }
    Conclusion conclusion = supervisor().test();
    if (conclusion.kind() == Conclusion.Kind.NO_TESTS) {
      foundNoTests();
    } else if (conclusion.kind() != Conclusion.Kind.PASSED) {
      String message = Supervisor.RUN_FAILED + conclusion.message();
      if (!testFailureIgnore) {
        throw new GoalException(message);
      }
      getLog().error(message);
    }
  }

  /** In a build of several modules, it is a failure only if none of them has tests. */
  private void foundNoTests() {
    Map<String, Object> shared =
        session.getPluginContext(
            execution.getMojoDescriptor().getPluginDescriptor(), session.getProjects().get(0));
    Object modulesWithout =
        shared.merge(
            "withoutTests:" + execution.getExecutionId(), 1, (count, one) -> (Integer) count + 1);
    if (Objects.equals(modulesWithout, session.getProjects().size())) {
      throw new GoalException(Supervisor.NO_TESTS);
    }
    getLog().info("This module has no Playwright tests to run.");
  }
}
