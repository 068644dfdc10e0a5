package shop;

import static dev.stagecraft.expect.Expect.expect;

import com.microsoft.playwright.Page;
import dev.stagecraft.Fixtures;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URL;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Fixtures
class HomeTest {
  @TestHTTPResource URL home;

  @Test
  void greets(Page page) {
    page.navigate(home.toString());
    expect(page.locator("h1")).toHaveText("Welcome");
  }
}
