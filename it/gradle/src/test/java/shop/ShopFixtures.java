package shop;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.Config;
import dev.stagecraft.Configure;
import dev.stagecraft.Fixture;

class ShopFixtures {
  @Configure
  public static void configure(Config config) {
    config
        .project("english", project -> {})
        .project("german", project -> project.use(BuiltinOptions.LOCALE, "de-DE"));
  }

  @Fixture
  Locator heading(Page page) {
    page.setContent("<h1></h1>");
    page.evaluate("document.querySelector('h1').textContent = navigator.language");
    return page.locator("h1");
  }
}
