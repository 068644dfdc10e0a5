package dev.stagecraft.internal.builtin;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ScreenshotCaret;
import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.ScreenshotMode;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.AttemptObserver;
import dev.stagecraft.internal.driver.ContextObserver;
import dev.stagecraft.internal.io.AtomicFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes an attempt's closing screenshot of each page. */
final class ClosingScreenshots implements AttemptObserver, ContextObserver {
  private static final double LIMIT_MILLIS = 5000;

  private final Attempt attempt;
  private final List<BrowserContext> contexts = new ArrayList<>();
  private final Map<Page, byte[]> shots = new LinkedHashMap<>();

  ClosingScreenshots(Attempt attempt) {
    this.attempt = attempt;
  }

  @Override
  public void opened(BrowserContext context) {
    contexts.add(context);
  }

  @Override
  public void closing(BrowserContext context) {
    contexts.remove(context);
    // A test that closes a context may fail afterwards. Teardown seldom does, and a screenshot
    // there
    // would slow every passing test.
    if (isDue(attempt.verdict().failed() || !attempt.isCleaningUp())) {
      shoot(context);
    }
  }

  @Override
  public void bodyFinished(Attempt finished) {
    if (isDue(attempt.verdict().failed())) {
      contexts.forEach(this::shoot);
    }
  }

  @Override
  public void attemptFinished(Attempt finished) {
    boolean failed = attempt.verdict().failed();
    if (!isDue(failed)) {
      return;
    }
    contexts.forEach(this::shoot);
    int number = 1;
    for (byte[] shot : shots.values()) {
      Path file =
          attempt.outputPath("test-" + (failed ? "failed" : "finished") + "-" + number++ + ".png");
      AtomicFiles.write(file, shot);
      attempt.outputs().attachInPlace("screenshot", file);
    }
  }

  private boolean isDue(boolean failed) {
    return switch (attempt
        .workerContext()
        .knownOption(BuiltinOptions.SCREENSHOT)
        .orElse(ScreenshotMode.OFF)) {
      case OFF -> false;
      case ON -> failed || !attempt.test().isHook();
      case ONLY_ON_FAILURE -> failed;
      case ON_FIRST_FAILURE -> failed && attempt.retry() == 0;
    };
  }

  private void shoot(BrowserContext context) {
    Page.ScreenshotOptions options =
        new Page.ScreenshotOptions().setTimeout(LIMIT_MILLIS).setCaret(ScreenshotCaret.INITIAL);
    for (Page page : context.pages()) {
      if (!shots.containsKey(page)) {
        Capture.quietly(attempt, () -> shots.put(page, page.screenshot(options)));
      }
    }
  }
}
