package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.PlaywrightException;
import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptObserver;
import dev.stagecraft.internal.text.Log;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The option {@code reuseContext}: a worker's one kept context, and when to give it up. */
final class ContextReuse implements AttemptObserver {
  /** Makes a new page join its context's renderer, whose start is most of a new page's cost. */
  private static final String ONE_RENDERER = "--renderer-process-limit=1";

  private @Nullable KeptContext kept;
  private boolean lent;
  private boolean impossible;

  static ContextReuse of(Attempt attempt) {
    return attempt.seat().workerServices().get(ContextReuse.class, ContextReuse::new);
  }

  /** Prepares a browser's launch, if its contexts are going to be reused. */
  static void prepare(Attempt attempt, BrowserType type, BrowserType.LaunchOptions options) {
    if (isChromium(type)
        && attempt.seat().knownOption(BuiltinOptions.REUSE_CONTEXT).orElse(false)) {
      // Of two such flags the later counts, which is the user's.
      options.args =
          Stream.concat(
                  Stream.of(ONE_RENDERER), Stream.ofNullable(options.args).flatMap(List::stream))
              .toList();
    }
  }

  /**
   * Returns the kept context, or a new one to keep. It is empty where that cannot work: recordings
   * are complete only once their context has closed.
   */
  Optional<BrowserContext> lend(
      Attempt attempt, Browser browser, Browser.NewContextOptions explicit) {
    Browser.NewContextOptions options = ContextOptions.forBrowser(attempt, explicit);
    if (impossible
        || lent
        || !isChromium(browser.browserType())
        || options.recordVideoDir != null
        || options.recordHarPath != null) {
      return Optional.empty();
    }
    if (kept == null || !kept.suits(browser, options)) {
      discard(attempt);
      BrowserContext context = browser.newContext(options);
      try {
        kept = new KeptContext(browser, options, context, ContextInternals.of(context));
      } catch (ReflectiveOperationException e) {
        giveUp(e);
        context.close();
        return Optional.empty();
      }
    }
    lent = true;
    return Optional.of(kept.lend());
  }

  /** Resets the lent context for the next test, or closes it. */
  void takeBack(Attempt attempt) {
    lent = false;
    boolean fit = false;
    try {
      fit = kept != null && attempt.errors().isEmpty() && kept.reset();
    } catch (ReflectiveOperationException e) {
      giveUp(e);
    } catch (PlaywrightException | UncheckedIOException e) {
      // No fault of the test's, and a new context is as good.
      fit = false;
    } finally {
      if (!fit) {
        discard(attempt);
      }
    }
  }

  @Override
  public void attemptFinished(Attempt attempt) {
    // A fixture that is torn down after the context may yet have failed.
    if (!lent && !attempt.errors().isEmpty()) {
      discard(attempt);
    }
  }

  private void discard(Attempt attempt) {
    KeptContext old = kept;
    kept = null;
    if (old != null) {
      Capture.quietly(attempt, old::close);
    }
  }

  private void giveUp(ReflectiveOperationException cause) {
    impossible = true;
    Log.warn(
        "reuseContext does not work with this version of Playwright ("
            + cause
            + "), so each test gets a new context.");
  }

  private static boolean isChromium(BrowserType type) {
    return type.name().equals("chromium");
  }
}
