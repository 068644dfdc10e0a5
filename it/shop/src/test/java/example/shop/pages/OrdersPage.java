package example.shop.pages;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;

/** A customer's own orders, or for an admin everyone's. */
public class OrdersPage {
  private final Page page;

  private OrdersPage(Page page) {
    this.page = page;
  }

  public static OrdersPage open(Page page) {
    page.navigate("/orders");
    return new OrdersPage(page);
  }

  public Locator order(int number) {
    return page.getByRole(AriaRole.LISTITEM)
        .filter(new Locator.FilterOptions().setHasText("Order " + number + ":"));
  }

  public Locator shipButton(int number) {
    return order(number).getByRole(AriaRole.BUTTON);
  }
}
