package dev.stagecraft.cucumber;

import dev.stagecraft.internal.cucumber.RunningScenario;
import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.TestStepFinished;
import io.cucumber.plugin.event.TestStepStarted;

/**
 * A Cucumber plugin that puts each Gherkin step and hook, with its error, into Stagecraft's report
 * and trace. Name it in {@code cucumber.plugin}. {@link Scenarios} works without it.
 */
public final class StagecraftPlugin implements ConcurrentEventListener {
  /** Cucumber calls this. */
  public StagecraftPlugin() {}

  @Override
  public void setEventPublisher(EventPublisher publisher) {
    publisher.registerHandlerFor(
        TestStepStarted.class,
        event ->
            RunningScenario.current()
                .ifPresent(scenario -> scenario.stepStarted(event.getTestStep())));
    publisher.registerHandlerFor(
        TestStepFinished.class,
        event ->
            RunningScenario.current()
                .ifPresent(scenario -> scenario.stepFinished(event.getResult())));
  }
}
