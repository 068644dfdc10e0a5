package example.shop;

import static dev.stagecraft.expect.Expect.expect;

import dev.stagecraft.Fixtures;
import example.shop.pages.ProductsPage;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("every-browser")
@Fixtures(ShopFixtures.class)
class ProductsTest {
  @Test
  void showsTheWholeCatalog(ProductsPage products, List<Product> catalog) {
    expect(products.names()).toHaveText(catalog.stream().map(Product::name).toList());
    expect(products.grid()).toHaveScreenshot("products.png");
  }

  @Test
  void searchNarrowsTheList(ProductsPage products) {
    products.search("lamp");
    expect(products.names()).toHaveText(List.of("Desk lamp"));

    products.search("piano");
    expect(products.status()).toHaveText("Nothing found");
  }

  @Test
  void aSoldOutProductCannotBeAdded(ProductsPage products) {
    expect(products.card("Plant"))
        .toMatchAriaSnapshot(
            """
            - heading "Plant"
            - paragraph: $12.00
            - button "Sold out" [disabled]
            """);
  }
}
