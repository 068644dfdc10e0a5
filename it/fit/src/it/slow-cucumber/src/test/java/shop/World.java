package shop;

import com.microsoft.playwright.Page;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Injected;
import dev.stagecraft.Use;
import dev.stagecraft.cucumber.Scenarios;
import io.cucumber.java.After;
import io.cucumber.java.Before;
import io.cucumber.java.Scenario;

@Fixtures
@Use(name = "trace", value = "retain-on-failure")
public class World {
  @Injected public Page page;

  @Before(order = 0)
  public void start(Scenario scenario) {
    Scenarios.start(this, scenario);
  }

  @After(order = 0)
  public void finish() {
    Scenarios.finish();
  }
}
