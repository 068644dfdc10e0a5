package shop;

import static dev.stagecraft.expect.Expect.expect;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import org.junit.jupiter.api.Test;

@Fixtures
class HomeTest {
  @Fixture
  Locator heading(Page page) {
    page.setContent(Home.HTML);
    return page.locator("h1");
  }

  @Test
  void hasAHeading(Locator heading) {
    expect(heading).toHaveText("Shop");
  }
}
