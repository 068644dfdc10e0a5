package dev.stagecraft.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Option;
import dev.stagecraft.Use;
import dev.stagecraft.testing.Samples;
import org.junit.jupiter.api.Test;

/** The option {@code screen}, and programs that used its name before it was built in. */
class ScreenOptionTest {
  record LoginScreen(Page page) {}

  @Fixtures
  @Use(name = "screen", value = "1500x900")
  static class Sized {
    @Test
    void reportsIt(Page page) {
      assertThat(page.evaluate("screen.width + ' ' + innerWidth")).isEqualTo("1500 1280");
    }
  }

  @Fixtures
  static class OwnFixture {
    @Fixture
    LoginScreen screen(Page page) {
      return new LoginScreen(page);
    }

    @Test
    void getsIt(LoginScreen screen) {
      assertThat(screen.page().evaluate("screen.width")).isEqualTo(1280);
    }
  }

  @Fixtures
  static class OwnParameter {
    @Fixture
    LoginScreen login() {
      return new LoginScreen(null);
    }

    @Test
    void getsItByType(LoginScreen screen) {
      assertThat(screen).isNotNull();
    }
  }

  @Fixtures
  static class OwnOption {
    @Option
    static String screen() {
      return "narrow";
    }

    @Test
    void getsIt(String screen) {
      assertThat(screen).isEqualTo("wide");
    }
  }

  @Test
  void setsTheScreenAndLeavesTheNameToThoseWhoUseIt() {
    assertThat(
            Samples.of(Sized.class, OwnFixture.class, OwnParameter.class)
                .run()
                .assertPassed()
                .outcomes())
        .hasSize(3);
    Samples.of(OwnOption.class).set("use.screen", "wide").run().assertPassed().only();
  }
}
