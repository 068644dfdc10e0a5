package dev.stagecraft.internal.cucumber;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.fixtures.Companion;
import dev.stagecraft.internal.fixtures.FixtureGraph;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.jupiter.SharedEnvironment;
import dev.stagecraft.internal.jupiter.TestClassModel;
import dev.stagecraft.internal.lifecycle.CallbackAttempt;
import dev.stagecraft.internal.lifecycle.ClassLifecycle;
import dev.stagecraft.internal.lifecycle.StandaloneEnvironment;
import dev.stagecraft.internal.reflect.Classes;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.report.TestAttachment;
import dev.stagecraft.report.TestStep;
import io.cucumber.java.Scenario;
import io.cucumber.java.Status;
import io.cucumber.plugin.event.HookTestStep;
import io.cucumber.plugin.event.HookType;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.opentest4j.TestAbortedException;

/** The attempt at the scenario that a thread is running. Class-scoped fixtures end with it. */
public final class RunningScenario {
  private static final ThreadLocal<RunningScenario> CURRENT = new ThreadLocal<>();

  private final Scenario scenario;
  private final StandaloneEnvironment environment;
  private final ClassLifecycle testClass;
  private final CallbackAttempt attempt;
  private boolean knowsEnding;

  private RunningScenario(Object glue, Class<?> type, Scenario scenario) {
    FixtureGraph graph = TestClassModel.of(List.of(type)).graph();
    ScenarioTestCase test =
        ScenarioTestCase.of(type, scenario, graph.usageOf(graph.implicitNames()).locks());
    this.scenario = scenario;
    this.environment = SharedEnvironment.of(type);
    this.testClass = new ClassLifecycle(environment, true);
    this.attempt = new CallbackAttempt(environment, testClass, test, graph, glue, false);
  }

  public static Optional<RunningScenario> current() {
    return Optional.ofNullable(CURRENT.get());
  }

  public static void start(Object glue, Scenario scenario) {
    if (!TestClassModel.hasFixtures(glue.getClass())) {
      throw new IllegalArgumentException(
          "Scenarios.start was given a %s, which has no @Fixtures. Put that on the class."
              .formatted(glue.getClass().getName()));
    }
    if (CURRENT.get() != null) {
      CURRENT.get().end();
      throw new IllegalStateException(
          "Scenarios.start was called again without Scenarios.finish. Call each once, from a @Before(order = 0) and an @After(order = 0) hook.");
    }
    // A container may give a subclass that it has generated.
    Class<?> type =
        Classes.lineage(glue.getClass())
            .filter(each -> Companion.of(each).isPresent())
            .findFirst()
            .orElse(glue.getClass());
    RunningScenario running = new RunningScenario(glue, type, scenario);
    CURRENT.set(running);
    Throwable failure = running.attempt.setUpFailure().orElse(null);
    if (failure != null) {
      running.ended(failure);
      throw Throwables.sneak(failure);
    }
    running.attempt.enter();
  }

  public void stepStarted(io.cucumber.plugin.event.TestStep step) {
    attempt.leave(null);
    if (step instanceof PickleStepTestStep gherkin && !knowsEnding) {
      attempt.enter(
          gherkin.getStep().getKeyword() + gherkin.getStep().getText(), TestStep.Kind.STEP);
    } else if (step instanceof HookTestStep hook) {
      if (hook.getHookType() == HookType.AFTER) {
        attempt.endBody();
      }
      attempt.enter(
          hook.getCodeLocation().replaceAll("\\(.*", "").replaceAll(".*\\.(?=\\w+\\.)", ""),
          TestStep.Kind.HOOK);
    }
  }

  public void stepFinished(Result result) {
    switch (result.getStatus()) {
      case PASSED, UNUSED -> attempt.leave(null);
      case SKIPPED -> {
        if (result.getError() != null) {
          ended(new TestAbortedException(result.getError().getMessage()));
        }
      }
      default ->
          ended(
              Objects.requireNonNullElseGet(
                  result.getError(), () -> failure("This step is " + result.getStatus() + ".")));
    }
  }

  public void finish() {
    attempt.leave(null);
    Status status = scenario.getStatus();
    if (!knowsEnding && status == Status.SKIPPED) {
      ended(new TestAbortedException("A step was skipped"));
    } else if (!knowsEnding && status != Status.PASSED) {
      ended(
          failure(
              "A step is "
                  + status
                  + ". Cucumber's report has its error; to see it here, add dev.stagecraft.cucumber.StagecraftPlugin to cucumber.plugin."));
    }
    end();
    Attempt finished = attempt.attempt();
    for (TestAttachment file : finished.outputs().attachments()) {
      try {
        scenario.attach(
            Files.readAllBytes(finished.settings().reportDir().resolve(file.path())),
            file.contentType(),
            file.name());
      } catch (IOException e) {
        Log.warn(
            "Cannot attach %s to the scenario: %s.".formatted(file.path(), IoFailures.describe(e)));
      }
    }
    Throwables.throwAll(attempt.takeFailures());
  }

  /** No further Gherkin step runs, so what follows is clean-up. */
  private void ended(Throwable thrown) {
    knowsEnding = true;
    attempt.leave(thrown);
    attempt.endBody();
  }

  private void end() {
    CURRENT.remove();
    attempt.finish();
    try {
      testClass.close();
    } catch (Throwable failure) {
      attempt.attempt().addError(failure);
    }
    environment.report(attempt.attempt().test(), null, true);
  }

  private static Throwable failure(String message) {
    AssertionError failure = new AssertionError(message);
    failure.setStackTrace(new StackTraceElement[0]);
    return failure;
  }
}
