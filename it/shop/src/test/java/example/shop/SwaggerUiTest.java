package example.shop;

import static dev.stagecraft.expect.Expect.expect;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Use;
import org.junit.jupiter.api.Test;

/**
 * Drives an application that was not written with these tests in mind: Swagger UI, on the shop's
 * API.
 */
@Fixtures(ShopFixtures.class)
class SwaggerUiTest {
  /** Overrides the built-in page for this class; the parameter is the built-in one. */
  @Fixture
  Page page(Page page) {
    page.navigate("/docs");
    return page;
  }

  @Test
  void searchesProducts(Page page) {
    Locator operation = tryOut(page, "List products");

    operation.getByPlaceholder("q").fill("lamp");
    operation.getByText("Execute").click();

    expect(operation.locator(".request-url").first()).toContainText("/api/products?q=lamp");
    expect(operation.locator(".live-responses-table")).toContainText("\"name\": \"Desk lamp\"");
  }

  @Test
  @Use(name = "role", value = "customer")
  void placesAnOrderWithTheCustomersSession(Page page) {
    Locator operation = tryOut(page, "Place an order");

    operation.getByText("Execute").click();

    expect(operation.locator(".live-responses-table")).toContainText("\"total\": 1350");
  }

  private static Locator tryOut(Page page, String summary) {
    Locator operation =
        page.locator(".opblock").filter(new Locator.FilterOptions().setHasText(summary));
    operation.getByText(summary).click();
    operation.getByText("Try it out").click();
    return operation;
  }
}
