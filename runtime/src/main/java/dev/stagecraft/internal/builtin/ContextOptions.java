package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.APIRequest;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.options.ScreenSize;
import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.OptionKey;
import dev.stagecraft.StorageState;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.Debugging;
import dev.stagecraft.internal.attempt.WorkerContext;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the options known to an attempt into those of a new context. */
final class ContextOptions {
  /** The options that have their field's name. */
  private static final List<OptionKey<?>> FIELDS =
      List.of(
          BuiltinOptions.ACCEPT_DOWNLOADS,
          BuiltinOptions.BASE_URL,
          BuiltinOptions.BYPASS_CSP,
          BuiltinOptions.CLIENT_CERTIFICATES,
          BuiltinOptions.COLOR_SCHEME,
          BuiltinOptions.CONTRAST,
          BuiltinOptions.DEVICE_SCALE_FACTOR,
          BuiltinOptions.EXTRA_HTTP_HEADERS,
          BuiltinOptions.FORCED_COLORS,
          BuiltinOptions.GEOLOCATION,
          BuiltinOptions.HAS_TOUCH,
          BuiltinOptions.HTTP_CREDENTIALS,
          BuiltinOptions.IGNORE_HTTPS_ERRORS,
          BuiltinOptions.IS_MOBILE,
          BuiltinOptions.JAVA_SCRIPT_ENABLED,
          BuiltinOptions.LOCALE,
          BuiltinOptions.OFFLINE,
          BuiltinOptions.PERMISSIONS,
          BuiltinOptions.PROXY,
          BuiltinOptions.REDUCED_MOTION,
          BuiltinOptions.SERVICE_WORKERS,
          BuiltinOptions.TIMEZONE_ID,
          BuiltinOptions.USER_AGENT);

  private ContextOptions() {}

  /**
   * Merges, rising: defaults, {@code contextOptions}, single options, and the caller's own.
   *
   * @param explicit any of Playwright's options for a new context or page
   */
  static Browser.NewContextOptions forBrowser(Attempt attempt, @Nullable Object explicit) {
    WorkerContext workerContext = attempt.workerContext();
    Browser.NewContextOptions options =
        OptionFields.overlay(
            new Browser.NewContextOptions(),
            workerContext.knownOption(BuiltinOptions.CONTEXT_OPTIONS).orElse(null));
    FIELDS.forEach(option -> OptionFields.apply(workerContext, option, options, option.name()));
    OptionFields.apply(workerContext, BuiltinOptions.VIEWPORT, options, "viewportSize");
    // The name may be that of a user's own fixture or option, of any type.
    Optional<?> screen = workerContext.knownOption(BuiltinOptions.SCREEN);
    if (screen.orElse(null) instanceof ScreenSize size
        && (options.screenSize == null || workerContext.isSet(BuiltinOptions.SCREEN))) {
      options.screenSize = size;
    }
    useStateFile(attempt, options);
    if (workerContext.isSet(BuiltinOptions.STORAGE_STATE)) {
      options.storageState =
          workerContext
              .knownOption(BuiltinOptions.STORAGE_STATE)
              .map(StorageState::toJson)
              .orElse(null);
    }
    useStateFile(attempt, OptionFields.overlay(options, explicit));
    return options;
  }

  static APIRequest.NewContextOptions forRequests(
      Attempt attempt, APIRequest.@Nullable NewContextOptions explicit) {
    APIRequest.NewContextOptions options =
        OptionFields.overlay(new APIRequest.NewContextOptions(), explicit);
    OptionFields.overlay(options, forBrowser(attempt, explicit));
    options.storageStatePath = null;
    if (options.timeout == null) {
      options.timeout = millis(attempt, BuiltinOptions.ACTION_TIMEOUT);
    }
    return options;
  }

  /** Gives a context the attempt's timeouts. */
  static void applyTimeouts(Attempt attempt, BrowserContext context) {
    context.setDefaultTimeout(limit(millis(attempt, BuiltinOptions.ACTION_TIMEOUT)));
    context.setDefaultNavigationTimeout(limit(millis(attempt, BuiltinOptions.NAVIGATION_TIMEOUT)));
  }

  /** Playwright's own waits, such as {@code waitForURL}, take a default of 0 as no time at all. */
  private static double limit(double millis) {
    return millis == 0 ? (double) Duration.ofDays(7).toMillis() : millis;
  }

  /** Reads a state file ourselves, so that a later layer can replace it and any encoding works. */
  private static void useStateFile(Attempt attempt, Browser.NewContextOptions options) {
    if (options.storageStatePath != null) {
      options.storageState =
          StorageState.fromFile(attempt.settings().resolve(options.storageStatePath)).toJson();
      options.storageStatePath = null;
    }
  }

  private static double millis(Attempt attempt, OptionKey<Duration> option) {
    return Debugging.suspendsTimeouts(attempt.settings())
        ? 0
        : (double) attempt.workerContext().knownOption(option).orElse(Duration.ZERO).toMillis();
  }
}
