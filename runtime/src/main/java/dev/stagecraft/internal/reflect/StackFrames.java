package dev.stagecraft.internal.reflect;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Tells the user's stack frames from those of the libraries that run a test. */
public final class StackFrames {
  /** Enough to get from a page object in a jar to the test that called it. */
  private static final int MOST_CALLERS = 8;

  private static final List<String> LIBRARIES =
      List.of(
          "java.",
          "jdk.",
          "sun.",
          "org.junit.",
          "org.opentest4j.",
          "org.assertj.",
          "org.apache.maven.surefire.",
          "com.microsoft.playwright.",
          "kotlin.");
  private static final Map<String, Boolean> STAGECRAFT_CLASSES = new ConcurrentHashMap<>();

  private StackFrames() {}

  /** The user's innermost frames on this thread, innermost first. */
  public static List<StackTraceElement> callers() {
    return StackWalker.getInstance().walk(StackFrames::callersIn);
  }

  /** The first unbroken run of the user's frames among {@code frames}. */
  public static List<StackTraceElement> callersIn(Stream<StackWalker.StackFrame> frames) {
    return frames
        .dropWhile(frame -> !isUserClass(frame.getClassName()))
        .takeWhile(frame -> isUserClass(frame.getClassName()))
        .limit(MOST_CALLERS)
        .map(StackWalker.StackFrame::toStackTraceElement)
        .toList();
  }

  /** Whether a class is none of the JDK's, JUnit's, Playwright's, ours or our processor's. */
  public static boolean isUserClass(String className) {
    for (String library : LIBRARIES) {
      if (className.startsWith(library)) {
        return false;
      }
    }
    // A lambda's hidden class has a slash, and shows only in a stack taken from another thread.
    return !className.endsWith("_Stagecraft")
        && !className.contains("/")
        && !isStagecraftClass(className);
  }

  /** The package does not settle it: our own tests and examples share the prefix. */
  public static boolean isStagecraftClass(String className) {
    return className.startsWith("dev.stagecraft.")
        && STAGECRAFT_CLASSES.computeIfAbsent(className, StackFrames::isInRuntimeJar);
  }

  private static boolean isInRuntimeJar(String className) {
    try {
      return Objects.equals(
          Class.forName(className, false, StackFrames.class.getClassLoader())
              .getProtectionDomain()
              .getCodeSource(),
          StackFrames.class.getProtectionDomain().getCodeSource());
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }
}
