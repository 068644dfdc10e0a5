package e2e;

import static dev.stagecraft.expect.Expect.expect;

import com.microsoft.playwright.Locator;
import dev.stagecraft.Config;
import dev.stagecraft.Configure;
import dev.stagecraft.Fixtures;
import fixtures.GreeterFixtures;
import fixtures.GreeterFixturesOptions;
import org.junit.jupiter.api.Test;

@Fixtures(GreeterFixtures.class)
class HeadingTest {
  @Configure
  static void configure(Config config) {
    config.use(GreeterFixturesOptions.VISITOR, "Ann");
  }

  @Test
  void greetsTheConfiguredVisitor(Locator heading) {
    expect(heading).toHaveText("Hello, Ann");
  }
}
