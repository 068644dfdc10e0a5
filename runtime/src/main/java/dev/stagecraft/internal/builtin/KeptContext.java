package dev.stagecraft.internal.builtin;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import dev.stagecraft.internal.expect.Structures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A Chromium context that serves one test after another, and is put back as it was between them.
 */
final class KeptContext {
  /** Downloads and API responses pile up until a context closes. */
  private static final int MOST_TESTS = 100;

  private static final Pattern ORIGIN = Pattern.compile("https?://[^/?#]+|file://");

  /** The calls that leave nothing behind, or nothing that {@link #reset} does not undo. */
  private static final Pattern UNDOABLE =
      Pattern.compile(
          "newPage|newCDPSession|cookies|addCookies|clearCookies|storageState|grantPermissions|clearPermissions"
              + "|setOffline|setGeolocation|setExtraHTTPHeaders|setNetworkInterceptionPatterns|updateSubscription"
              + "|setTestIdAttributeName|createTempFiles?|fetch\\w*|disposeAPIResponse|tracing\\w+|__waitInfo__|waitForEventInfo");

  private final Browser browser;
  private final Browser.NewContextOptions options;
  private final BrowserContext context;
  private final ContextInternals internals;
  private final Set<String> origins = new HashSet<>();
  private @Nullable CDPSession idleSession;
  private int tests;

  KeptContext(
      Browser browser,
      Browser.NewContextOptions options,
      BrowserContext context,
      ContextInternals internals) {
    this.browser = browser;
    this.options = options;
    this.context = context;
    this.internals = internals;
  }

  boolean suits(Browser wantedBrowser, Browser.NewContextOptions wanted) {
    return browser.equals(wantedBrowser)
        && !context.isClosed()
        && Structures.strictlyEqual(options, wanted).pass();
  }

  /** Hands the context to a test, and notes the origins that it visits. */
  BrowserContext lend() {
    tests++;
    context.onPage(
        page -> {
          page.frames().forEach(this::noteOrigin);
          page.onFrameNavigated(this::noteOrigin);
        });
    return context;
  }

  /** Undoes what the test did, or returns false if only a new context can. */
  boolean reset() throws ReflectiveOperationException {
    List<String> calls = internals.takeCalls();
    boolean stillTracing = calls.lastIndexOf("tracingStart") > calls.lastIndexOf("tracingStop");
    if (context.isClosed()
        || tests >= MOST_TESTS
        || stillTracing
        || !calls.stream().allMatch(UNDOABLE.asMatchPredicate())) {
      return false;
    }
    internals.removeListeners();
    // Before the last page closes, which would end the renderer.
    CDPSession session = idleSession();
    context.onPage(page -> page.frames().forEach(this::noteOrigin));
    while (!context.pages().isEmpty()) {
      context.pages().get(0).close();
    }
    internals.removeListeners();
    restoreSettings(calls);
    clearStorage(session);
    restoreStorageState();
    internals.takeCalls();
    return true;
  }

  void close() {
    internals.stopFollowing();
    context.close();
  }

  private void noteOrigin(Frame frame) {
    Matcher origin = ORIGIN.matcher(frame.url());
    if (origin.lookingAt()) {
      origins.add(origin.group());
    }
  }

  /** A blank page that tests do not see keeps the renderer alive, and is our way to DevTools. */
  private CDPSession idleSession() {
    if (idleSession == null) {
      Page idle = context.newPage();
      internals.hide(idle);
      idleSession = context.newCDPSession(idle);
    }
    return idleSession;
  }

  /** Runs once the pages are closed, as they must not get at what was mocked or offline. */
  private void restoreSettings(List<String> calls) {
    if (calls.contains("setNetworkInterceptionPatterns")) {
      context.unrouteAll();
    }
    if (calls.contains("grantPermissions") || calls.contains("clearPermissions")) {
      context.clearPermissions();
      Optional.ofNullable(options.permissions).ifPresent(context::grantPermissions);
    }
    if (calls.contains("setOffline")) {
      context.setOffline(Boolean.TRUE.equals(options.offline));
    }
    if (calls.contains("setGeolocation")) {
      context.setGeolocation(options.geolocation);
    }
    if (calls.contains("setExtraHTTPHeaders")) {
      context.setExtraHTTPHeaders(Objects.requireNonNullElse(options.extraHTTPHeaders, Map.of()));
    }
  }

  private void clearStorage(CDPSession session) {
    for (String origin : origins) {
      JsonObject everything = new JsonObject();
      everything.addProperty("origin", origin);
      everything.addProperty("storageTypes", "all");
      session.send("Storage.clearDataForOrigin", everything);
    }
    origins.clear();
    session.send("Network.clearBrowserCache");
    context.clearCookies();
  }

  private void restoreStorageState() {
    if (options.storageState == null) {
      return;
    }
    try {
      // Playwright takes only a file. A temporary one is its owner's alone.
      Path file = Files.createTempFile("stagecraft-state", ".json");
      try {
        context.setStorageState(Files.writeString(file, options.storageState));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
