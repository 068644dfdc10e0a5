package dev.stagecraft.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.testing.LocalServer;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErrorContextTest {
  private static final String PAGE =
      """
      <h1>Cart</h1>
      <label>Password <input type=password></label> <label>PIN <input type=password></label>
      <script>
        console.log('chatter');
        console.error('No ``` stock');
        const loads = [fetch('/api?token=abcdef'), fetch('/broken')];
        Promise.allSettled(loads).then(() => document.title = 'loaded');
        missing();
      </script>
      """;

  @TempDir static Path project;
  private static SampleRun run;

  @Fixtures
  static class Sample {
    @Fixture
    String account(Page page) {
      return "ann";
    }

    @Fixture
    String database() {
      throw new IllegalStateException("No database");
    }

    @Test
    void inTheBrowser(Page page, String account, CurrentTest test) {
      page.navigate("/");
      page.waitForFunction("document.title === 'loaded'");
      page.getByLabel("Password").fill("open \"sesame\": now");
      page.getByLabel("PIN").fill("4711");
      test.step(
          "Pay", () -> page.getByText("Pay now").click(new Locator.ClickOptions().setTimeout(100)));
    }

    @Test
    void withoutOne(String database) {}

    @Test
    void hangs(Page page) {
      page.evaluate("setTimeout(() => { while (true); }, 0)");
      page.getByText("Never").click(new Locator.ClickOptions().setTimeout(200));
    }

    @Test
    void passes(Page page) {}
  }

  @BeforeAll
  static void runTheSample() {
    try (LocalServer server =
        new LocalServer()
            .html("/", PAGE)
            .on("/api", exchange -> LocalServer.respond(exchange, 503, "text/plain", "Away"))
            .on("/broken", exchange -> exchange.close())) {
      run = Samples.of(Sample.class).in(project).set("use.baseURL", server.url()).run();
    }
  }

  @Test
  void tellsTheErrorTheSourceTheFixturesAndWhatThePageShowedAndComplainedOf() {
    assertThat(run.attachments("inTheBrowser", "error-context"))
        .singleElement(InstanceOfAssertFactories.PATH)
        .content(UTF_8)
        .containsSubsequence(
            "Rerun: mvn playwright:test \"-Dtest="
                + ErrorContextTest.class.getName()
                + "?Sample#inTheBrowser\"",
            "TimeoutError: Timeout 100ms exceeded.",
            "While running the step \"Pay\"",
            "void inTheBrowser(",
            "set up page",
            "set up account",
            "step: Pay",
            "FAILED",
            "browser (worker scope, built in) <- playwright",
            "account (test scope, " + Sample.class.getName() + ") <- page",
            "- heading \"Cart\"",
            "## Console errors\n\n````text",
            "## Failed requests")
        .contains(
            "No ``` stock",
            "Uncaught ReferenceError: missing is not defined",
            "/api?token=*** -> 503",
            "/broken -> net::ERR_")
        .doesNotContain("chatter", "abcdef");
  }

  @Test
  void masksPasswordFields() throws IOException {
    String text = Files.readString(run.attachments("inTheBrowser", "error-context").get(0));

    assertThat(text.substring(text.indexOf("## Page")))
        .contains("textbox \"Password\"", "textbox \"PIN\"")
        .doesNotContain("sesame", ": \"4711");
  }

  @Test
  void isWrittenWithoutABrowserToo() {
    assertThat(run.attachments("withoutOne", "error-context"))
        .singleElement(InstanceOfAssertFactories.PATH)
        .content(UTF_8)
        .contains("IllegalStateException: No database", "While setting up `database`")
        .doesNotContain("## Page");
  }

  @Test
  void aPageThatHangsCostsOnlyItsSnapshot() {
    assertThat(run.errors("hangs")).hasSize(1);
    assertThat(run.attachments("hangs", "error-context"))
        .singleElement(InstanceOfAssertFactories.PATH)
        .content(UTF_8)
        .contains("The page did not answer.");
  }

  @Test
  void isNotWrittenForAPass() {
    assertThat(run.test("passes").lastAttempt().attachments()).isEmpty();
  }

  @Test
  void playwrightsMessagesLoseTheDriversStack() {
    assertThat(run.errors("inTheBrowser"))
        .containsExactly(
            "Timeout 100ms exceeded.\nCall log:\n  - waiting for getByText(\"Pay now\")");
  }
}
