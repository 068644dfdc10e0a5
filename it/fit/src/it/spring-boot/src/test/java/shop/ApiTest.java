package shop;

import static dev.stagecraft.expect.Expect.expect;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;

class ApiTest extends ShopTestBase {
  @Test
  void answers(APIRequestContext request) {
    expect(request.get("/")).toBeOK();
    System.out.println("JUnit " + Test.class.getPackage().getImplementationVersion());
    System.out.println(Page.class.getProtectionDomain().getCodeSource().getLocation());
  }
}
