package example.shop;

import com.google.gson.Gson;
import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.Page;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Option;
import dev.stagecraft.Scope;
import dev.stagecraft.Teardown;
import dev.stagecraft.auth.AuthFixtures;
import dev.stagecraft.auth.Login;
import dev.stagecraft.auth.Secrets;
import dev.stagecraft.auth.Totp;
import dev.stagecraft.cache.CacheKey;
import dev.stagecraft.cache.GlobalCache;
import example.shop.pages.CartPage;
import example.shop.pages.Header;
import example.shop.pages.LoginPage;
import example.shop.pages.ProductsPage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What the shop's tests can ask for. Nothing here is built until a test needs it. */
@Fixtures(AuthFixtures.class)
public class ShopFixtures {
  private static final CacheKey<List<Product>> CATALOG = CacheKey.listOf("catalog", Product.class);

  /**
   * The product that {@link #cartPage} starts with. A test can choose another with {@code @Use}.
   */
  @Option
  public String productInCart() {
    return "Mug";
  }

  /** One shop for all workers and projects, which closes when the run ends. */
  @Fixture(scope = Scope.RUN)
  public ShopServer shop(Teardown teardown) throws IOException {
    return teardown.closing(ShopServer.start());
  }

  /** Computes the built-in option, so that tests can navigate to "/cart". */
  @Fixture(scope = Scope.RUN)
  public String baseURL(ShopServer shop) {
    return shop.url();
  }

  @Fixture(scope = Scope.RUN)
  public Secrets secrets() {
    return Secrets.load(Path.of("demo.env"));
  }

  /**
   * Says how a role logs in, which happens once for the whole run. Against a shop that outlives the
   * run, {@code .ttl("1 hour")} would keep the sessions for the next one too.
   */
  @Fixture
  public Login login(Secrets secrets) {
    return Login.byForm(
            (page, role) -> {
              LoginPage form = LoginPage.open(page);
              form.submit(role, secrets.get("SHOP_PASSWORD"));
              if (role.equals("admin")) {
                form.submitCode(Totp.of(secrets.get("SHOP_ADMIN_TOTP")).now());
              }
              new Header(page).user().waitFor();
            })
        .validWhile(request -> request.get("/api/me").ok());
  }

  /**
   * The shop's products. The first worker that needs them asks the API, and the others share its
   * answer.
   */
  @Fixture
  public List<Product> catalog(GlobalCache cache, APIRequestContext request) {
    return cache.get(
        CATALOG,
        () -> List.of(new Gson().fromJson(request.get("/api/products").text(), Product[].class)));
  }

  @Fixture
  public Header header(Page page) {
    return new Header(page);
  }

  @Fixture
  public LoginPage loginPage(Page page) {
    return LoginPage.open(page);
  }

  @Fixture
  public ProductsPage productsPage(Page page) {
    return ProductsPage.open(page);
  }

  /** The cart, with one product in it. */
  @Fixture
  public CartPage cartPage(ProductsPage productsPage, String productInCart) {
    productsPage.addToCart(productInCart);
    return productsPage.openCart();
  }
}
