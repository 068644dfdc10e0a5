package example.shop;

import static dev.stagecraft.expect.Expect.expect;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.stagecraft.Fixtures;
import dev.stagecraft.auth.Secrets;
import dev.stagecraft.auth.Totp;
import dev.stagecraft.network.Network;
import dev.stagecraft.network.NetworkCall;
import dev.stagecraft.network.Reply;
import dev.stagecraft.network.RouteMock;
import example.shop.pages.Header;
import example.shop.pages.LoginPage;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** These tests have no role, so they start logged out. */
@Fixtures(ShopFixtures.class)
class SignInTest {
  @ParameterizedTest
  @CsvSource({"customer, wrong", "nobody, demo-password"})
  void refusesWrongCredentials(String name, String password, LoginPage loginPage) {
    loginPage.submit(name, password);

    expect(loginPage.problem()).toHaveText("Wrong name or password");
  }

  @Test
  void theAdminNeedsAFreshCode(LoginPage loginPage, Header header, Secrets secrets) {
    Totp authenticator = Totp.of(secrets.get("SHOP_ADMIN_TOTP"));
    loginPage.submit("admin", secrets.get("SHOP_PASSWORD"));

    loginPage.submitCode(authenticator.at(Instant.now().minus(Duration.ofHours(1))));
    expect(loginPage.problem()).toHaveText("Wrong code");

    loginPage.submitCode(authenticator.now());
    expect(header.user()).toHaveText("Signed in as admin");
  }

  @Test
  void acmeIdSignsAUserIn(LoginPage loginPage, Header header, Network network, Secrets secrets) {
    // Mocks do not see where a server redirects to, unless the redirect goes through one.
    network.get("/auth/acme").reply(NetworkCall::fetch);
    RouteMock provider =
        network
            .get("**/acme-id/authorize")
            .reply(
                call ->
                    Reply.redirect(
                        "%s?state=%s&id_token=%s"
                            .formatted(
                                call.query().get("redirect_uri"),
                                call.query().get("state"),
                                idToken("ada", secrets))));

    loginPage.useAcmeId();

    expect(header.user()).toHaveText("Signed in as ada@acme");
    expect(provider.lastCall().query().get("client_id")).toBe("shop");
  }

  /** Makes the token that the provider would, with the secret of the shop's test environment. */
  private static String idToken(String user, Secrets secrets) {
    Base64.Encoder base64 = Base64.getUrlEncoder().withoutPadding();
    String content =
        Stream.of("{\"alg\":\"HS256\"}", "{\"sub\":\"" + user + "\"}")
            .map(part -> base64.encodeToString(part.getBytes(UTF_8)))
            .collect(joining("."));
    byte[] key = secrets.get("ACME_CLIENT_SECRET").getBytes(UTF_8);
    return content
        + "."
        + base64.encodeToString(Hmac.sign("HmacSHA256", key, content.getBytes(UTF_8)));
  }
}
