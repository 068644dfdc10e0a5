package shop;

import static dev.stagecraft.expect.Expect.expect;

import com.microsoft.playwright.APIRequestContext;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Injected;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URL;
import org.junit.jupiter.api.Test;

@Fixtures
@QuarkusTest
class OtherOrderTest {
  @TestHTTPResource URL url;
  @Inject Home home;
  @Injected APIRequestContext request;

  @Test
  void getsBeansAndFixtures() {
    expect(request.get(url.toString()).text()).toBe(home.page());
  }
}
