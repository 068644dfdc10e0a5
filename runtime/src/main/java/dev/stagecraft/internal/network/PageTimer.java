package dev.stagecraft.internal.network;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.time.Duration;

/**
 * Calls back after a time, on the test's thread, from within whatever Playwright call it is in.
 *
 * <p>Playwright's objects are not for other threads, and it runs our code only when its driver
 * sends an event. So the timer is in a blank page, in a context of its own, where a test's fake
 * clock and its navigations cannot reach it.
 */
public final class PageTimer implements AutoCloseable {
  private final BrowserContext context;
  private final Page page;

  public PageTimer(Browser browser, Runnable onFire) {
    this.context = browser.newContext();
    this.page = context.newPage();
    page.onConsoleMessage(message -> onFire.run());
  }

  public void fireIn(Duration time) {
    // The page rounds down, and its timers overflow after 24 days.
    int millis = (int) Math.min(time.toMillis() + 1, Integer.MAX_VALUE);
    page.evaluate("millis => void setTimeout(() => console.log('due'), millis)", millis);
  }

  @Override
  public void close() {
    context.close();
  }
}
