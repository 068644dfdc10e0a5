package dev.stagecraft.internal.allure;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.text.Log;

/** What the rest of the runtime tells Allure. Without Allure on the classpath, it does nothing. */
public final class AllureBridge {
  /**
   * Why a row is skipped that only the runner has left out. It is no result, so Allure gets none.
   */
  public static final String LEFT_OUT = "This row is not one of those to run now";

  /** What makes one test several results. */
  record Copy(String project, int repeatIndex) {}

  /** For the results that have no attempt, such as those of disabled tests. */
  static final InheritableThreadLocal<Copy> PASS = new InheritableThreadLocal<>();

  private static volatile boolean active =
      AllureBridge.class.getResource("/io/qameta/allure/AllureLifecycle.class") != null;

  private AllureBridge() {}

  /** Runs a pass, on this thread and those that it starts. */
  public static void inPass(String project, int repeatIndex, Runnable pass) {
    Copy outer = PASS.get();
    PASS.set(new Copy(project, repeatIndex));
    try {
      pass.run();
    } finally {
      PASS.set(outer);
    }
  }

  public static void attemptStarted(Attempt attempt) {
    if (!attempt.test().isHook()) {
      guarded(
          () ->
              attempt
                  .services()
                  .get(AllureAttempt.class, () -> new AllureAttempt(attempt))
                  .start());
    }
  }

  /** Call once all files are attached, and before the framework ends the test. */
  public static void attemptFinished(Attempt attempt) {
    guarded(() -> attempt.services().find(AllureAttempt.class).ifPresent(AllureAttempt::finish));
  }

  /** Trouble with a report must not change a test's result. */
  static void guarded(Runnable call) {
    try {
      if (active) {
        call.run();
      }
    } catch (LinkageError e) {
      active = false;
      Log.warn(
          "Steps, files and projects will not show in Allure, as Stagecraft needs allure-java 2.x: "
              + e);
    } catch (RuntimeException e) {
      Log.warn("Cannot add to Allure's results: " + e);
    }
  }
}
