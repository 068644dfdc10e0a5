package dev.stagecraft.internal.builtin;

import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.WebError;
import com.microsoft.playwright.options.ConsoleMessagesFilter;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptObserver;
import dev.stagecraft.internal.driver.ContextObserver;
import dev.stagecraft.internal.report.ErrorContext;
import dev.stagecraft.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Collects the ARIA snapshots, console errors and failed requests of an attempt's pages. It costs a
 * passing test little: it listens only to two error events, and asks for the rest after an error.
 */
final class PageDiagnostics implements AttemptObserver, ContextObserver {
  private static final double SNAPSHOT_MILLIS = 2000;
  private static final int SNAPSHOT_LIMIT = 48 * 1024;
  private static final int PAGE_LIMIT = 5;
  private static final int LINE_LIMIT = 1000;
  private static final int LINES_KEPT = 50;

  private final Attempt attempt;
  private final List<BrowserContext> contexts = new ArrayList<>();
  private final Map<Page, String> snapshots = new LinkedHashMap<>();
  private final Set<String> consoleErrors = new LinkedHashSet<>();
  private final Set<String> failedRequests = new LinkedHashSet<>();
  private final Set<String> passwords = new HashSet<>();

  // A listener is removed by its identity.
  private final Consumer<WebError> onException = this::noteException;
  private final Consumer<Request> onFailure = this::noteFailure;

  PageDiagnostics(Attempt attempt) {
    this.attempt = attempt;
  }

  @Override
  public void opened(BrowserContext context) {
    contexts.add(context);
    context.onWebError(onException);
    context.onRequestFailed(onFailure);
  }

  @Override
  public void closing(BrowserContext context) {
    contexts.remove(context);
    examine(context);
  }

  @Override
  public void bodyFinished(Attempt finished) {
    contexts.forEach(this::examine);
  }

  @Override
  public void attemptFinished(Attempt finished) {
    // These are a wider fixture's, and outlive the attempt.
    for (BrowserContext context : contexts) {
      examine(context);
      context.offWebError(onException);
      Capture.quietly(attempt, () -> context.offRequestFailed(onFailure));
    }
  }

  /** What was typed into password fields. */
  Set<String> passwords() {
    return passwords;
  }

  void addTo(ErrorContext context) {
    int number = 1;
    for (String snapshot : snapshots.values()) {
      context.section(
          (snapshots.size() == 1 ? "Page" : "Page " + number++) + ", as an ARIA snapshot",
          "yaml",
          snapshot);
    }
    context.section("Console errors", "text", String.join("\n", consoleErrors));
    context.section("Failed requests", "text", String.join("\n", failedRequests));
  }

  private void noteException(WebError error) {
    note(consoleErrors, "Uncaught " + error.error());
  }

  private void noteFailure(Request request) {
    note(failedRequests, describe(request, String.valueOf(request.failure())));
  }

  private void examine(BrowserContext context) {
    if (attempt.errors().isEmpty()
        || WorkerHealth.of(attempt).flatMap(WorkerHealth::trouble).isPresent()) {
      return;
    }
    List<Page> pages =
        context.pages().stream()
            .filter(page -> !snapshots.containsKey(page))
            .limit(PAGE_LIMIT - snapshots.size())
            .toList();
    // In a trace, these calls would otherwise look like the test's last actions.
    if (!pages.isEmpty()
        && Capture.quietly(attempt, () -> context.tracing().group("Gather the error context"))) {
      pages.forEach(this::examine);
      Capture.quietly(attempt, () -> context.tracing().groupEnd());
    }
  }

  private void examine(Page page) {
    String address = "# " + Texts.oneLine(Texts.cut(page.url(), LINE_LIMIT)) + "\n";
    snapshots.put(page, address + "# The page did not answer.");
    Capture.quietly(attempt, () -> readLogs(page));
    Capture.quietly(attempt, () -> snapshots.put(page, address + snapshotOf(page)));
  }

  private void readLogs(Page page) {
    for (ConsoleMessage message :
        page.consoleMessages(
            new Page.ConsoleMessagesOptions().setFilter(ConsoleMessagesFilter.ALL))) {
      if (message.type().equals("error")) {
        note(
            consoleErrors,
            message.text()
                + (message.location().startsWith(":")
                    ? ""
                    : " (" + message.location().replaceFirst(":0:0$", "") + ")"));
      }
    }
    for (Request request : page.requests()) {
      Response response = request.existingResponse();
      if (response != null && response.status() >= 400) {
        note(
            failedRequests,
            describe(request, (response.status() + " " + response.statusText()).strip()));
      }
    }
  }

  private String snapshotOf(Page page) {
    String snapshot = page.ariaSnapshot(new Page.AriaSnapshotOptions().setTimeout(SNAPSHOT_MILLIS));
    Object values =
        page.locator("input[type=password]")
            .evaluateAll("fields => fields.map(field => field.value)");
    for (Object value : (List<?>) requireNonNull(values)) {
      if (value instanceof String password && !password.isEmpty()) {
        passwords.add(password);
        // As YAML gives it: with spaces collapsed, and bare or quoted.
        String bare = password.strip().replaceAll("\\s+", " ");
        String quoted = '"' + bare.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        snapshot =
            snapshot.replaceAll(
                "(?m): (?:" + Pattern.quote(bare) + "|" + Pattern.quote(quoted) + ")$", ": ***");
      }
    }
    return Texts.cut(snapshot, SNAPSHOT_LIMIT);
  }

  private static String describe(Request request, String outcome) {
    return request.method() + " " + Texts.cut(request.url(), LINE_LIMIT / 2) + " -> " + outcome;
  }

  private static void note(Set<String> lines, String line) {
    lines.add(lines.size() < LINES_KEPT ? Texts.cut(line, LINE_LIMIT) : "[More are left out]");
  }
}
