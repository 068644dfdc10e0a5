package dev.stagecraft.auth;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Playwright;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Option;
import dev.stagecraft.StorageState;
import dev.stagecraft.Teardown;
import dev.stagecraft.cache.GlobalCache;
import org.jspecify.annotations.Nullable;

/**
 * Starts tests logged in. Include it with {@code @Fixtures(AuthFixtures.class)}, override the
 * fixture {@code login} to say how, and set the option {@code role} to say as whom.
 *
 * <p>A role is any name that the {@link Login} understands. It logs in when a test first needs it,
 * so a run that needs no login does none.
 */
@Fixtures
public final class AuthFixtures {
  /** The role of a test that starts logged out. */
  public static final String LOGGED_OUT = "";

  private AuthFixtures() {}

  /** Whom {@code page}, {@code context} and {@code request} are logged in as; nobody by default. */
  @Option
  static String role() {
    return LOGGED_OUT;
  }

  /** How to log in. A suite must override it. */
  @Fixture(box = true)
  static Login login() {
    return Login.byApi(
        (request, role) -> {
          throw new IllegalStateException(
              ("Nothing says how to log in as \"%s\". Add \"@Fixture Login login()\" to your fixture class, and"
                      + " return Login.byForm(...) or Login.byApi(...).")
                  .formatted(role));
        });
  }

  /** All roles' sessions. */
  @Fixture(box = true)
  static Logins logins(
      Login login,
      GlobalCache cache,
      Playwright playwright,
      Browser browser,
      @Nullable String baseURL,
      Teardown teardown) {
    return new Logins(login, cache, playwright, browser, baseURL, teardown);
  }

  /** The role's state; without a role, the option as it is set. */
  @Fixture(box = true)
  static @Nullable StorageState storageState(
      @Nullable StorageState storageState, String role, Logins logins) {
    return role.equals(LOGGED_OUT) ? storageState : logins.stateOf(role);
  }
}
