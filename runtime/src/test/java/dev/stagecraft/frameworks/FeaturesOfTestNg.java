package dev.stagecraft.frameworks;

import static dev.stagecraft.expect.Expect.expect;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.ExpectFailure;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Injected;
import dev.stagecraft.Use;
import dev.stagecraft.expect.Expect;
import dev.stagecraft.testing.Events;
import org.testng.IRetryAnalyzer;
import org.testng.ITestListener;
import org.testng.ITestResult;
import org.testng.SkipException;
import org.testng.annotations.Listeners;
import org.testng.annotations.Test;

/** Not nested, as TestNG's {@code dependsOnMethods} fails in a nested class. */
@Fixtures(Contract.Tools.class)
@Listeners(FeaturesOfTestNg.OnFailure.class)
public class FeaturesOfTestNg {
  public static class Once implements IRetryAnalyzer {
    private boolean used;

    @Override
    public boolean retry(ITestResult result) {
      used = !used;
      return used;
    }
  }

  /** Looks at a fixture as a listener that takes a screenshot would. */
  public static class OnFailure implements ITestListener {
    @Override
    public void onTestFailure(ITestResult result) {
      Events.add("listener:" + result.getName() + CurrentTest.get().fixture(StringBuilder.class));
    }
  }

  @Injected StringBuilder basket;

  @Test(retryAnalyzer = Once.class)
  public void flakySoftly() {
    Expect.soft(CurrentTest.get().retry()).toBe(1);
  }

  @Test(timeOut = 100)
  public void slow() throws InterruptedException {
    basket.append("=full");
    Thread.sleep(120_000);
  }

  @Test(dependsOnMethods = "slow")
  public void afterSlow() {}

  @Test
  public void failsInTeardown() {}

  @Test(dependsOnMethods = "failsInTeardown")
  public void afterTeardown() {}

  @Test
  public void skips() {
    throw new SkipException("not today");
  }

  @Test(expectedExceptions = IllegalStateException.class)
  public void expectsAnException() {
    throw new IllegalStateException();
  }

  @Test(expectedExceptions = IllegalStateException.class)
  public void expectsAnExceptionButFailsSoftly() {
    Expect.soft(1).toBe(2);
    throw new IllegalStateException();
  }

  @Test
  @ExpectFailure
  public void failsAsExpected() {
    throw new AssertionError();
  }

  @Test(invocationCount = 2)
  @Use(name = "locale", value = "de-DE")
  public void twice() {
    expect(CurrentTest.get().fixture("locale", String.class)).toBe("de-DE");
  }
}
