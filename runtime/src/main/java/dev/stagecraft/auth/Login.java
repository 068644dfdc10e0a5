package dev.stagecraft.auth;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.stagecraft.StorageState;
import dev.stagecraft.cache.CacheKey;
import java.time.Duration;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How to log in as a role, and how long that lasts: the value of the fixture {@code login}, which a
 * suite that uses {@link AuthFixtures} overrides. Immutable.
 */
public final class Login {
  /** Logs in on a page that starts logged out. */
  @FunctionalInterface
  public interface FormSteps {
    /** Returns once the login is complete: wait for what only a user who is logged in sees. */
    void logIn(Page page, String role) throws Exception;
  }

  /** Logs in with an API context that starts logged out. */
  @FunctionalInterface
  public interface ApiSteps {
    /** Returns {@code StorageState.from(request)}, with any token added to its local storage. */
    StorageState logIn(APIRequestContext request, String role) throws Exception;
  }

  @FunctionalInterface
  interface Procedure {
    StorageState run(Logins logins, String role) throws Exception;
  }

  final Procedure procedure;
  final @Nullable BiPredicate<APIRequestContext, StorageState> check;

  /** Holds the ttl and version; each role has a key like it. */
  private final CacheKey<StorageState> template;

  private Login(
      Procedure procedure,
      @Nullable BiPredicate<APIRequestContext, StorageState> check,
      CacheKey<StorageState> template) {
    this.procedure = procedure;
    this.check = check;
    this.template = template;
  }

  private Login(Procedure procedure) {
    this(procedure, null, CacheKey.of("login", StorageState.class));
  }

  /** Logs in as a user would, in a context of its own, and keeps the state that it ends with. */
  public static Login byForm(FormSteps steps) {
    return new Login(
        (logins, role) -> {
          try (BrowserContext context = logins.newContext(StorageState.empty())) {
            steps.logIn(context.newPage(), role);
            return StorageState.from(context);
          }
        });
  }

  /** Logs in by requests alone, which is quicker. */
  public static Login byApi(ApiSteps steps) {
    return new Login(
        (logins, role) ->
            logins.withRequest(StorageState.empty(), request -> steps.logIn(request, role)));
  }

  /** Returns a login that later runs use too, until it is this old. By default it lasts one run. */
  public Login ttl(Duration ttl) {
    return new Login(procedure, check, template.ttl(ttl));
  }

  /** Like {@link #ttl(Duration)}, from text as for {@link CacheKey#ttl(String)}. */
  public Login ttl(String ttl) {
    return new Login(procedure, check, template.ttl(ttl));
  }

  /** Returns a login that drops the states saved under another version. */
  public Login version(String version) {
    return new Login(procedure, check, template.version(version));
  }

  /**
   * Returns a login that is checked before each use, with an API context that has its cookies. If
   * the session has expired or a test has logged out, one worker logs in again for all.
   */
  public Login validWhile(Predicate<APIRequestContext> check) {
    return validWhile((request, state) -> check.test(request));
  }

  /** Like {@link #validWhile(Predicate)}, for a check that needs a token from the state. */
  public Login validWhile(BiPredicate<APIRequestContext, StorageState> check) {
    return new Login(procedure, check, template);
  }

  CacheKey<StorageState> key(String name) {
    CacheKey<StorageState> key = CacheKey.of(name, StorageState.class).version(template.version());
    return template.ttl().map(key::ttl).orElse(key);
  }
}
