package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Request;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What one test's pages did in a kept context: where they were, and what they requested. */
final class ContextActivity {
  private static final Pattern ORIGIN = Pattern.compile("^https?://[^/?#]+|^file://");

  /** A beacon, or a {@code fetch} with {@code keepalive}, goes on after its page has closed. */
  private static final Set<String> MAY_OUTLIVE_PAGE = Set.of("fetch", "ping", "cspreport");

  private static final String ABORTED = "net::ERR_ABORTED";

  private final BrowserContext context;
  private final Set<String> origins = new HashSet<>();
  private final Set<Request> requests = new LinkedHashSet<>();
  private final Set<Request> endedDuringTest = new HashSet<>();
  private boolean sawBackgroundWorker;

  ContextActivity(BrowserContext context, CDPSession devTools) {
    this.context = context;
    // Playwright's Java API reports neither kind of worker.
    String id =
        devTools
            .send("Target.getTargetInfo")
            .getAsJsonObject("targetInfo")
            .get("browserContextId")
            .getAsString();
    devTools.on(
        "Target.targetCreated",
        event ->
            sawBackgroundWorker |=
                event
                    .getAsJsonObject("targetInfo")
                    .get("browserContextId")
                    .getAsString()
                    .equals(id));
    DevTools.send(
        devTools,
        "Target.setDiscoverTargets",
        Map.of(
            "discover",
            true,
            "filter",
            List.of(Map.of("type", "service_worker"), Map.of("type", "shared_worker"))));
  }

  /** Forgets the test before, and listens for the next, whose storage is at these origins. */
  void restart(Collection<String> filledOrigins) {
    origins.clear();
    origins.addAll(filledOrigins);
    requests.clear();
    endedDuringTest.clear();
    sawBackgroundWorker = false;
    listen();
  }

  void listen() {
    context.onPage(page -> page.frames().forEach(this::noteOrigin));
    context.onFrameNavigated(this::noteOrigin);
    context.onRequest(requests::add);
  }

  Set<String> origins() {
    return Set.copyOf(origins);
  }

  List<Request> requests() {
    return List.copyOf(requests);
  }

  /** Whether a service worker or a shared worker ran. Not all their requests are reported. */
  boolean sawBackgroundWorker() {
    return sawBackgroundWorker;
  }

  boolean isNavigating() {
    return requests.stream()
        .filter(Request::isNavigationRequest)
        .anyMatch(request -> request.existingResponse() == null && request.failure() == null);
  }

  /** Notes the requests that were cancelled by the page itself, and not by our stopping it. */
  void testEnded() {
    requests.stream()
        .filter(request -> request.failure() != null && request.resourceType().equals("fetch"))
        .forEach(endedDuringTest::add);
  }

  /** Chromium reports such a request as aborted when its page stops, though it goes on. */
  boolean hasRequestThatMayOutlivePage() {
    return requests.stream()
        .filter(request -> MAY_OUTLIVE_PAGE.contains(request.resourceType()))
        .filter(request -> request.existingResponse() == null && !endedDuringTest.contains(request))
        .anyMatch(request -> request.failure() == null || request.failure().equals(ABORTED));
  }

  static Optional<String> originOf(Frame frame) {
    return ORIGIN.matcher(frame.url()).results().map(MatchResult::group).findFirst();
  }

  private void noteOrigin(Frame frame) {
    originOf(frame).ifPresent(origins::add);
  }
}
