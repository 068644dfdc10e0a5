package dev.stagecraft.internal.driver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Playwright's devices, which its Java API does not expose. */
public final class Devices {
  private Devices() {}

  public static Optional<Device> find(@Nullable String name) {
    return Optional.empty();
  }

  public static String browserOf(@Nullable String device) {
    return find(device).map(Device::defaultBrowserType).orElse("chromium");
  }
}
