package shop;

import static dev.stagecraft.expect.Expect.expect;

import com.microsoft.playwright.Locator;
import dev.stagecraft.Fixtures;
import org.junit.jupiter.api.Test;

@Fixtures(ShopFixtures.class)
class HeadingTest {
  @Test
  void showsTheLanguage(Locator heading, String locale) {
    expect(heading).toHaveText(locale);
  }
}
