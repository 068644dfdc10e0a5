package dev.stagecraft.internal.protocol;

import com.microsoft.playwright.Playwright;
import java.util.Optional;

/** Finds the process behind a {@link Playwright}. */
public final class DriverProcess {
  private DriverProcess() {}

  public static Optional<Process> of(Playwright playwright) {
    return InternalFeature.PROCESS.use(
        () -> Process.class.cast(PrivateFields.<Object>read(playwright, "driverProcess")));
  }
}
