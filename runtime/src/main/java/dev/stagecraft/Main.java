package dev.stagecraft;

import dev.stagecraft.internal.fork.CommandLine;

/**
 * Starts Stagecraft's runner from Gradle or any other build:
 *
 * <pre>java -cp &lt;test classpath&gt; dev.stagecraft.Main test -Dplaywright.retries=1</pre>
 *
 * <p>The commands {@code test}, {@code report}, {@code merge-reports}, {@code accept} and {@code
 * install} do what the Maven goals of these names do. They take the goals' flags as arguments or as
 * system properties; an argument wins. The working directory is the project's folder, and tests are
 * found in the folders of the classpath. They run in a second JVM with this one's options, which is
 * replaced if it dies.
 */
public final class Main {
  private Main() {}

  /** Runs a command, and exits with 0 if the Maven goal would succeed, else with 1. */
  public static void main(String[] args) {
    System.exit(CommandLine.run(args));
  }
}
