package example.shop.pages;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;

/** The cart, from which an order is placed. */
public class CartPage {
  private final Page page;

  CartPage(Page page) {
    this.page = page;
  }

  public Locator items() {
    return page.getByLabel("Cart").getByRole(AriaRole.LISTITEM);
  }

  public Locator total() {
    return page.getByTestId("total");
  }

  public Locator orderButton() {
    return page.getByText("Place order");
  }

  public Locator problem() {
    return page.getByRole(AriaRole.ALERT);
  }

  public void remove(String name) {
    items().filter(new Locator.FilterOptions().setHasText(name)).getByText("Remove").click();
  }

  /** Places the order, and returns its number. */
  public int placeOrder() {
    orderButton().click();
    return Integer.parseInt(page.getByText("is placed").innerText().replaceAll("\\D", ""));
  }
}
