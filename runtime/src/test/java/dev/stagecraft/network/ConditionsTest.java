package dev.stagecraft.network;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import java.lang.reflect.Proxy;
import org.junit.jupiter.api.Test;

class ConditionsTest {
  @Test
  void throttlingOutsideChromiumNamesTheBrowserAndTheWayOut() {
    BrowserContext inWebKit =
        answering(
            BrowserContext.class, answering(Browser.class, answering(BrowserType.class, "webkit")));
    assertThatThrownBy(() -> new Conditions(inWebKit, false).throttle(NetworkSpeed.SLOW_3G))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContainingAll("Only Chromium", "webkit", "Reply.delay");
  }

  /** Stands in for a browser that is not installed; every method gives the same answer. */
  private static <T> T answering(Class<T> type, Object answer) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> answer));
  }
}
