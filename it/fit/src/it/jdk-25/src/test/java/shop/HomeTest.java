package shop;

import static dev.stagecraft.expect.Expect.expect;

import com.microsoft.playwright.Page;
import dev.stagecraft.Fixtures;
import org.junit.jupiter.api.Test;

@Fixtures
class HomeTest {
  @Test
  void runsOnThisJdk(Page page) {
    page.setContent("<h1>" + Runtime.version().feature() + "</h1>");

    expect(page.locator("h1")).toHaveText("25");
  }
}
