package example.shop;

import static dev.stagecraft.expect.Expect.expect;

import com.microsoft.playwright.Page;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Use;
import example.shop.pages.CartPage;
import example.shop.pages.Header;
import example.shop.pages.OrdersPage;
import example.shop.pages.ProductsPage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("every-browser")
@Fixtures(ShopFixtures.class)
class CartTest {
  @Test
  void addsUpTheProducts(ProductsPage products, Header header) {
    products.addToCart("Mug");
    products.addToCart("Notebook");
    expect(header.cartLink()).toHaveText("Cart (2)");

    expect(products.openCart().total()).toHaveText("$13.50");
  }

  @Test
  @Use(name = "productInCart", value = "Desk lamp")
  void anEmptiedCartCannotBeOrdered(CartPage cart) {
    cart.remove("Desk lamp");

    expect(cart.items()).toHaveCount(0);
    expect(cart.orderButton()).toBeDisabled();
  }

  @Test
  @Use(name = "role", value = "customer")
  void aCustomerPlacesAnOrder(CartPage cart, Page page) {
    int number = cart.placeOrder();

    expect(OrdersPage.open(page).order(number)).toContainText("$9.00, Placed");
  }
}
