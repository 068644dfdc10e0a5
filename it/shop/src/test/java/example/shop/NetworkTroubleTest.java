package example.shop;

import static dev.stagecraft.expect.Expect.expect;
import static dev.stagecraft.network.NetworkMatchers.haveBeenCalledTimes;
import static dev.stagecraft.network.NetworkMatchers.haveBeenCalledWith;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.Page;
import dev.stagecraft.Fixtures;
import dev.stagecraft.network.Network;
import dev.stagecraft.network.Reply;
import dev.stagecraft.network.RouteMock;
import example.shop.pages.CartPage;
import example.shop.pages.Header;
import example.shop.pages.ProductsPage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the real shop will not do on demand: be slow, fail, or sell something else. */
@Fixtures(ShopFixtures.class)
class NetworkTroubleTest {
  private static final Path LUXURY_PRODUCTS = Path.of("src/test/resources/mocks/products.json");

  @Test
  void saysThatItIsLoading(Page page, Network network) {
    RouteMock api = network.get("/api/products").reply(Reply.file(LUXURY_PRODUCTS)).hold();

    ProductsPage products = ProductsPage.open(page);
    expect(products.status()).toHaveText("Loading…");

    api.release();
    expect(products.card("Golden mug")).toContainText("$999.00");
  }

  @Test
  void theMockStillLooksLikeTheRealApi(APIRequestContext request) {
    Reply.file(LUXURY_PRODUCTS).assertSameShapeAs(request.get("/api/products"));
  }

  @Test
  void recoversWhenTheApiDoes(Page page, Network network) {
    RouteMock api = network.get("/api/products").reply(Reply.status(503), Reply.passOn());

    ProductsPage products = ProductsPage.open(page);
    expect(products.problem()).toContainText("could not be loaded");

    products.tryAgain();
    expect(products.card("Mug")).toBeVisible();
    expect(api).to(haveBeenCalledTimes(2));
  }

  @Test
  void sellsWhatIsBackInStock(Page page, Network network, Header header) {
    network
        .get("/api/products")
        .reply(
            Reply.editJson(
                json ->
                    json.getAsJsonArray()
                        .forEach(
                            product -> product.getAsJsonObject().addProperty("inStock", true))));

    ProductsPage.open(page).addToCart("Plant");

    expect(header.cartLink()).toHaveText("Cart (1)");
  }

  @Test
  void keepsTheCartWhenOrderingFails(CartPage cart, Network network) {
    RouteMock orders =
        network
            .post("/api/orders")
            .reply(Reply.json(Map.of("error", "The card was declined")).withStatus(402));

    cart.orderButton().click();

    expect(orders).to(haveBeenCalledWith(Map.of("products", List.of("mug"))));
    expect(cart.problem()).toHaveText("The card was declined");
    expect(cart.items()).toHaveCount(1);
  }

  @Test
  void saysWhenItIsOffline(CartPage cart, Network network) {
    expect(cart.orderButton()).toBeEnabled();
    network.offline();

    cart.orderButton().click();

    expect(cart.problem()).toHaveText("The shop cannot be reached");
  }

  @Test
  void searchesWithRecordedAnswers(Page page, Network network) {
    network.har(Path.of("src/test/resources/mocks/search.har"), "/api/products");

    ProductsPage products = ProductsPage.open(page);
    products.search("book");

    expect(products.names()).toHaveText(List.of("Notebook"));
  }
}
