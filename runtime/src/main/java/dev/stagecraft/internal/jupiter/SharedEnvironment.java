package dev.stagecraft.internal.jupiter;

import dev.stagecraft.internal.lifecycle.StandaloneEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * The environment of frameworks that have no place to keep one. It ends with JUnit's session, with
 * TestNG's execution or, failing those, with the JVM.
 */
public final class SharedEnvironment {
  private static @Nullable StandaloneEnvironment open;
  private static boolean hooked;

  private SharedEnvironment() {}

  /** Returns the environment, which starts on first use. */
  public static synchronized StandaloneEnvironment of(Class<?> testClass) {
    if (open == null) {
      open = start(testClass, StandaloneEnvironment.Workers.ONE_FOR_EACH_THREAD);
    }
    if (!hooked) {
      hooked = true;
      Runtime.getRuntime().addShutdownHook(new Thread(SharedEnvironment::close, "stagecraft-end"));
    }
    return open;
  }

  static StandaloneEnvironment start(Class<?> testClass, StandaloneEnvironment.Workers workers) {
    return new StandaloneEnvironment(
        testClass,
        () -> TestClasses.graphsOf(TestClasses.beside(testClass)),
        TagExpressions::new,
        workers);
  }

  /** Ends the environment if there is one, and throws what failed in that. */
  public static synchronized void close() {
    StandaloneEnvironment ending = open;
    open = null;
    if (ending != null) {
      ending.close();
    }
  }
}
