package dev.stagecraft.internal.driver;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.BrowserContext;

/** Implemented by an attempt's services to follow the contexts that are open during it. */
public interface ContextObserver {
  /** A context has been made, or was open when the attempt began. */
  default void opened(BrowserContext context) {}

  default void opened(APIRequestContext context) {}

  /** A context is about to close, and still works. */
  default void closing(BrowserContext context) {}

  default void closing(APIRequestContext context) {}
}
