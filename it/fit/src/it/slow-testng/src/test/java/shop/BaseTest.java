package shop;

import com.microsoft.playwright.Page;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Injected;
import dev.stagecraft.Use;
import org.testng.ITestListener;
import org.testng.ITestResult;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Listeners;

@Fixtures
@Use(name = "trace", value = "retain-on-failure")
@Use(name = "screenshot", value = "only-on-failure")
@Listeners(BaseTest.Screenshots.class)
public abstract class BaseTest {
  @Injected protected Page page;

  public static class Screenshots implements ITestListener {
    @Override
    public void onTestFailure(ITestResult result) {
      byte[] picture = ((BaseTest) result.getInstance()).page.screenshot();
      CurrentTest.get().attach("by the listener", picture, "image/png");
    }
  }

  @BeforeMethod
  public void open() {
    page.setContent("<h1>Shop</h1>");
  }

  @AfterMethod
  public void leave() {
    page.evaluate("1");
  }
}
