package example.shop.pages;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;

/** The bar at the top of every page. */
public class Header {
  private final Locator bar;

  public Header(Page page) {
    this.bar = page.getByRole(AriaRole.BANNER);
  }

  public Locator cartLink() {
    return bar.getByText("Cart");
  }

  public Locator signInLink() {
    return bar.getByText("Sign in");
  }

  /** Says who is signed in, and is absent if nobody is. */
  public Locator user() {
    return bar.getByText("Signed in as");
  }

  public void signOut() {
    bar.getByText("Sign out").click();
  }
}
