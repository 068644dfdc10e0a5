package shop;

import static dev.stagecraft.expect.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.stagecraft.Config;
import dev.stagecraft.Configure;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Use;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Its names have the letter I, whose lower case in Turkish is not i. */
@Fixtures
class IndexTest {
  /** The last moment to check it, as the default locale changes when a driver starts. */
  @Configure
  static void configure(Config config) {
    assertThat(Locale.getDefault().getLanguage()).isEqualTo("tr");
    assertThat(IndexTest.class.getResource("/last-jar.txt")).isNotNull();
  }

  @Test
  @Use(name = "trace", value = "on")
  void theBrowserIsDriven(Page page) {
    page.setContent("<a href='/'>İstanbul</a>");

    assertThat(String.format("%.1f", 0.5)).isEqualTo("0,5");
    expect(page.getByRole(AriaRole.LINK)).toHaveText("İstanbul");
    expect(page).toHaveScreenshot("INDEX.PNG");
  }
}
