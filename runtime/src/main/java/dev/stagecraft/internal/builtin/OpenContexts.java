package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptObserver;
import dev.stagecraft.internal.attempt.EventPump;
import dev.stagecraft.internal.attempt.Services;
import dev.stagecraft.internal.driver.ContextObserver;
import dev.stagecraft.internal.driver.Registry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** A worker's browser and API contexts, which it shows to each attempt's recorders. */
final class OpenContexts implements AttemptObserver, EventPump {
  private final List<BrowserContext> browsing = new CopyOnWriteArrayList<>();
  private final List<APIRequestContext> requesting = new CopyOnWriteArrayList<>();

  /** Those that {@code Browser.newPage} made. They close after their page, with its trace saved. */
  private final List<BrowserContext> ofSinglePages = new ArrayList<>();

  private Attempt latest;

  private OpenContexts(Attempt attempt) {
    this.latest = attempt;
  }

  static OpenContexts of(Attempt attempt) {
    return attempt.seat().workerServices().get(OpenContexts.class, () -> new OpenContexts(attempt));
  }

  /** The running attempt, also for a thread that a test has started. */
  Attempt attempt() {
    return Attempt.current().orElse(latest);
  }

  /** Makes a context with the attempt's options beneath {@code explicit}. */
  BrowserContext newContext(Browser browser, @Nullable Object explicit) {
    Attempt attempt = attempt();
    Browser.NewContextOptions options = ContextOptions.forBrowser(attempt, explicit);
    if (options.recordVideoDir != null
        && attempt.seat().knownOption(BuiltinOptions.WS_ENDPOINT).isEmpty()) {
      new Registry(System.getenv()).provideFfmpeg();
    }
    return opened(browser.newContext(options));
  }

  Page newPage(Browser browser, @Nullable Object explicit) {
    BrowserContext context = newContext(browser, explicit);
    ofSinglePages.add(context);
    return context.newPage();
  }

  BrowserContext opened(BrowserContext context) {
    browsing.add(context);
    context.onClose(browsing::remove);
    ContextOptions.applyTimeouts(attempt(), context);
    WorkerHealth.of(attempt()).ifPresent(health -> health.beforeUse(attempt()));
    recorders(attempt()).forEach(recorder -> recorder.opened(context));
    return context;
  }

  void opened(APIRequestContext context) {
    requesting.add(context);
    recorders(attempt()).forEach(recorder -> recorder.opened(context));
  }

  void closing(BrowserContext context) {
    if (browsing.remove(context)) {
      recorders(attempt()).forEach(recorder -> recorder.closing(context));
    }
  }

  void closing(APIRequestContext context) {
    if (requesting.remove(context)) {
      recorders(attempt()).forEach(recorder -> recorder.closing(context));
    }
  }

  @Override
  public void attemptStarted(Attempt attempt) {
    latest = attempt;
    if (!browsing.isEmpty() || !requesting.isEmpty()) {
      WorkerHealth.of(attempt).ifPresent(health -> health.beforeUse(attempt));
      for (ContextObserver recorder : recorders(attempt)) {
        browsing.forEach(recorder::opened);
        requesting.forEach(recorder::opened);
      }
    }
  }

  @Override
  public void attemptFinished(Attempt attempt) {
    for (BrowserContext context : List.copyOf(ofSinglePages)) {
      if (context.pages().isEmpty()) {
        ofSinglePages.remove(context);
        Capture.quietly(attempt, context::close);
      }
    }
  }

  @Override
  public boolean pump(Duration time) {
    long deadline = System.nanoTime() + time.toNanos();
    for (BrowserContext context : browsing) {
      try {
        context.waitForCondition(
            () -> System.nanoTime() - deadline >= 0 || !browsing.contains(context),
            new BrowserContext.WaitForConditionOptions().setTimeout(0));
      } catch (PlaywrightException e) {
        if (browsing.contains(context)) {
          throw e;
        }
      }
      if (System.nanoTime() - deadline >= 0) {
        return true;
      }
    }
    return false;
  }

  private static List<ContextObserver> recorders(Attempt attempt) {
    Services services = attempt.services();
    services.get(ClosingScreenshots.class, () -> new ClosingScreenshots(attempt));
    services.get(Traces.class, () -> new Traces(attempt));
    services.get(PageClues.class, () -> new PageClues(attempt));
    services.get(MisuseHints.class, MisuseHints::new);
    return services.all(ContextObserver.class);
  }
}
