package shop;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.Teardown;
import dev.stagecraft.expect.Expect;
import org.testng.annotations.Test;

public class FaultsTest extends BaseTest {
  @Test
  public void failsSoftly() {
    Expect.soft(page.locator("h1").textContent()).toBe("Cart");
  }

  @Test
  public void failsInTeardown() {
    CurrentTest.get().fixture(Teardown.class).add(() -> Expect.expect(1).toBe(2));
  }
}
