package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.options.ClientCertificate;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Contrast;
import com.microsoft.playwright.options.ForcedColors;
import com.microsoft.playwright.options.Geolocation;
import com.microsoft.playwright.options.HttpCredentials;
import com.microsoft.playwright.options.Proxy;
import com.microsoft.playwright.options.ReducedMotion;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import com.microsoft.playwright.options.ViewportSize;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.RecordingMode;
import dev.stagecraft.Scope;
import dev.stagecraft.ScreenshotMode;
import dev.stagecraft.StorageState;
import dev.stagecraft.Teardown;
import dev.stagecraft.WorkerInfo;
import dev.stagecraft.cache.GlobalCache;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.Services;
import dev.stagecraft.internal.cache.RunCache;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.driver.Driver;
import dev.stagecraft.internal.protocol.PlaywrightErrors;
import dev.stagecraft.network.Network;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The fixtures that every test has.
 *
 * <p>They read options through the attempt, as contexts made by hand do. Their parameters name
 * those options all the same: that builds the fixtures which compute them, tells variants apart,
 * and lets the compiler see the dependency.
 */
@Fixtures
@SuppressWarnings({"UnusedVariable", "TooManyParameters"})
public final class BuiltinFixtures {
  private BuiltinFixtures() {}

  /** The worker's Playwright. Browsers and API contexts made from it inherit the options. */
  @Fixture(scope = Scope.WORKER, timeout = 0, box = true)
  static Playwright playwright(Teardown teardown) {
    Attempt attempt = Attempt.require();
    Driver driver =
        WarmBrowsers.driver(
            attempt, teardown, () -> Driver.start(attempt.settings().sourceRoots()));
    WorkerHealth.watch(attempt, driver);
    return new PlaywrightProxies(OpenContexts.of(attempt)).wrap(driver.playwright());
  }

  /** The worker's browser. Contexts made from it inherit the options, and are recorded. */
  @Fixture(scope = Scope.WORKER, timeout = 0)
  static Browser browser(
      Playwright playwright,
      String browserName,
      boolean headless,
      @Nullable String channel,
      @Nullable Path executablePath,
      BrowserType.LaunchOptions launchOptions,
      @Nullable String wsEndpoint,
      BrowserType.ConnectOptions connectOptions,
      boolean reuseContext,
      Teardown teardown) {
    Attempt attempt = Attempt.require();
    BrowserLauncher launcher = BrowserLauncher.of(attempt);
    BrowserType type = BrowserLauncher.typeOf(PlaywrightProxies.unwrap(playwright), browserName);
    Browser browser =
        WarmBrowsers.browser(
            attempt,
            () ->
                wsEndpoint == null
                    ? launcher.launch(attempt, type, null)
                    : launcher.connect(attempt, type, wsEndpoint),
            browserName,
            headless,
            channel,
            executablePath,
            launchOptions,
            wsEndpoint,
            connectOptions);
    Services worker = attempt.workerContext().workerServices();
    teardown.add(
        WorkerHealth.of(attempt)
            .map(
                health ->
                    health.watch(
                        browser, wsEndpoint != null, () -> WarmBrowsers.release(worker, browser)))
            .orElse(browser::close));
    return new PlaywrightProxies(OpenContexts.of(attempt)).wrap(browser);
  }

  /**
   * A browser context of the test's own: no cookies or storage but those of {@code storageState}.
   */
  @Fixture
  static BrowserContext context(
      Browser browser,
      @Nullable String device,
      @Nullable String baseURL,
      @Nullable StorageState storageState,
      @Nullable ViewportSize viewport,
      @Nullable String userAgent,
      @Nullable Double deviceScaleFactor,
      boolean isMobile,
      boolean hasTouch,
      String locale,
      @Nullable String timezoneId,
      @Nullable Geolocation geolocation,
      @Nullable List<String> permissions,
      ColorScheme colorScheme,
      ReducedMotion reducedMotion,
      Contrast contrast,
      ForcedColors forcedColors,
      ServiceWorkerPolicy serviceWorkers,
      boolean acceptDownloads,
      boolean javaScriptEnabled,
      boolean bypassCSP,
      boolean offline,
      boolean ignoreHTTPSErrors,
      @Nullable Proxy proxy,
      @Nullable HttpCredentials httpCredentials,
      @Nullable Map<String, String> extraHTTPHeaders,
      @Nullable List<ClientCertificate> clientCertificates,
      Browser.NewContextOptions contextOptions,
      String testIdAttribute,
      Duration actionTimeout,
      Duration navigationTimeout,
      RecordingMode trace,
      RecordingMode video,
      ScreenshotMode screenshot,
      boolean reuseContext,
      boolean reuseHttpCache,
      Teardown teardown) {
    Attempt attempt = Attempt.require();
    OpenContexts contexts = OpenContexts.of(attempt);
    Videos videos = new Videos(attempt, video);
    teardown.add(videos::finish);
    Optional<BrowserContext> reused =
        reuseContext
            ? ContextReuse.of(attempt)
                .acquire(attempt, PlaywrightProxies.unwrap(browser), videos.options())
            : Optional.empty();
    if (reused.isPresent()) {
      teardown.add(() -> ContextReuse.of(attempt).giveBack(attempt));
      teardown.add(() -> closeUnlessDead(attempt, () -> contexts.closing(reused.get())));
      return contexts.opened(reused.get());
    }
    BrowserContext context =
        contexts.newContext(PlaywrightProxies.unwrap(browser), videos.options());
    videos.watch(context);
    teardown.add(
        () ->
            closeUnlessDead(
                attempt,
                () -> {
                  contexts.closing(context);
                  context.close();
                }));
    return context;
  }

  /** A page in the test's context. */
  @Fixture
  static Page page(BrowserContext context) {
    Page page = context.newPage();
    if (Attempt.require().settings().get(RunSettings.DEBUG)) {
      page.pause();
    }
    return page;
  }

  /** An API context of the test's own, which shares no cookies with its pages. */
  @Fixture
  static APIRequestContext request(
      Playwright playwright,
      @Nullable String baseURL,
      @Nullable StorageState storageState,
      @Nullable String userAgent,
      boolean ignoreHTTPSErrors,
      @Nullable Proxy proxy,
      @Nullable HttpCredentials httpCredentials,
      @Nullable Map<String, String> extraHTTPHeaders,
      @Nullable List<ClientCertificate> clientCertificates,
      Browser.NewContextOptions contextOptions,
      Duration actionTimeout,
      RecordingMode trace,
      Teardown teardown) {
    Attempt attempt = Attempt.require();
    APIRequestContext request =
        new PlaywrightProxies(OpenContexts.of(attempt))
            .wrap(PlaywrightProxies.unwrap(playwright))
            .request()
            .newContext();
    teardown.add(
        () ->
            closeUnlessDead(
                attempt,
                () -> {
                  OpenContexts.of(attempt).closing(request);
                  request.dispose();
                }));
    return request;
  }

  /** Mocks and watches the requests of the test's context. */
  @Fixture(box = true)
  static Network network(BrowserContext context) {
    return Network.of(context);
  }

  /** Values that are computed once for the whole run. */
  @Fixture(scope = Scope.RUN, box = true)
  static GlobalCache cache(Teardown teardown) {
    return teardown.closing(RunCache.open(Attempt.require().settings()));
  }

  /** The running project's name, empty if none is configured. */
  @Fixture(scope = Scope.WORKER, box = true)
  static String projectName(WorkerInfo worker) {
    return worker.project();
  }

  /** A dead browser or driver is reported once, as the cause, and not by each teardown. */
  private static void closeUnlessDead(Attempt attempt, Runnable close) {
    try {
      WorkerConnections.of(attempt).despiteHandlers(attempt, close);
    } catch (PlaywrightException e) {
      if (!PlaywrightErrors.saysClosed(e)
          && WorkerHealth.of(attempt).flatMap(WorkerHealth::trouble).isEmpty()) {
        throw e;
      }
    }
  }
}
