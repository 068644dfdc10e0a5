package shop

import com.microsoft.playwright.Locator
import com.microsoft.playwright.Page
import dev.stagecraft.Config
import dev.stagecraft.Configure
import dev.stagecraft.Fixture
import dev.stagecraft.Fixtures
import dev.stagecraft.Option
import dev.stagecraft.Scope
import dev.stagecraft.Use
import dev.stagecraft.expect.Expect.expect
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Nested
import org.junit.jupiter.api.Test

class ShopFixtures {
  @Option fun title(): String = "Shop"

  @Fixture
  fun heading(page: Page, title: String): Locator {
    page.setContent("<h1>$title</h1>")
    return page.locator("h1")
  }
}

object Stock {
  @Fixture(scope = Scope.RUN) fun items(): List<CharSequence> = listOf("milk")
}

@Fixtures(ShopFixtures::class, Stock::class)
class ShopTest {
  companion object {
    @JvmStatic @Fixture(scope = Scope.WORKER) fun count(items: List<CharSequence>): Int = items.size

    @JvmStatic
    @Configure
    fun configure(config: Config) {
      config.use(ShopFixturesOptions.TITLE, "Market")
    }
  }

  @Test
  fun showsTheConfiguredTitle(heading: Locator, count: Int) {
    expect(heading).toHaveText("Market")
    assertEquals(1, count)
  }

  @Test
  @Use(name = "title", value = "Kiosk")
  fun `may have a name with spaces`(anyHeading: Locator, title: String) {
    expect(anyHeading).toHaveText(title)
    assertEquals("Kiosk", title)
  }

  @Nested
  inner class Inner {
    @Test
    fun `is all that this class has`(items: List<CharSequence>) {
      assertEquals(listOf("milk"), items)
    }
  }
}
