package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import dev.stagecraft.internal.protocol.PlaywrightErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Stops all activity in a Chromium page before it is closed. Unlike closing its context, closing a
 * page runs its unload handlers, and lets the requests go that are waiting for a route.
 */
final class PageStopper {
  /** Cancels the document's requests, then removes its listeners and its frames. */
  private static final String EMPTY_DOCUMENT = "stop(); document.open(); document.close()";

  /** One for each of the page's processes, innermost frames first. */
  private final List<CDPSession> sessions = new ArrayList<>();

  private final Page page;

  private PageStopper(Page page) {
    this.page = page;
  }

  /** Stops a page's scripts and workers. The requests that they have made go on. */
  static PageStopper stopScripts(Page page, boolean navigating) {
    page.workers().forEach(worker -> ignoringFailure(() -> worker.evaluate("self.close()")));
    PageStopper stopper = new PageStopper(page);
    stopper.stopScripts(page.mainFrame(), navigating);
    return stopper;
  }

  /** Scripts run again once a page begins to close, so its documents must be gone by then. */
  void unload() {
    for (CDPSession session : sessions) {
      ignoringFailure(
          () -> DevTools.send(session, "Runtime.evaluate", Map.of("expression", EMPTY_DOCUMENT)));
    }
    ignoringFailure(() -> page.navigate("about:blank", new Page.NavigateOptions().setTimeout(0)));
  }

  private void stopScripts(Frame frame, boolean navigating) {
    frame.childFrames().forEach(child -> stopScripts(child, false));
    Frame parent = frame.parentFrame();
    if (parent != null
        && ContextActivity.originOf(frame).equals(ContextActivity.originOf(parent))) {
      return;
    }
    // A frame that is in its parent's process has no session, and is stopped with its parent.
    ignoringFailure(
        () -> {
          CDPSession session = page.context().newCDPSession(frame);
          if (navigating) {
            // A page takes no other command meanwhile.
            session.send("Page.stopLoading");
          }
          DevTools.send(session, "Emulation.setScriptExecutionDisabled", Map.of("value", true));
          sessions.add(session);
        });
  }

  /** What is called may have closed by itself meanwhile. */
  private static void ignoringFailure(Runnable call) {
    try {
      call.run();
    } catch (PlaywrightException e) {
      if (PlaywrightErrors.isInterrupt(e)) {
        throw e;
      }
    }
  }
}
