package example.shop.pages;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;

/** The sign-in form. */
public class LoginPage {
  private final Page page;

  private LoginPage(Page page) {
    this.page = page;
  }

  public static LoginPage open(Page page) {
    page.navigate("/login");
    return new LoginPage(page);
  }

  public void submit(String name, String password) {
    page.getByLabel("Name").fill(name);
    page.getByLabel("Password").fill(password);
    page.getByText("Continue").click();
  }

  public void submitCode(String code) {
    page.getByLabel("Code").fill(code);
    page.getByText("Continue").click();
  }

  public void useAcmeId() {
    page.getByText("Use Acme ID").click();
  }

  public Locator problem() {
    return page.getByRole(AriaRole.ALERT);
  }
}
