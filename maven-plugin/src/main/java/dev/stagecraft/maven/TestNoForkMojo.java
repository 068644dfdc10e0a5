package dev.stagecraft.maven;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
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
  private static final String NO_TESTS =
      "No tests were found. A test class needs @Fixtures, and must match the filters and a project. Set -Dplaywright.passWithNoTests to allow this.";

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
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skip || skipTests || skipTestCompilation) {
      getLog().info("Playwright tests are skipped.");
      return;
    }
    if (isOtherModule()) {
      foundNoTests();
      return;
    }
    try (ForkedJvm fork = newFork()) {
      ForkedJvm.Conclusion conclusion = runToConclusion(fork);
      switch (conclusion.word()) {
        case "passed" -> {}
        case "no_tests" -> foundNoTests();
        case "failed" ->
            failed("The Playwright run failed. Its reports are in " + conclusion.message());
        default -> throw new MojoFailureException(conclusion.message());
      }
    }
  }

  /** Starts a new JVM for each that dies, for as long as they get anywhere. */
  private static ForkedJvm.Conclusion runToConclusion(ForkedJvm fork)
      throws MojoExecutionException {
    List<String> predecessor = List.of();
    while (true) {
      long progress = fork.journalLength();
      int exitCode = fork.run("TestMain", predecessor);
      Optional<ForkedJvm.Conclusion> conclusion = fork.conclusion();
      if (conclusion.isPresent()) {
        return conclusion.get();
      }
      if (fork.isStopping() || fork.journalLength() == progress) {
        throw new MojoExecutionException(
            "The test JVM ended with exit code "
                + exitCode
                + " before it could report. Its output above, or the argLine, may show why.");
      }
      predecessor = List.of(String.valueOf(exitCode));
    }
  }

  private void failed(String message) throws MojoFailureException {
    if (!testFailureIgnore) {
      throw new MojoFailureException(message);
    }
    getLog().error(message);
  }

  /** In a build of several modules, it is a failure only if none of them has tests. */
  private void foundNoTests() throws MojoFailureException {
    Map<String, Object> shared =
        session.getPluginContext(
            execution.getMojoDescriptor().getPluginDescriptor(), session.getProjects().get(0));
    Object modulesWithout =
        shared.merge(
            "withoutTests:" + execution.getExecutionId(), 1, (count, one) -> (Integer) count + 1);
    if (Objects.equals(modulesWithout, session.getProjects().size())) {
      throw new MojoFailureException(NO_TESTS);
    }
    getLog().info("This module has no Playwright tests to run.");
  }
}
