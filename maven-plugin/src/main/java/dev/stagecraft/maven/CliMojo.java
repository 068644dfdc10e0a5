package dev.stagecraft.maven;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.cli.CommandLineUtils;

/**
 * Runs one of Playwright's own commands, such as codegen, show-trace or mcp, at the version that
 * the project depends on. In a build of several modules it runs once, in the first that has
 * Stagecraft.
 */
@Mojo(name = "cli", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
// Maven finds a sibling module only once it has been compiled.
@Execute(phase = LifecyclePhase.COMPILE)
public class CliMojo extends ForkingMojo {
  /** The command and its arguments; quotes keep words together. No shell reads it. */
  @Parameter(property = "playwright.args", defaultValue = "--help")
  private String args;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    Map<String, Object> shared =
        session.getPluginContext(
            execution.getMojoDescriptor().getPluginDescriptor(), session.getProjects().get(0));
    if (isOtherModule() || shared.putIfAbsent("cli:" + execution.getExecutionId(), true) != null) {
      return;
    }
    List<String> words = words();
    ProcessBuilder command = playwright().directory(mavenProject.getBasedir()).inheritIO();
    command.command().addAll(words);
    int exitCode = run(command);
    if (exitCode != 0) {
      throw new MojoFailureException(
          "Playwright ended with exit code " + exitCode + "; its output above says why.");
    }
  }

  /** The life cycle that ran first stopped short of the test dependencies. */
  @Override
  MavenProject compiled() {
    return mavenProject;
  }

  private List<String> words() throws MojoFailureException {
    try {
      return List.of(CommandLineUtils.translateCommandline(args));
    } catch (Exception e) {
      throw new MojoFailureException("-Dplaywright.args has a quote that is not closed.", e);
    }
  }

  private ProcessBuilder playwright() throws MojoExecutionException, MojoFailureException {
    try (ForkedJvm fork = newFork()) {
      int exitCode = fork.run("CliMain", List.of());
      String answer =
          fork.conclusion()
              .map(ForkedJvm.Conclusion::message)
              .orElse("The forked JVM ended with exit code " + exitCode + ".");
      if (exitCode != 0) {
        throw new MojoFailureException(answer);
      }
      String[] parts = answer.split("\n\n", 2);
      ProcessBuilder command = new ProcessBuilder(new ArrayList<>(parts[0].lines().toList()));
      command.environment().putAll(fork.environment());
      parts[1]
          .lines()
          .map(variable -> variable.split("=", 2))
          .forEach(pair -> command.environment().put(pair[0], pair[1]));
      return command;
    }
  }

  private static int run(ProcessBuilder command) throws MojoExecutionException {
    try {
      Process process = command.start();
      // On SIGTERM, Playwright closes its browsers.
      Runtime.getRuntime().addShutdownHook(new Thread(process::destroy, "stagecraft-stop"));
      try {
        return process.waitFor();
      } finally {
        process.destroy();
      }
    } catch (IOException e) {
      throw new MojoExecutionException("Cannot start Playwright: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MojoExecutionException("Interrupted while Playwright ran.", e);
    }
  }
}
