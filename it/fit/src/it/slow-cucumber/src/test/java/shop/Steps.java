package shop;

import com.microsoft.playwright.Page;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.expect.Expect;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;

public class Steps {
  private final World world;

  public Steps(World world) {
    this.world = world;
  }

  @Given("a page about {string}")
  public void open(String topic) {
    world.page.setContent("<h1>" + topic + "</h1>");
  }

  @Then("the heading is {string}")
  public void check(String text) {
    Expect.soft(CurrentTest.get().fixture(Page.class).locator("h1").textContent()).toBe(text);
  }
}
