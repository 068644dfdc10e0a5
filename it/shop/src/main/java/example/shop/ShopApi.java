package example.shop;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What lies under {@code /api}, as {@code openapi.json} describes it. */
final class ShopApi {
  private record Credentials(String name, String password, String code) {}

  private record Basket(List<String> products) {}

  private final Accounts accounts;
  private final Map<Integer, Order> orders = new TreeMap<>();

  ShopApi(Accounts accounts) {
    this.accounts = accounts;
  }

  synchronized Object answer(Exchange exchange) {
    // Such as "/api/orders/7/ship", whose third part is an id.
    String[] parts = exchange.path().split("/");
    String id = parts.length > 3 ? parts[3] : "";
    return switch (exchange.method()
        + " "
        + exchange.path().replaceFirst("^(/api/\\w+)/[^/]+", "$1/*")) {
      case "GET /api/products" -> search(exchange.parameter("q"));
      case "GET /api/products/*" -> product(id);
      case "POST /api/users" -> signUp(exchange.body(Credentials.class));
      case "DELETE /api/users/*" -> accounts.remove(admin(exchange), id);
      case "POST /api/login" -> logIn(exchange, exchange.body(Credentials.class));
      case "POST /api/logout" -> accounts.logOut(exchange);
      case "GET /api/me" -> accounts.userOf(exchange);
      case "GET /api/orders" -> ordersOf(accounts.userOf(exchange));
      case "POST /api/orders" -> place(accounts.userOf(exchange), exchange.body(Basket.class));
      case "POST /api/orders/*/ship" -> ship(exchange, id);
      default -> throw new Refusal(404, "There is no such operation");
    };
  }

  private static List<Product> search(String text) {
    return Product.CATALOG.stream()
        .filter(
            product ->
                product.name().toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT)))
        .toList();
  }

  private static Product product(String id) {
    return Product.CATALOG.stream()
        .filter(product -> product.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new Refusal(404, "There is no such product"));
  }

  private Accounts.User signUp(Credentials given) {
    return accounts.add(given.name(), given.password());
  }

  private Accounts.User logIn(Exchange exchange, Credentials given) {
    return accounts.startSession(
        exchange, accounts.verify(given.name(), given.password(), given.code()));
  }

  private Accounts.User admin(Exchange exchange) {
    Accounts.User user = accounts.userOf(exchange);
    if (!user.isAdmin()) {
      throw new Refusal(403, "Only an admin may do this");
    }
    return user;
  }

  private List<Order> ordersOf(Accounts.User user) {
    return orders.values().stream()
        .filter(order -> user.isAdmin() || order.customer().equals(user.name()))
        .toList();
  }

  private Order place(Accounts.User user, Basket basket) {
    if (basket.products() == null || basket.products().isEmpty()) {
      throw new Refusal(400, "The cart is empty");
    }
    int total = basket.products().stream().mapToInt(id -> product(id).price()).sum();
    Order order = new Order(1001 + orders.size(), user.name(), basket.products(), total, "Placed");
    orders.put(order.id(), order);
    return order;
  }

  private Order ship(Exchange exchange, String id) {
    admin(exchange);
    Order order =
        id.matches("\\d{1,9}")
            ? orders.computeIfPresent(Integer.valueOf(id), (key, old) -> old.shipped())
            : null;
    if (order == null) {
      throw new Refusal(404, "There is no such order");
    }
    return order;
  }
}
