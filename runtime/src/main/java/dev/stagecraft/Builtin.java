package dev.stagecraft;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.options.ClientCertificate;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Contrast;
import com.microsoft.playwright.options.ForcedColors;
import com.microsoft.playwright.options.Geolocation;
import com.microsoft.playwright.options.HttpCredentials;
import com.microsoft.playwright.options.Proxy;
import com.microsoft.playwright.options.ReducedMotion;
import com.microsoft.playwright.options.ScreenSize;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import com.microsoft.playwright.options.ViewportSize;
import dev.stagecraft.internal.driver.Device;
import dev.stagecraft.internal.driver.Devices;
import dev.stagecraft.internal.driver.Driver;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The built-in options, from which {@link BuiltinOptions} is generated. They keep the names they
 * have in Node.
 */
final class Builtin {
  private Builtin() {}

  /**
   * The browser: {@code chromium}, {@code firefox} or {@code webkit}. By default the device's, else
   * Chromium.
   */
  @Option
  static String browserName(@Nullable String device) {
    return Devices.browserOf(device);
  }

  /** Whether the browser runs without a window; true by default. */
  @Option
  static boolean headless() {
    return true;
  }

  /** A branded browser to use, such as {@code chrome} or {@code msedge}. */
  @Option
  static @Nullable String channel() {
    return null;
  }

  /** The browser's executable, in place of the one that would be found. */
  @Option
  static @Nullable Path executablePath() {
    return null;
  }

  /** Further options for launching the browser. The options that name one of its fields beat it. */
  @Option
  static BrowserType.LaunchOptions launchOptions() {
    return new BrowserType.LaunchOptions();
  }

  /** The address of a Playwright server to connect to, in place of launching a browser. */
  @Option
  static @Nullable String wsEndpoint() {
    return null;
  }

  /** Headers and further options for connecting to {@code wsEndpoint}. */
  @Option
  static BrowserType.ConnectOptions connectOptions() {
    return new BrowserType.ConnectOptions();
  }

  /**
   * One of Playwright's devices, such as {@code Pixel 5}. It gives the defaults of the options that
   * describe a device.
   */
  @Option
  static @Nullable String device() {
    return null;
  }

  /** What relative URLs of pages and requests are resolved against. */
  @Option
  static @Nullable String baseURL() {
    return null;
  }

  /** The cookies and storage that each context starts with. */
  @Option
  static @Nullable StorageState storageState() {
    return null;
  }

  /** The page's size; by default the device's, else 1280x720. Null follows the window. */
  @Option
  static @Nullable ViewportSize viewport(@Nullable String device) {
    return Devices.find(device).map(Device::viewport).orElseGet(() -> new ViewportSize(1280, 720));
  }

  /** The size that {@code window.screen} reports; by default the device's, else the viewport's. */
  @Option
  static @Nullable ScreenSize screen(@Nullable String device) {
    return Devices.find(device).map(Device::screen).orElse(null);
  }

  /** The user agent; by default the device's, else the browser's own. */
  @Option
  static @Nullable String userAgent(@Nullable String device) {
    return Devices.find(device).map(Device::userAgent).orElse(null);
  }

  /** Device pixels per CSS pixel; by default the device's. */
  @Option
  static @Nullable Double deviceScaleFactor(@Nullable String device) {
    return Devices.find(device).map(Device::deviceScaleFactor).orElse(null);
  }

  /** Whether the viewport meta tag counts; by default as on the device, else false. */
  @Option
  static boolean isMobile(@Nullable String device) {
    return Devices.find(device).map(Device::isMobile).orElse(false);
  }

  /** Whether there are touch events; by default as on the device, else false. */
  @Option
  static boolean hasTouch(@Nullable String device) {
    return Devices.find(device).map(Device::hasTouch).orElse(false);
  }

  /** The user's locale; {@code en-US} by default. */
  @Option
  static String locale() {
    return "en-US";
  }

  /** The time zone, such as {@code Europe/Berlin}; the machine's by default. */
  @Option
  static @Nullable String timezoneId() {
    return null;
  }

  /** Where the user is. */
  @Option
  static @Nullable Geolocation geolocation() {
    return null;
  }

  /** The permissions that pages have, such as {@code geolocation}. */
  @Option
  static @Nullable List<String> permissions() {
    return null;
  }

  /** The preferred colour scheme; light by default. */
  @Option
  static ColorScheme colorScheme() {
    return ColorScheme.LIGHT;
  }

  /** The preference for reduced motion; none by default. */
  @Option
  static ReducedMotion reducedMotion() {
    return ReducedMotion.NO_PREFERENCE;
  }

  /** The preference for contrast; none by default. */
  @Option
  static Contrast contrast() {
    return Contrast.NO_PREFERENCE;
  }

  /** Whether colours are forced; not by default. */
  @Option
  static ForcedColors forcedColors() {
    return ForcedColors.NONE;
  }

  /** Whether pages may register service workers; they may by default. */
  @Option
  static ServiceWorkerPolicy serviceWorkers() {
    return ServiceWorkerPolicy.ALLOW;
  }

  /** Whether downloads are accepted; true by default. */
  @Option
  static boolean acceptDownloads() {
    return true;
  }

  /** Whether pages run JavaScript; true by default. */
  @Option
  static boolean javaScriptEnabled() {
    return true;
  }

  /** Whether pages' Content-Security-Policy is ignored; false by default. */
  @Option
  static boolean bypassCSP() {
    return false;
  }

  /** Whether the browser is offline; false by default. */
  @Option
  static boolean offline() {
    return false;
  }

  /** Whether bad certificates are accepted; false by default. */
  @Option
  static boolean ignoreHTTPSErrors() {
    return false;
  }

  /** The proxy for pages and requests. */
  @Option
  static @Nullable Proxy proxy() {
    return null;
  }

  /** The credentials for HTTP authentication. */
  @Option
  static @Nullable HttpCredentials httpCredentials() {
    return null;
  }

  /** Headers that every request carries. */
  @Option
  static @Nullable Map<String, String> extraHTTPHeaders() {
    return null;
  }

  /** The certificates for TLS client authentication. */
  @Option
  static @Nullable List<ClientCertificate> clientCertificates() {
    return null;
  }

  /** Further options for each context. The options that name one of its fields beat it. */
  @Option
  static Browser.NewContextOptions contextOptions() {
    return new Browser.NewContextOptions();
  }

  /** The attribute that {@code getByTestId} looks at; {@code data-testid} by default. */
  @Option
  static String testIdAttribute() {
    return Driver.TEST_ID_ATTRIBUTE;
  }

  /** The limit for each action, such as a click; by default none but the test's. */
  @Option
  static Duration actionTimeout() {
    return Duration.ZERO;
  }

  /** The limit for each navigation; by default none but the test's. */
  @Option
  static Duration navigationTimeout() {
    return Duration.ZERO;
  }

  /**
   * Whether a worker's tests share one Chromium context, which is reset between them; off by
   * default. Each still has its own page. It is faster, and isolates a little less.
   */
  @Option
  static boolean reuseContext() {
    return false;
  }

  /**
   * Whether a context that {@code reuseContext} keeps also keeps its HTTP cache, as long as that
   * holds only scripts, styles, fonts and images that are the same for everyone; off by default.
   */
  @Option
  static boolean reuseHttpCache() {
    return false;
  }

  /** Which attempts record a trace; none by default. */
  @Option
  static RecordingMode trace() {
    return RecordingMode.OFF;
  }

  /** Which attempts record a video of each page; none by default. */
  @Option
  static RecordingMode video() {
    return RecordingMode.OFF;
  }

  /** Which attempts end with a screenshot of each page; none by default. */
  @Option
  static ScreenshotMode screenshot() {
    return ScreenshotMode.OFF;
  }
}
