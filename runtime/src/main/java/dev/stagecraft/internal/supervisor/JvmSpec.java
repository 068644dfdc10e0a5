package dev.stagecraft.internal.supervisor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a build gathers to start the test JVM.
 *
 * @param java the executable
 * @param options the user's JVM options
 * @param debugJvm {@code false}, {@code true} or a port
 * @param environment the variables to add to this process's
 * @param properties the system properties with the settings, in order
 * @param interactive whether a terminal may be used, if there is one
 */
public record JvmSpec(
    String java,
    List<String> options,
    String debugJvm,
    List<String> classpath,
    Path workingFolder,
    Map<String, String> environment,
    Map<String, String> properties,
    boolean interactive) {
  /** The property that lists the folders of test classes, separated as in a classpath. */
  public static final String TEST_CLASSES = "stagecraft.testClasses";

  /** The executable of this JVM. */
  public static String ownJava() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }
}
