package shop;

import static dev.stagecraft.expect.Expect.expect;

import dev.stagecraft.CurrentTest;
import org.testng.IRetryAnalyzer;
import org.testng.ITestResult;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class DrinksTest extends BaseTest {
  public static class Once implements IRetryAnalyzer {
    @Override
    public boolean retry(ITestResult result) {
      return CurrentTest.get().retry() == 0;
    }
  }

  @DataProvider
  public Object[] drinks() {
    return new Object[] {"tea", "coffee"};
  }

  @Test(dataProvider = "drinks", timeOut = 60_000)
  public void greets(String drink) {
    page.setContent("<h1>" + drink + "</h1>");
    expect(page.locator("h1")).toHaveText(drink);
  }

  @Test(retryAnalyzer = Once.class)
  public void flaky() {
    expect(CurrentTest.get().retry()).toBe(1);
  }
}
