package example.shop;

import com.microsoft.playwright.APIRequest;
import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.RequestOptions;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Scope;
import dev.stagecraft.StorageState;
import dev.stagecraft.Teardown;
import dev.stagecraft.WorkerInfo;
import dev.stagecraft.auth.Login;
import dev.stagecraft.auth.Secrets;
import dev.stagecraft.auth.WorkerAccounts;
import java.util.Map;

/**
 * Logs each worker in with an account of its own, for tests that would disturb others on a shared
 * one.
 */
@Fixtures(ShopFixtures.class)
public class OwnAccountFixtures {
  @Fixture(scope = Scope.WORKER)
  public String role(
      Playwright playwright,
      WorkerInfo worker,
      String baseURL,
      Secrets secrets,
      Teardown teardown) {
    String name = "worker-" + WorkerAccounts.index(worker);
    APIRequestContext api =
        playwright.request().newContext(new APIRequest.NewContextOptions().setBaseURL(baseURL));
    teardown.add(api::dispose);
    // A worker that replaces another finds the account there, and the shop refuses a second.
    api.post("/api/users", credentials(name, secrets));
    return name;
  }

  /** These accounts have no second factor, so a request is all that it takes. */
  @Fixture
  public Login login(Secrets secrets) {
    return Login.byApi(
            (request, role) -> {
              request.post("/api/login", credentials(role, secrets));
              return StorageState.from(request);
            })
        .validWhile(request -> request.get("/api/me").ok());
  }

  private static RequestOptions credentials(String name, Secrets secrets) {
    return RequestOptions.create()
        .setData(Map.of("name", name, "password", secrets.get("SHOP_PASSWORD")));
  }
}
