package example.shop;

import static dev.stagecraft.expect.Expect.expect;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.Page;
import dev.stagecraft.Fixtures;
import example.shop.pages.Header;
import org.junit.jupiter.api.Test;

/**
 * Signing out ends a session, so these tests use the worker's own account. The next one logs in
 * again.
 */
@Fixtures(OwnAccountFixtures.class)
class SignOutTest {
  @Test
  void theHeaderOffersToSignInAgain(Page page, Header header, String role) {
    page.navigate("/");
    expect(header.user()).toHaveText("Signed in as " + role);

    header.signOut();

    expect(header.signInLink()).toBeVisible();
  }

  @Test
  void theOldCookieStopsWorking(APIRequestContext request) {
    expect(request.post("/api/logout")).toBeOK();

    expect(request.get("/api/orders").status()).toBe(401);
  }
}
