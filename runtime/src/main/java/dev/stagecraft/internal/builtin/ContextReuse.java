package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptObserver;
import dev.stagecraft.internal.protocol.ReusableContext;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The option {@code reuseContext}: a worker's one kept context, and when to give it up. */
final class ContextReuse implements AttemptObserver {
  /** Makes a new page join its context's renderer, whose start is most of a new page's cost. */
  private static final String ONE_RENDERER = "--renderer-process-limit=1";

  /**
   * The renderer keeps a script's bytecode for the next page, but V8 looks there first only if it
   * does not parse the script as it arrives. Optimized code ends with its page, so only functions
   * that are called very often are worth it. Long loops are optimized as usual.
   */
  private static final String FOR_SHORT_LIVED_PAGES =
      "--js-flags=--no-script-streaming"
          + " --invocation-count-for-maglev=10000 --invocation-count-for-turbofan=30000";

  /** Downloads and API responses pile up until a context closes. */
  private static final int MOST_TESTS = 100;

  /** A page that is busy, or shows a dialog, does not answer. A new context is then quicker. */
  private static final Duration RESET_LIMIT = Duration.ofSeconds(10);

  private static final String AFTER_ERROR = "the test before had an error";

  private @Nullable KeptContext kept;
  private boolean inUse;
  private int tests;

  /** Why there is no kept context. */
  private String reason = "it was the first test of its worker";

  static ContextReuse of(Attempt attempt) {
    return attempt.workerContext().workerServices().get(ContextReuse.class, ContextReuse::new);
  }

  /** Prepares a browser's launch, if its contexts are going to be reused. */
  static void prepare(Attempt attempt, BrowserType type, BrowserType.LaunchOptions options) {
    if (isChromium(type)
        && attempt.workerContext().knownOption(BuiltinOptions.REUSE_CONTEXT).orElse(false)) {
      // Of two such flags the later counts, which is the user's.
      options.args =
          Stream.concat(
                  Stream.of(ONE_RENDERER, FOR_SHORT_LIVED_PAGES),
                  Stream.ofNullable(options.args).flatMap(List::stream))
              .toList();
    }
  }

  /** Returns the kept context, or a new one to keep; nothing if this test cannot have either. */
  Optional<BrowserContext> acquire(
      Attempt attempt, Browser browser, Browser.NewContextOptions explicit) {
    Browser.NewContextOptions options = ContextOptions.forBrowser(attempt, explicit);
    // The state is put into the context for each test, so that tests of all roles can share it.
    StartingState state = new StartingState(options.storageState);
    options.storageState = null;
    ReuseSummary summary = ReuseSummary.of(attempt);
    Optional<String> obstacle = obstacle(browser, options, state);
    if (obstacle.isPresent()) {
      summary.countContext(obstacle);
      return Optional.empty();
    }
    KeptContext context = kept;
    boolean reused = context != null && context.isReadyFor(browser, options);
    if (context == null || !reused) {
      release(attempt, browser);
      Optional<ReusableContext> opened = ReusableContext.open(browser, options);
      if (opened.isEmpty()) {
        summary.countContext(Optional.of("this version of Playwright does not allow reuse"));
        return Optional.empty();
      }
      reused = !opened.get().context().pages().isEmpty();
      context = new KeptContext(browser, options, opened.get());
      kept = context;
    }
    tests = reused ? tests + 1 : 1;
    summary.countContext(reused ? Optional.empty() : Optional.of(reason));
    try {
      context.prepare(
          state,
          attempt.workerContext().knownOption(BuiltinOptions.REUSE_HTTP_CACHE).orElse(false));
    } catch (RuntimeException e) {
      discard(attempt, AFTER_ERROR);
      throw e;
    }
    inUse = true;
    return Optional.of(context.context());
  }

  /** Resets the context for the next test, or closes it. */
  void giveBack(Attempt attempt) {
    inUse = false;
    KeptContext context = kept;
    if (context == null) {
      return;
    }
    Optional<String> obstacle =
        !attempt.errors().isEmpty() || attempt.verdict().needsEvidence()
            ? Optional.of(AFTER_ERROR)
            : tests >= MOST_TESTS
                ? Optional.of("the context had served " + MOST_TESTS + " tests")
                : Capture.quietly(
                        attempt, RESET_LIMIT, () -> context.reset(ReuseSummary.of(attempt)))
                    .orElse(Optional.of("the test before left a page that did not answer"));
    obstacle.ifPresent(why -> discard(attempt, why));
  }

  @Override
  public void attemptFinished(Attempt attempt) {
    // A fixture that is torn down after the context may yet have failed.
    if (!inUse && !attempt.errors().isEmpty()) {
      discard(attempt, AFTER_ERROR);
    }
  }

  private Optional<String> obstacle(
      Browser browser, Browser.NewContextOptions options, StartingState state) {
    if (!isChromium(browser.browserType())) {
      return Optional.of("its browser was not Chromium");
    }
    if (options.recordVideoDir != null || options.recordHarPath != null) {
      // Those are complete only once their context has closed.
      return Optional.of("it recorded a video or a HAR");
    }
    if (state.hasCredentials()) {
      return Optional.of("its storage state had virtual credentials");
    }
    return inUse ? Optional.of("a wider fixture was using the kept context") : Optional.empty();
  }

  /** Leaves it to the driver, if it can, to reset the kept context or to replace it. */
  private void release(Attempt attempt, Browser browser) {
    KeptContext old = kept;
    String why = "its options differed from those of the test before";
    if (old != null && old.canBeReleasedTo(browser)) {
      kept = null;
      reason = why;
      old.release();
    } else {
      discard(attempt, why);
    }
  }

  private void discard(Attempt attempt, String why) {
    KeptContext old = kept;
    kept = null;
    if (old != null) {
      reason = why;
      Capture.quietly(attempt, old::close);
    }
  }

  private static boolean isChromium(BrowserType type) {
    return type.name().equals("chromium");
  }
}
