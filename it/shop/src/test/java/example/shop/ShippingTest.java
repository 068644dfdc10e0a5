package example.shop;

import static dev.stagecraft.expect.Expect.expect;

import com.microsoft.playwright.Page;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Scope;
import dev.stagecraft.SerialTests;
import dev.stagecraft.Use;
import dev.stagecraft.auth.Logins;
import example.shop.pages.CartPage;
import example.shop.pages.OrdersPage;
import org.junit.jupiter.api.Test;

/** One order's story. The tests run in this order, stop at a failure, and are retried together. */
@SerialTests
@Fixtures(ShopFixtures.class)
@Use(name = "role", value = "customer")
class ShippingTest {
  static class Story {
    int orderNumber;
  }

  /** Made anew when the class is retried, and for each project. */
  @Fixture(scope = Scope.CLASS)
  static Story story() {
    return new Story();
  }

  @Test
  void theCustomerOrdersButCannotShip(CartPage cart, Page page, Story story) {
    story.orderNumber = cart.placeOrder();

    OrdersPage orders = OrdersPage.open(page);
    expect(orders.order(story.orderNumber)).toContainText("Placed");
    expect(orders.shipButton(story.orderNumber)).toBeHidden();
  }

  @Test
  void theAdminShipsAndTheCustomerSeesIt(Page page, Logins logins, Story story, CurrentTest test) {
    test.step(
        "Ship as the admin",
        () -> {
          OrdersPage allOrders = OrdersPage.open(logins.loginAs("admin"));
          allOrders.shipButton(story.orderNumber).click();
          expect(allOrders.order(story.orderNumber)).toContainText("Shipped");
        });

    expect(OrdersPage.open(page).order(story.orderNumber)).toContainText("Shipped");
  }
}
