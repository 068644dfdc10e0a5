package dev.stagecraft.internal.text;

/** Spells a goal in messages as the user's build runs it. */
public final class GoalCommands {
  /** A system property that is {@code gradle} or {@code java} if {@code Main} started the run. */
  public static final String BUILD = "stagecraft.build";

  private GoalCommands() {}

  /** The command that runs the tests with the build's own runner. */
  public static String ownTests() {
    return of("test").startsWith("gradle") ? "gradle test" : "mvn test";
  }

  /** Returns a command that {@code -D} flags may follow. Gradle's task is the manual's. */
  public static String of(String goal) {
    boolean gradleTest = System.getProperty("org.gradle.test.worker") != null;
    return switch (System.getProperty(BUILD, gradleTest ? "gradle" : "maven")) {
      case "gradle" ->
          goal.equals("test") ? "gradle playwright" : "gradle playwright --args=" + goal;
      case "java" -> "java dev.stagecraft.Main " + goal;
      default -> "mvn playwright:" + goal;
    };
  }
}
