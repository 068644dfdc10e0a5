package soak;

import static dev.stagecraft.expect.Expect.expect;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixtures;
import dev.stagecraft.expect.Expect;
import java.util.SplittableRandom;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

@Fixtures
class SoakTest {
  /** Each fault happens on the first attempt only, so the run passes if nothing leaks. */
  @RepeatedTest(1000)
  void browses(Page page, Browser browser, CurrentTest test, RepetitionInfo repetition) {
    page.setContent("<button onclick='this.textContent = 1'>0</button>");
    page.locator("button").click();
    int roll =
        test.retry() > 0
            ? 100
            : new SplittableRandom(repetition.getCurrentRepetition()).nextInt(100);
    if (roll < 5) {
      throw new IllegalStateException("A random failure");
    } else if (roll < 10) {
      Expect.soft(page.title()).toBe("another title");
    } else if (roll == 10) {
      test.setTimeout(test.duration().plusMillis(100));
      page.locator("never").click();
    } else if (roll == 11) {
      browser.close();
    }
    expect(page.locator("button")).toHaveText("1");
  }
}
