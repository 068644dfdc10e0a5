package shop;

import static dev.stagecraft.expect.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import dev.stagecraft.Fixtures;
import dev.stagecraft.SerialTests;
import dev.stagecraft.Use;
import java.time.Duration;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Its names have the letter I, whose lower case in Turkish is not i. */
@Fixtures
@SerialTests
class IndexTest {
  @Test
  @Use(name = "colorScheme", value = "LIGHT")
  @Use(name = "actionTimeout", value = "1 MINUTE")
  void optionsAreRead(ColorScheme colorScheme, Duration actionTimeout) {
    assertThat(Locale.getDefault().getLanguage()).isEqualTo("tr");
    assertThat(colorScheme).isEqualTo(ColorScheme.LIGHT);
    assertThat(actionTimeout).hasMinutes(1);
    assertThat(getClass().getResource("/last-jar.txt")).isNotNull();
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
