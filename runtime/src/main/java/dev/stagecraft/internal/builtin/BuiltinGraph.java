package dev.stagecraft.internal.builtin;

import dev.stagecraft.internal.fixtures.FixtureGraph;
import java.util.List;
import java.util.Set;

/** The root of every fixture graph. */
public final class BuiltinGraph {
  /** The fixture that starts a driver. */
  public static final String DRIVER = "playwright";

  public static final String BROWSER = "browser";

  private static final List<Class<?>> SETS = List.of(builtinOptions(), BuiltinFixtures.class);

  private BuiltinGraph() {}

  /** Merges the built-ins with what these test classes, outermost first, declare and include. */
  public static FixtureGraph with(List<Class<?>> testClasses) {
    // One browser a worker, whichever options its tests ask for.
    return FixtureGraph.of(SETS, Set.of(BROWSER), testClasses);
  }

  /** Whether this has a page or a context, which only a test can have, and no hook of a class. */
  public static boolean needsTest(FixtureGraph.Usage usage) {
    return usage.names().contains("page") || usage.names().contains("context");
  }

  /** The class is not public, so that users see only the keys that are generated from it. */
  private static Class<?> builtinOptions() {
    try {
      return Class.forName("dev.stagecraft.Builtin");
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("Stagecraft's runtime jar is damaged.", e);
    }
  }
}
