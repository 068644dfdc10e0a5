package shop;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import dev.stagecraft.Fixtures;
import java.io.IOException;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Written for {@code @UsePlaywright}, which goes by types alone. Only that annotation has changed.
 */
@Fixtures
class MovedTest {
  @BeforeAll
  static void start(Playwright pw, Browser b) {
    Assertions.assertEquals(pw.chromium().name(), b.browserType().name());
  }

  @BeforeEach
  void open(Page p) {
    p.setContent("<h1>Shop</h1>");
  }

  @Test
  void runsOnce(Page tab, BrowserContext ctx, APIRequestContext api) throws IOException {
    assertThat(tab.locator("h1")).hasText("Shop");
    Assertions.assertSame(ctx, tab.context());
    Assertions.assertTrue(api.storageState().contains("cookies"));
    Runs.note("browser");
  }
}
