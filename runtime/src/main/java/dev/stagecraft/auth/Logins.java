package dev.stagecraft.auth;

import com.microsoft.playwright.APIRequest;
import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.StorageState;
import dev.stagecraft.Teardown;
import dev.stagecraft.cache.CacheKey;
import dev.stagecraft.cache.GlobalCache;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.internal.text.Urls;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The fixture {@code logins}: each role's session, made by the suite's {@link Login} when it is
 * first needed and shared by all workers. Each {@code baseURL} has its own sessions.
 */
public final class Logins {
  private final Login login;
  private final GlobalCache cache;
  private final Playwright playwright;
  private final Browser browser;
  private final @Nullable String baseUrl;
  private final Teardown teardown;

  @FunctionalInterface
  interface RequestWork<T> {
    T run(APIRequestContext request) throws Exception;
  }

  Logins(
      Login login,
      GlobalCache cache,
      Playwright playwright,
      Browser browser,
      @Nullable String baseUrl,
      Teardown teardown) {
    this.login = login;
    this.cache = cache;
    this.playwright = playwright;
    this.browser = browser;
    this.baseUrl = baseUrl;
    this.teardown = teardown;
  }

  /** Returns a blank page that is logged in as a role, in a context that closes with the test. */
  public Page loginAs(String role) {
    return teardown.closing(newContext(stateOf(role))).newPage();
  }

  /** Returns an API context that has a role's cookies, and is disposed of with the test. */
  public APIRequestContext requestAs(String role) {
    APIRequestContext request = newRequest(stateOf(role));
    teardown.add(request::dispose);
    return request;
  }

  /** Returns a role's state, logging in if there is no valid one. */
  public StorageState stateOf(String role) {
    if (role.equals(AuthFixtures.LOGGED_OUT)) {
      return StorageState.empty();
    }
    return cache.get(keyOf(role), () -> logIn(role), this::isValid);
  }

  /** Drops a role's state, so that its next use logs in again. */
  public void forget(String role) {
    cache.delete(keyOf(role));
  }

  BrowserContext newContext(StorageState state) {
    return browser.newContext(new Browser.NewContextOptions().setStorageState(state.toJson()));
  }

  <T> T withRequest(StorageState state, RequestWork<T> work) {
    APIRequestContext request = newRequest(state);
    try {
      return work.run(request);
    } catch (Exception e) {
      throw Throwables.sneak(e);
    } finally {
      request.dispose();
    }
  }

  private APIRequestContext newRequest(StorageState state) {
    return playwright
        .request()
        .newContext(new APIRequest.NewContextOptions().setStorageState(state.toJson()));
  }

  private StorageState logIn(String role) {
    StorageState state =
        CurrentTest.get().step("Log in as " + role, () -> login.procedure.run(this, role));
    if (state == null || !isValid(state)) {
      throw new IllegalStateException(
          ("The login as \"%s\" ended without a valid session. Check the credentials, and that the login waits"
                  + " until the application has accepted them.")
              .formatted(role));
    }
    return state;
  }

  private boolean isValid(StorageState state) {
    BiPredicate<APIRequestContext, StorageState> check = login.check;
    return check == null || withRequest(state, request -> check.test(request, state));
  }

  /** The key shows in logs, so it leaves out any credentials in the URL. */
  private CacheKey<StorageState> keyOf(String role) {
    String site =
        baseUrl == null
            ? ""
            : " at "
                + Urls.origin(baseUrl).orElse("")
                + Urls.withoutQuery(Urls.afterOrigin(baseUrl));
    return login.key("login as " + role + site);
  }
}
