package shop;

import static dev.stagecraft.expect.Expect.expect;

import com.microsoft.playwright.Page;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.ExpectFailure;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Injected;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URL;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** In this order of annotations, Quarkus calls the methods without Stagecraft around them. */
@QuarkusTest
@Fixtures
class HomeTest {
  @TestHTTPResource URL home;
  @Injected Page page;

  @Fixture
  Thread broken() {
    throw new IllegalStateException("no thread today");
  }

  @BeforeEach
  void open() {
    page.navigate(home.toString());
  }

  @Test
  void greets(Page page) {
    expect(page.locator("h1")).toHaveText("Welcome");
  }

  @Test
  @ExpectFailure("known")
  void failsAsExpected() {
    expect(page.title()).toBe("Home");
  }

  @Test
  @Tag("retried")
  void hangsOnce(CurrentTest test) throws InterruptedException {
    if (test.retry() == 0) {
      test.setTimeout(Duration.ofMillis(1));
      Thread.sleep(60_000);
    }
  }

  @Test
  @Tag("retried")
  @ExpectFailure("its fixture fails")
  void lacksItsFixture(Thread broken) {}

  @Nested
  class Inner {
    @Injected Page own;

    @Test
    void hasBothFields() {
      expect(own == page).toBe(true);
    }
  }
}
