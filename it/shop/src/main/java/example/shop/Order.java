package example.shop;

import java.util.List;

/** Products that a customer has bought, by their ids, with the total in cents. */
public record Order(int id, String customer, List<String> products, int total, String status) {
  Order shipped() {
    return new Order(id, customer, products, total, "Shipped");
  }
}
