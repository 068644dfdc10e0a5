package example.shop;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URLEncoder;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.UUID;

/**
 * "Sign in with Acme ID": OpenID Connect, cut down to its two redirects. The provider does not
 * exist, so a test has to stand in for it, as it would for a real one.
 */
final class AcmeSignIn {
  private static final byte[] CLIENT_SECRET = "demo-client-secret".getBytes(UTF_8);

  private final Accounts accounts;
  private final int port;

  AcmeSignIn(Accounts accounts, int port) {
    this.accounts = accounts;
    this.port = port;
  }

  void begin(Exchange exchange) throws IOException {
    String state = UUID.randomUUID().toString();
    exchange.setCookie("state", state);
    String callback = URLEncoder.encode("http://127.0.0.1:" + port + "/auth/callback", UTF_8);
    // Another site to the browser, yet a request that no mock takes stays on this machine.
    exchange.redirect(
        "http://localhost:"
            + port
            + "/acme-id/authorize?client_id=shop&response_type=id_token&redirect_uri="
            + callback
            + "&state="
            + state);
  }

  void finish(Exchange exchange) throws IOException {
    String state = exchange.cookie("state");
    String[] token = exchange.parameter("id_token").split("\\.");
    if (state.isEmpty() || !state.equals(exchange.parameter("state")) || !isSigned(token)) {
      exchange.redirect("/login?refused");
      return;
    }
    String claims = new String(Base64.getUrlDecoder().decode(token[1]), UTF_8);
    String name = JsonParser.parseString(claims).getAsJsonObject().get("sub").getAsString();
    accounts.startSession(exchange, new Accounts.User(name + "@acme", "customer"));
    exchange.redirect("/");
  }

  private static boolean isSigned(String[] token) {
    if (token.length != 3) {
      return false;
    }
    byte[] signature =
        Hmac.sign("HmacSHA256", CLIENT_SECRET, (token[0] + "." + token[1]).getBytes(UTF_8));
    return MessageDigest.isEqual(
        Base64.getUrlEncoder().withoutPadding().encode(signature), token[2].getBytes(UTF_8));
  }
}
