package dev.stagecraft.internal.driver;

import com.microsoft.playwright.options.ScreenSize;
import com.microsoft.playwright.options.ViewportSize;
import org.jspecify.annotations.Nullable;

/** One of Playwright's device descriptors. */
public record Device(
    String userAgent,
    ViewportSize viewport,
    @Nullable ScreenSize screen,
    double deviceScaleFactor,
    boolean isMobile,
    boolean hasTouch,
    String defaultBrowserType) {}
