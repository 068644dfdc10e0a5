package example.shop;

import static dev.stagecraft.expect.Expect.expect;

import com.microsoft.playwright.APIRequestContext;
import dev.stagecraft.Fixtures;
import dev.stagecraft.auth.Logins;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The set-up project. If the shop is down or its accounts are locked, one test says so and the rest
 * do not run.
 */
@Tag("setup")
@Fixtures(ShopFixtures.class)
class ShopIsReadyTest {
  @Test
  void theShopIsUp(APIRequestContext request) {
    expect(request.get("/health")).toBeOK();
  }

  @Test
  void bothRolesCanLogIn(Logins logins) {
    expect(logins.requestAs("customer").get("/api/me").text()).toContain("customer");
    expect(logins.requestAs("admin").get("/api/me").text()).toContain("admin");
  }
}
