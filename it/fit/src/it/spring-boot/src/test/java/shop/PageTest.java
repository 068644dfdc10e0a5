package shop;

import static dev.stagecraft.expect.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class PageTest extends ShopTestBase {
  @Test
  void showsWhatTheControllerGives(Page page, @Autowired ShopApplication application) {
    page.navigate("/");

    expect(page.locator("h1")).toHaveText("Shop");
    assertThat(page.content()).contains(application.home());
  }
}
