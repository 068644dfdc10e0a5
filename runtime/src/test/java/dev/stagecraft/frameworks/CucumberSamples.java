package dev.stagecraft.frameworks;

import static dev.stagecraft.expect.Expect.expect;

import dev.stagecraft.Fixtures;
import dev.stagecraft.Injected;
import dev.stagecraft.cucumber.Scenarios;
import io.cucumber.java.After;
import io.cucumber.java.Before;
import io.cucumber.java.Scenario;
import io.cucumber.java.en.When;
import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EmbedEvent;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.TestCaseFinished;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

@Fixtures(Contract.Tools.class)
public class CucumberSamples {
  @Injected public StringBuilder basket;

  /** Notes what Cucumber itself reports. */
  public static class Outcomes implements ConcurrentEventListener {
    static final Map<String, String> BY_NAME = new ConcurrentHashMap<>();
    static final List<String> ATTACHED = new CopyOnWriteArrayList<>();

    @Override
    public void setEventPublisher(EventPublisher publisher) {
      publisher.registerHandlerFor(
          TestCaseFinished.class,
          event ->
              BY_NAME.put(
                  event.getTestCase().getName(),
                  event.getResult().getStatus().name().toLowerCase(Locale.ROOT)));
      publisher.registerHandlerFor(
          EmbedEvent.class,
          event -> ATTACHED.add(event.getTestCase().getName() + ":" + event.getName()));
    }
  }

  @Before(order = 0)
  public void start(Scenario scenario) {
    Scenarios.start(this, scenario);
  }

  @Before
  public void before() {
    Contract.hook("before", basket);
  }

  @When("it {word}")
  public void step(String scenario) throws Exception {
    Contract.run(scenario, () -> basket);
  }

  @When("the text {word} matches its baseline")
  public void matches(String text) {
    expect(text).toMatchSnapshot();
  }

  @After
  public void after() {
    // Cucumber runs its closing hooks also when the fixtures have failed.
    if (basket != null) {
      Contract.hook("after", basket);
    }
  }

  @After(order = 0)
  public void finish() {
    Scenarios.finish();
  }
}
