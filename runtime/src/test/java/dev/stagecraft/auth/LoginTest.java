package dev.stagecraft.auth;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpExchange;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.StorageState;
import dev.stagecraft.Use;
import dev.stagecraft.report.TestResult;
import dev.stagecraft.testing.LocalServer;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoginTest {
  private static final Map<String, String> SESSIONS = new ConcurrentHashMap<>();
  private static final List<String> LOGINS = new CopyOnWriteArrayList<>();
  private static LocalServer server;

  @TempDir Path project;

  @Fixtures(AuthFixtures.class)
  static class ByForm {
    @Fixture
    Login login() {
      return Login.byForm(
              (page, role) -> {
                page.navigate("/");
                page.locator("input").fill(role);
                page.locator("input").press("Enter");
                page.waitForURL("**/login?*");
                page.evaluate("localStorage.theme = 'dark'");
              })
          .validWhile(request -> request.get("/me").ok());
    }
  }

  @Fixtures(AuthFixtures.class)
  static class ByApi {
    @Fixture
    Login login() {
      return Login.byApi(
              (request, role) -> {
                request.get("/login?user=" + role);
                return StorageState.from(request);
              })
          .ttl("1 hour")
          .validWhile(request -> request.get("/me").ok());
    }
  }

  @Fixtures(ByForm.class)
  @Use(name = "role", value = "customer")
  static class Roles {
    @Test
    void severalInOneTest(Page page, Logins logins) {
      assertThat(page.navigate("/me").text()).isEqualTo("customer");
      assertThat(page.evaluate("localStorage.theme")).isEqualTo("dark");
      assertThat(logins.loginAs("admin").navigate("/me").text()).isEqualTo("admin");
      assertThat(logins.requestAs("admin").get("/me").text()).isEqualTo("admin");
    }

    @Test
    @Use(name = "role", value = AuthFixtures.LOGGED_OUT)
    void loggedOut(APIRequestContext request) {
      assertThat(request.get("/me").status()).isEqualTo(401);
    }

    @Test
    @Use(name = "role", value = "never needed")
    @Use(name = "storageState", value = "empty")
    void emptyStateBeatsTheRole(APIRequestContext request) {
      assertThat(request.get("/me").status()).isEqualTo(401);
    }

    @Test
    @Use(name = "role", value = "never needed")
    void needsNoSession() {
      assertThat(LOGINS).doesNotContain("never needed");
    }

    @Test
    @Use(name = "role", value = "locked")
    void refused(APIRequestContext request) {
      throw new AssertionError("The body ran without a session.");
    }
  }

  @Fixtures(ByApi.class)
  @Use(name = "role", value = "customer")
  static class ManyTests {
    @RepeatedTest(4)
    void isLoggedIn(APIRequestContext request) {
      assertThat(request.get("/me").text()).isEqualTo("customer");
    }
  }

  @BeforeAll
  static void startServer() {
    server =
        new LocalServer()
            .html("/", "<form action=/login><input name=user></form>")
            .on("/login", LoginTest::logIn)
            .on("/me", LoginTest::me);
  }

  @AfterAll
  static void stopServer() {
    server.close();
  }

  @BeforeEach
  void forgetLogins() {
    LOGINS.clear();
  }

  @Test
  void eachRoleLogsInOnceAndOnlyWhenNeeded() {
    SampleRun run = Samples.of(Roles.class).in(project).set("use.baseURL", server.url()).run();

    assertThat(run.test("refused").lastAttempt().errors().get(0).message())
        .contains("\"locked\" ended without a valid session");
    assertThat(run.result().tests())
        .filteredOn(test -> test.outcome() == TestResult.Outcome.PASSED)
        .as(run.output())
        .hasSize(4);
    assertThat(LOGINS).containsExactlyInAnyOrder("customer", "admin", "locked");
  }

  @Test
  void aSavedLoginServesTheNextRunAndIsRenewedOnceForAllWorkersAfterALogout() {
    runManyTests(1);
    runManyTests(1);
    assertThat(LOGINS).hasSize(1);

    SESSIONS.clear();
    runManyTests(2);
    assertThat(LOGINS).hasSize(2);
  }

  private void runManyTests(int workers) {
    SampleRun run =
        Samples.of(ManyTests.class)
            .in(project)
            .set("use.baseURL", server.url())
            .set("workers", Integer.toString(workers))
            .configure(config -> config.fullyParallel(true))
            .run();
    assertThat(run.result().tests())
        .as(run.output())
        .hasSize(4)
        .allMatch(test -> test.outcome() == TestResult.Outcome.PASSED);
    SESSIONS.keySet().forEach(session -> assertThat(run.output()).doesNotContain(session));
  }

  private static void logIn(HttpExchange exchange) throws IOException {
    String user = exchange.getRequestURI().getQuery().replace("user=", "");
    LOGINS.add(user);
    if (!user.equals("locked")) {
      String session = "session=" + UUID.randomUUID();
      SESSIONS.put(session, user);
      exchange.getResponseHeaders().add("Set-Cookie", session);
    }
    LocalServer.respond(exchange, 200, "text/html", "Done");
  }

  private static void me(HttpExchange exchange) throws IOException {
    String user = SESSIONS.get(String.valueOf(exchange.getRequestHeaders().getFirst("Cookie")));
    LocalServer.respond(exchange, user == null ? 401 : 200, "text/html", String.valueOf(user));
  }
}
