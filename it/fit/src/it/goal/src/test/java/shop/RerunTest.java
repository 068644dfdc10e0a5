package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Page;
import dev.stagecraft.Fixtures;
import org.junit.jupiter.api.Test;

@Fixtures
class RerunTest {
  private static int runs;

  @Test
  void passesWhenSurefireRunsItAgain(Page page) {
    assertEquals(2, page.evaluate("runs => runs", ++runs));
  }
}
