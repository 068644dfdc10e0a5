package suite;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.util.concurrent.atomic.AtomicInteger;

/** The floor: the suite's browser work on two threads, with no Maven and no test framework. */
public final class BareLoop {
  private BareLoop() {}

  public static void main(String[] arguments) throws InterruptedException {
    AtomicInteger left = new AtomicInteger(Integer.parseInt(arguments[0]));
    AtomicInteger passed = new AtomicInteger();
    Thread other = new Thread(() -> work(left, passed));
    other.start();
    work(left, passed);
    other.join();
    System.out.println(passed + " passed");
  }

  private static void work(AtomicInteger left, AtomicInteger passed) {
    try (Playwright playwright = Playwright.create();
        Browser browser =
            playwright.chromium().launch(new BrowserOptions().getOptions().launchOptions)) {
      while (left.getAndDecrement() > 0) {
        try (BrowserContext context = browser.newContext()) {
          Page page = context.newPage();
          page.navigate(System.getenv("BENCHMARK_URL"));
          page.getByPlaceholder("What to buy?").fill("Milk");
          page.getByText("Add").click();
          assertThat(page.locator("li")).hasText("Milk");
          page.locator("li input").check();
          assertThat(page.locator("p")).hasText("0 left");
          passed.incrementAndGet();
        }
      }
    }
  }
}
