package shop;

import static dev.stagecraft.expect.Expect.expect;

import com.microsoft.playwright.Page;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Injected;
import io.qameta.allure.Step;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Fixtures
class CartTest {
  @Injected Page page;

  @BeforeEach
  void open() {
    page.setContent("<button>Pay</button>");
  }

  @Step("Pay for {0}")
  void pay(String item) {
    page.click("button");
  }

  @Test
  void pays(CurrentTest test) {
    test.step("check out", () -> pay("tea"));
    boolean failsOnce = test.project().equals("phone") && test.retry() == 0;
    expect(page.textContent("button")).toBe(failsOnce ? "Paid" : "Pay");
  }
}
