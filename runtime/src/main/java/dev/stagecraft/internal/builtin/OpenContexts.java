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
import dev.stagecraft.internal.driver.BrowserDownloads;
import dev.stagecraft.internal.driver.ContextObserver;
import dev.stagecraft.internal.protocol.ConnectionListener;
import dev.stagecraft.internal.protocol.DriverConnection;
import dev.stagecraft.internal.protocol.ProtocolCall;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** A worker's browser and API contexts, which it shows to each attempt's recorders. */
final class OpenContexts implements AttemptObserver, EventPump, ConnectionListener {
  private final List<BrowserContext> browsing = new CopyOnWriteArrayList<>();
  private final List<APIRequestContext> requesting = new CopyOnWriteArrayList<>();

  /** The pages that {@code Browser.newPage} made, each in a context that closes with it. */
  private final List<Page> singlePages = new CopyOnWriteArrayList<>();

  private Attempt latest;

  private OpenContexts(Attempt attempt) {
    this.latest = attempt;
  }

  static OpenContexts of(Attempt attempt) {
    return attempt
        .workerContext()
        .workerServices()
        .get(OpenContexts.class, () -> new OpenContexts(attempt));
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
        && attempt.workerContext().knownOption(BuiltinOptions.WS_ENDPOINT).isEmpty()) {
      new BrowserDownloads(System.getenv()).provideFfmpeg();
    }
    return opened(browser.newContext(options));
  }

  Page newPage(Browser browser, @Nullable Object explicit) {
    BrowserContext context = newContext(browser, explicit);
    Page page = context.newPage();
    singlePages.add(page);
    page.onClose(
        closed -> {
          singlePages.remove(page);
          if (!context.isClosed()) {
            Capture.quietly(attempt(), context::close);
          }
        });
    return page;
  }

  BrowserContext opened(BrowserContext context) {
    WorkerConnections.of(attempt()).follow(context);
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

  /** Lets the recorders save what they need, by whichever way a context is being closed. */
  @Override
  public void sending(ProtocolCall call) {
    if (!call.closesTarget()) {
      return;
    }
    if (call.target() instanceof BrowserContext context) {
      closing(context);
    } else if (call.target() instanceof APIRequestContext context) {
      closing(context);
    } else if (call.target() instanceof Browser browser) {
      browser.contexts().forEach(this::closing);
    } else if (call.target() instanceof Page page && singlePages.contains(page)) {
      closing(page.context());
    }
  }

  @Override
  public void closing(DriverConnection connection) {
    browsing.stream()
        .filter(context -> DriverConnection.of(context).equals(Optional.of(connection)))
        .forEach(this::closing);
  }

  /**
   * Runs the handlers of what has happened so far in contexts that outlive the attempt, so that
   * they do not run, and fail, in the next one.
   */
  void deliverQueuedEvents(Attempt attempt) {
    if (WorkerHealth.of(attempt).flatMap(WorkerHealth::trouble).isEmpty()) {
      browsing.forEach(
          context -> Capture.quietly(attempt, () -> context.cookies("http://localhost")));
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
    services.get(PageDiagnostics.class, () -> new PageDiagnostics(attempt));
    services.get(MisuseHints.class, MisuseHints::new);
    return services.all(ContextObserver.class);
  }
}
