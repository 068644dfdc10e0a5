package dev.stagecraft.network;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The state of a context's connection: offline, throttled or unchanged. */
final class Conditions {
  private static final int BYTES_PER_KILOBIT = 125;

  private final BrowserContext context;
  private final boolean configuredOffline;
  private final Map<Page, CDPSession> sessions = new HashMap<>();
  private final Consumer<Page> onPage = this::apply;
  private @Nullable NetworkSpeed speed;
  private boolean offline;

  Conditions(BrowserContext context, boolean configuredOffline) {
    this.context = context;
    this.configuredOffline = configuredOffline;
    this.offline = configuredOffline;
  }

  void setOffline(boolean disconnected) {
    offline = disconnected;
    context.setOffline(disconnected);
    // Our sessions state the conditions too, and must not contradict Playwright's.
    List.copyOf(sessions.keySet()).forEach(this::apply);
  }

  void throttle(NetworkSpeed wanted) {
    String browser = requireNonNull(context.browser()).browserType().name();
    if (!browser.equals("chromium")) {
      throw new UnsupportedOperationException(
          "Only Chromium can throttle the network, but this test runs in %s. Skip it there, or slow single requests with Reply.delay."
              .formatted(browser));
    }
    if (speed == null) {
      context.onPage(onPage);
    }
    speed = wanted;
    context.pages().forEach(this::apply);
  }

  /** Leaves a context that outlives the test as it was. */
  void restore() {
    context.offPage(onPage);
    if (offline != configuredOffline) {
      setOffline(configuredOffline);
    }
    if (speed != null) {
      speed = NetworkSpeed.UNLIMITED;
      List.copyOf(sessions.keySet()).forEach(this::apply);
    }
  }

  private void apply(Page page) {
    NetworkSpeed limits = requireNonNull(speed);
    JsonObject conditions = new JsonObject();
    conditions.addProperty("offline", offline);
    conditions.addProperty("latency", limits.latency().toMillis());
    conditions.addProperty("downloadThroughput", throughput(limits.downloadKbps()));
    conditions.addProperty("uploadThroughput", throughput(limits.uploadKbps()));
    try {
      CDPSession session = sessions.get(page);
      if (session == null) {
        session = context.newCDPSession(page);
        sessions.put(page, session);
        session.send("Network.enable");
      }
      session.send("Network.emulateNetworkConditions", conditions);
    } catch (PlaywrightException e) {
      if (!page.isClosed()) {
        throw e;
      }
    }
  }

  private static long throughput(int kbps) {
    return kbps == 0 ? -1 : (long) kbps * BYTES_PER_KILOBIT;
  }
}
