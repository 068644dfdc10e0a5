package dev.stagecraft.maven;

import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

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
  void run() {
    AtomicBoolean done = sharedByModules("cli." + execution.getExecutionId(), new AtomicBoolean());
    if (!isOtherModule() && !done.getAndSet(true)) {
      supervisor().cli(args);
    }
  }
}
