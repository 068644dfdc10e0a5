package dev.stagecraft.cucumber;

import dev.stagecraft.internal.cucumber.RunningScenario;
import io.cucumber.java.Scenario;

/**
 * Makes each Cucumber scenario a Stagecraft test. Call it from two hooks of a glue class that has
 * {@code @Fixtures}:
 *
 * <pre>{@code
 * @Before(order = 0) public void start(Scenario scenario) { Scenarios.start(this, scenario); }
 * @After(order = 0) public void finish() { Scenarios.finish(); }
 * }</pre>
 */
public final class Scenarios {
  private Scenarios() {}

  /**
   * Begins the scenario's test on this thread: builds the automatic fixtures, sets the
   * {@code @Injected} fields of {@code glue} and starts the timeout. Throws what a fixture throws.
   *
   * @throws IllegalArgumentException if the class of {@code glue} lacks {@code @Fixtures}
   * @throws IllegalStateException if the thread's last scenario has not been finished
   */
  public static void start(Object glue, Scenario scenario) {
    RunningScenario.start(glue, scenario);
  }

  /**
   * Ends this thread's scenario: tears its fixtures down and attaches its artifacts to it. Throws
   * the failures that Cucumber has not seen: soft assertions, a timeout and failed teardowns. Does
   * nothing if no scenario has been started.
   */
  public static void finish() {
    RunningScenario.current().ifPresent(RunningScenario::finish);
  }
}
