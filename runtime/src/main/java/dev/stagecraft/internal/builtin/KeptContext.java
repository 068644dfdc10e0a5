package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.TimeoutError;
import dev.stagecraft.internal.expect.Structures;
import dev.stagecraft.internal.protocol.ContextChange;
import dev.stagecraft.internal.protocol.ReusableContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A Chromium context that serves one test after another, and is put back as it was between them.
 */
final class KeptContext {
  /** How long a request that could outlive its page may take to get its response. */
  private static final double LAST_RESPONSE_MILLIS = 500;

  private final Browser browser;
  private final Browser.NewContextOptions options;
  private final ReusableContext reusable;
  private final BrowserContext context;
  private final ContextActivity activity;
  private final HttpCacheCheck cacheCheck;

  /** A blank page that tests do not see keeps the renderer alive, and is our way to DevTools. */
  private final Page blank;

  private final CDPSession devTools;
  private boolean keepsHttpCache;
  private boolean cacheHasContent;
  private boolean needsDriverReset;

  KeptContext(Browser browser, Browser.NewContextOptions options, ReusableContext reusable) {
    this.browser = browser;
    this.options = options;
    this.reusable = reusable;
    this.context = reusable.context();
    this.blank = context.pages().isEmpty() ? context.newPage() : context.pages().get(0);
    reusable.hide(blank);
    // Not those that a test gave the context.
    blank.setDefaultNavigationTimeout(0);
    this.devTools = context.newCDPSession(blank);
    this.activity = new ContextActivity(context, devTools);
    this.cacheCheck = new HttpCacheCheck(reusable::wasMocked);
  }

  BrowserContext context() {
    return context;
  }

  boolean isReadyFor(Browser wantedBrowser, Browser.NewContextOptions wanted) {
    return browser.equals(wantedBrowser)
        && !context.isClosed()
        && !needsDriverReset
        && Structures.strictlyEqual(options, wanted).pass();
  }

  boolean canBeReleasedTo(Browser wantedBrowser) {
    return browser.equals(wantedBrowser) && !context.isClosed() && reusable.driverCanReset();
  }

  /** Gives the context its next test's storage, and starts to note what that test does. */
  void prepare(StartingState state, boolean keepHttpCache) {
    keepsHttpCache = keepHttpCache;
    if (cacheHasContent && !keepHttpCache) {
      clearHttpCache();
    }
    state.writeTo(reusable, blank);
    reusable.forgetChanges();
    activity.restart(state.origins());
  }

  /** Undoes what the test did, or returns why only a new context can. */
  Optional<String> reset(ReuseSummary summary) {
    Set<ContextChange> changes = reusable.changes();
    needsDriverReset = changes.contains(ContextChange.DRIVER_STATE);
    Optional<String> obstacle = obstacle().map(what -> "the test before " + what);
    if (obstacle.isPresent()) {
      return obstacle;
    }
    reusable.removeListeners();
    activity.listen();
    if (!closePages()) {
      return Optional.of("the test before left a request waiting for the server");
    }
    reusable.removeListeners();
    reusable.removeScripts();
    restoreSettings(changes);
    clearStorage();
    cacheHasContent = true;
    Optional<String> uncacheable = keepsHttpCache ? whyCacheMustGo() : Optional.empty();
    if (keepsHttpCache) {
      summary.countCache(uncacheable);
    }
    if (!keepsHttpCache || uncacheable.isPresent()) {
      clearHttpCache();
    }
    return Optional.empty();
  }

  /** See {@link ReusableContext#release}. */
  void release() {
    devTools.detach();
    reusable.release();
  }

  void close() {
    reusable.close();
  }

  private Optional<String> obstacle() {
    if (context.isClosed()) {
      return Optional.of("closed the context");
    }
    if (needsDriverReset && !reusable.driverCanReset()) {
      return Optional.of("used the clock, a WebSocket route or setStorageState remotely");
    }
    return reusable.irreversibleChange();
  }

  /** Returns false if a request is under way whose response could still set a cookie. */
  private boolean closePages() {
    activity.testEnded();
    while (!context.pages().isEmpty()) {
      List<Page> pages = context.pages();
      List<PageStopper> stoppers =
          pages.stream()
              .map(page -> PageStopper.stopScripts(page, activity.isNavigating()))
              .toList();
      if (!awaitLastResponses()) {
        return false;
      }
      if (keepsHttpCache) {
        cacheCheck.readFullHeaders(activity.requests());
      }
      stoppers.forEach(PageStopper::unload);
      reusable.abortRoutedRequests();
      pages.forEach(Page::close);
    }
    return !activity.hasRequestThatMayOutlivePage();
  }

  private boolean awaitLastResponses() {
    try {
      context.waitForCondition(
          () -> {
            reusable.abortRoutedRequests();
            return !activity.hasRequestThatMayOutlivePage();
          },
          new BrowserContext.WaitForConditionOptions().setTimeout(LAST_RESPONSE_MILLIS));
      return true;
    } catch (TimeoutError e) {
      return false;
    }
  }

  /** Runs once the pages are closed, as they must not get at what was mocked or offline. */
  private void restoreSettings(Set<ContextChange> changes) {
    if (changes.contains(ContextChange.ROUTES)) {
      context.unrouteAll();
    }
    if (changes.contains(ContextChange.PERMISSIONS)) {
      context.clearPermissions();
      Optional.ofNullable(options.permissions).ifPresent(context::grantPermissions);
    }
    if (changes.contains(ContextChange.OFFLINE)) {
      context.setOffline(Boolean.TRUE.equals(options.offline));
    }
    if (changes.contains(ContextChange.GEOLOCATION)) {
      context.setGeolocation(options.geolocation);
    }
    if (changes.contains(ContextChange.HEADERS)) {
      context.setExtraHTTPHeaders(Objects.requireNonNullElse(options.extraHTTPHeaders, Map.of()));
    }
  }

  private void clearStorage() {
    if (activity.sawBackgroundWorker()) {
      devTools.send("ServiceWorker.enable");
      devTools.send("ServiceWorker.stopAllWorkers");
      devTools.send("ServiceWorker.disable");
    }
    for (String origin : activity.origins()) {
      DevTools.send(
          devTools, "Storage.clearDataForOrigin", Map.of("origin", origin, "storageTypes", "all"));
    }
    context.clearCookies();
  }

  private Optional<String> whyCacheMustGo() {
    if (needsDriverReset) {
      return Optional.of("the clock, a WebSocket route or setStorageState was used");
    }
    return activity.sawBackgroundWorker()
        ? Optional.of("a service worker or a shared worker ran")
        : cacheCheck.firstObjection(activity.requests());
  }

  /** Switching the cache off is what empties the renderer's own, which holds mocks' answers too. */
  private void clearHttpCache() {
    DevTools.send(devTools, "Network.setCacheDisabled", Map.of("cacheDisabled", true));
    DevTools.send(devTools, "Network.setCacheDisabled", Map.of("cacheDisabled", false));
    devTools.send("Network.clearBrowserCache");
    cacheCheck.cacheCleared();
    cacheHasContent = false;
  }
}
