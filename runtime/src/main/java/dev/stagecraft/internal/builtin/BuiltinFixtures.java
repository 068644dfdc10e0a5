package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Option;
import dev.stagecraft.Scope;
import dev.stagecraft.StorageState;
import dev.stagecraft.Teardown;
import org.jspecify.annotations.Nullable;

/** The fixtures that every test has. */
@Fixtures
public final class BuiltinFixtures {
  private BuiltinFixtures() {}

  /** The worker's Playwright. */
  @Fixture(scope = Scope.WORKER, timeout = 0, box = true)
  static Playwright playwright(Teardown teardown) {
    return teardown.closing(Playwright.create());
  }

  /** The worker's browser. */
  @Fixture(scope = Scope.WORKER, timeout = 0)
  static Browser browser(Playwright playwright, Teardown teardown) {
    return teardown.closing(playwright.chromium().launch());
  }

  /** A browser context of the test's own. */
  @Fixture
  static BrowserContext context(
      Browser browser,
      @Nullable String baseURL,
      @Nullable StorageState storageState,
      Teardown teardown) {
    return teardown.closing(browser.newContext());
  }

  /** A page in the test's context. */
  @Fixture
  static Page page(BrowserContext context) {
    return context.newPage();
  }

  /** An API context. */
  @Fixture
  static APIRequestContext request(Playwright playwright) {
    return playwright.request().newContext();
  }

  /** The running project's name. */
  @Option
  static String projectName() {
    return "";
  }
}
