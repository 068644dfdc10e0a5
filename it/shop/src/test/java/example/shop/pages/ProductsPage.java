package example.shop.pages;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;

/** The home page. It offers locators and actions, and leaves the assertions to the tests. */
public class ProductsPage {
  private final Page page;

  private ProductsPage(Page page) {
    this.page = page;
  }

  public static ProductsPage open(Page page) {
    page.navigate("/");
    return new ProductsPage(page);
  }

  public Locator grid() {
    return page.getByLabel("Products");
  }

  public Locator names() {
    return grid().getByRole(AriaRole.HEADING);
  }

  public Locator card(String name) {
    return grid().getByRole(AriaRole.LISTITEM).filter(new Locator.FilterOptions().setHasText(name));
  }

  public Locator status() {
    return page.getByRole(AriaRole.STATUS);
  }

  public Locator problem() {
    return page.getByRole(AriaRole.ALERT);
  }

  public void search(String text) {
    page.getByLabel("Search").fill(text);
  }

  public void tryAgain() {
    page.getByText("Try again").click();
  }

  public void addToCart(String name) {
    card(name).getByText("Add to cart").click();
  }

  public CartPage openCart() {
    new Header(page).cartLink().click();
    return new CartPage(page);
  }
}
