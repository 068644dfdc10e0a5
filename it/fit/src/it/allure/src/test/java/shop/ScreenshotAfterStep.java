package shop;

import com.microsoft.playwright.Page;
import dev.stagecraft.CurrentTest;
import io.qameta.allure.Allure;
import io.qameta.allure.listener.StepLifecycleListener;
import io.qameta.allure.model.StepResult;

/** A common listener, whose own action must not set it off again. */
public class ScreenshotAfterStep implements StepLifecycleListener {
  @Override
  public void beforeStepStop(StepResult step) {
    byte[] image = CurrentTest.get().fixture(Page.class).screenshot();
    Allure.getLifecycle().addAttachment("after step", "image/png", "png", image);
  }
}
