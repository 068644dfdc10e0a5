package suite;

import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.junit.Options;
import com.microsoft.playwright.junit.OptionsFactory;
import java.nio.file.Path;

/** Launches the browser that every contender uses. */
public final class BrowserOptions implements OptionsFactory {
  @Override
  public Options getOptions() {
    Path browser = Path.of(System.getenv("BENCHMARK_BROWSER"));
    return new Options()
        .setLaunchOptions(new BrowserType.LaunchOptions().setExecutablePath(browser));
  }
}
