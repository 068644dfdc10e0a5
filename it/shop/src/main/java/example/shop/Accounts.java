package example.shop;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Users and their sessions. Two accounts come with the shop; the admin's has a second factor. */
final class Accounts {
  record User(String name, String role) {
    boolean isAdmin() {
      return role.equals("admin");
    }
  }

  /** What an authenticator app knows as JBSWY3DPEHPK3PXP. */
  private static final byte[] ADMIN_TOTP_KEY = HexFormat.of().parseHex("48656c6c6f21deadbeef");

  private final Map<String, String> passwords =
      new HashMap<>(Map.of("customer", "demo-password", "admin", "demo-password"));
  private final Map<String, User> sessions = new HashMap<>();

  synchronized User add(String name, String password) {
    if (name == null || password == null || !name.matches("[\\w-]+")) {
      throw new Refusal(400, "An account needs a plain name and a password");
    }
    if (passwords.putIfAbsent(name, password) != null) {
      throw new Refusal(409, "That name is taken");
    }
    return new User(name, "customer");
  }

  synchronized User remove(User admin, String name) {
    if (name.equals(admin.name()) || passwords.remove(name) == null) {
      throw new Refusal(404, "There is no such customer");
    }
    sessions.values().removeIf(user -> user.name().equals(name));
    return new User(name, "customer");
  }

  synchronized User verify(String name, String password, String code) {
    if (password == null || !password.equals(passwords.get(name))) {
      throw new Refusal(401, "Wrong name or password");
    }
    User user = new User(name, name.equals("admin") ? "admin" : "customer");
    if (user.isAdmin() && (code == null || code.isEmpty())) {
      throw new Refusal(428, "Enter the code from your authenticator app");
    }
    long step = Instant.now().getEpochSecond() / 30;
    if (user.isAdmin() && !code.equals(codeAt(step)) && !code.equals(codeAt(step - 1))) {
      throw new Refusal(401, "Wrong code");
    }
    return user;
  }

  synchronized User startSession(Exchange exchange, User user) {
    String session = UUID.randomUUID().toString();
    sessions.put(session, user);
    exchange.setCookie("session", session);
    return user;
  }

  synchronized User userOf(Exchange exchange) {
    return Optional.ofNullable(sessions.get(exchange.cookie("session")))
        .orElseThrow(() -> new Refusal(401, "Sign in first"));
  }

  synchronized User logOut(Exchange exchange) {
    User user = userOf(exchange);
    sessions.remove(exchange.cookie("session"));
    return user;
  }

  private static String codeAt(long step) {
    byte[] hash =
        Hmac.sign("HmacSHA1", ADMIN_TOTP_KEY, ByteBuffer.allocate(8).putLong(step).array());
    int number = ByteBuffer.wrap(hash, hash[19] & 15, 4).getInt() & 0x7FFFFFFF;
    return String.format(Locale.ROOT, "%06d", number % 1_000_000);
  }
}
