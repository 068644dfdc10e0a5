package example.shop;

import java.util.List;

/** Something that the shop sells, at a price in cents. */
public record Product(String id, String name, int price, boolean inStock) {
  static final List<Product> CATALOG =
      List.of(
          new Product("mug", "Mug", 900, true),
          new Product("lamp", "Desk lamp", 3450, true),
          new Product("notebook", "Notebook", 450, true),
          new Product("plant", "Plant", 1200, false));
}
