package dev.stagecraft.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.stagecraft.ByName;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Retries;
import dev.stagecraft.Scope;
import dev.stagecraft.SerialTests;
import dev.stagecraft.Use;
import dev.stagecraft.report.TestError;
import dev.stagecraft.report.TestResult;
import dev.stagecraft.testing.LocalServer;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

class ArtifactsTest {
  @TempDir Path folder;

  @Fixtures
  @SerialTests
  static class Recorded {
    @Fixture(scope = Scope.WORKER)
    static Page longLived(Browser browser) {
      return browser.newPage();
    }

    @Test
    void first(@ByName("longLived") Page longLived) {
      longLived.setContent("from an earlier test");
    }

    @Test
    void second(
        Page page, Browser browser, Page longLived, APIRequestContext request, CurrentTest test) {
      test.step("fills the cart", () -> page.setContent("built-in page"));
      longLived.setContent("long-lived page");
      try (BrowserContext context = browser.newContext();
          LocalServer server = new LocalServer().html("/", "")) {
        context.newPage().setContent("closed by hand");
        request.get(server.url() + "/from-the-api");
      }
    }
  }

  static String contentOf(Path zip, String suffix) throws IOException {
    StringBuilder text = new StringBuilder();
    try (ZipFile file = new ZipFile(zip.toFile())) {
      for (ZipEntry entry : Collections.list(file.entries())) {
        if (entry.getName().contains(suffix)) {
          text.append(new String(file.getInputStream(entry).readAllBytes(), UTF_8));
        }
      }
    }
    return text.toString();
  }

  @Test
  void oneTraceHoldsEveryContextTheStepsAndTheSources() throws IOException {
    SampleRun run =
        Samples.of(Recorded.class)
            .in(folder)
            .set("use.trace", "on")
            .set("use.screenshot", "on")
            .run()
            .assertPassed();

    assertThat(run.attachments("second", "trace")).hasSize(1);
    Path trace = run.attachments("second", "trace").get(0);
    assertThat(contentOf(trace, ".trace"))
        .contains(
            "built-in page",
            "long-lived page",
            "closed by hand",
            "/from-the-api",
            "fills the cart");
    assertThat(contentOf(trace, ".trace")).doesNotContain("\"html\":\"from an earlier test\"");
    assertThat(contentOf(trace, "src")).contains("class ArtifactsTest");
    assertThat(run.attachments("second", "screenshot"))
        .map(file -> file.getFileName().toString())
        .containsExactly("test-finished-1.png", "test-finished-2.png", "test-finished-3.png");
    assertThat(run.reportDir().resolve("artifacts")).isDirectoryNotContaining("glob:**/.*");
  }

  @Fixtures
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class Closers {
    @Test
    void aSinglePage(Browser browser) {
      Page page = browser.newPage();
      page.setContent("was open");
      page.close();
      Assertions.assertEquals(List.of(), browser.contexts());
    }

    @Test
    void bContext(Page page, BrowserContext context) {
      page.setContent("was open");
      context.close();
    }

    @Test
    void cContextOfAPage(Browser browser) {
      Page page = browser.newContext().newPage();
      page.setContent("was open");
      page.context().close();
    }

    @Test
    void dBrowserOfAPage(Page page) {
      page.setContent("was open");
      page.context().browser().close();
    }

    @Test
    void eBrowser(Page page, Browser browser) {
      page.setContent("was open");
      browser.close();
    }
  }

  @Test
  void whatATestClosesItselfIsInItsTraceAndScreenshots() throws IOException {
    SampleRun run =
        Samples.of(Closers.class)
            .in(folder)
            .set("use.trace", "on")
            .set("use.screenshot", "on")
            .run()
            .assertPassed();

    assertThat(run.result().tests()).hasSize(5);
    for (TestResult test : run.result().tests()) {
      assertThat(run.attachments(test.method(), "screenshot")).as(test.method()).hasSize(1);
      assertThat(contentOf(run.attachments(test.method(), "trace").get(0), ".trace"))
          .as(test.method())
          .contains("was open");
    }
  }

  /** Each fails twice and then passes. */
  @Fixtures
  @Retries(2)
  static class Modes {
    @AfterEach
    void failTwice(APIRequestContext request, CurrentTest test) {
      Assertions.assertEquals(2, test.retry());
    }

    @Test
    void off() {}

    @Test
    @Use(name = "trace", value = "on")
    void on() {}

    @Test
    @Use(name = "trace", value = "on-first-retry")
    void onFirstRetry() {}

    @Test
    @Use(name = "trace", value = "on-all-retries")
    void onAllRetries() {}

    @Test
    @Use(name = "trace", value = "retain-on-failure")
    void retainOnFailure() {}

    @Test
    @Use(name = "trace", value = "retain-on-first-failure")
    void retainOnFirstFailure() {}

    @Test
    @Use(name = "trace", value = "retain-on-failure-and-retries")
    void retainOnFailureAndRetries() {}

    @Test
    @Use(name = "screenshot", value = "only-on-failure")
    @Use(name = "video", value = "retain-on-failure")
    void onlyOnFailure(Page page) {
      paint(page);
    }

    @Test
    @Use(name = "screenshot", value = "on-first-failure")
    @Use(name = "video", value = "on-first-retry")
    void onFirstFailure(Page page) {
      paint(page);
      paint(page.context().newPage());
    }

    private static void paint(Page page) {
      page.setContent("<h1>Shop</h1>");
      page.screenshot();
    }
  }

  private static String attemptsWith(SampleRun run, String method, String name) {
    return run.test(method).attempts().stream()
        .flatMap(
            attempt ->
                attempt.attachments().stream()
                    .filter(attachment -> attachment.name().equals(name))
                    .map(
                        attachment -> {
                          assertThat(run.reportDir().resolve(attachment.path())).isNotEmptyFile();
                          return String.valueOf(attempt.retry());
                        }))
        .collect(joining());
  }

  @Test
  void eachModeKeepsTheAttemptsThatItNames() {
    SampleRun run = Samples.of(Modes.class).in(folder).run().assertPassed();

    assertThat(
            Stream.of(
                "off",
                "on",
                "onFirstRetry",
                "onAllRetries",
                "retainOnFailure",
                "retainOnFirstFailure",
                "retainOnFailureAndRetries"))
        .map(method -> attemptsWith(run, method, "trace"))
        .containsExactly("", "012", "1", "12", "01", "0", "012");
    assertThat(attemptsWith(run, "onlyOnFailure", "screenshot")).isEqualTo("01");
    assertThat(attemptsWith(run, "onlyOnFailure", "video")).isEqualTo("01");
    assertThat(attemptsWith(run, "onFirstFailure", "screenshot")).isEqualTo("00");
    assertThat(attemptsWith(run, "onFirstFailure", "video")).isEqualTo("11");
  }

  @Fixtures
  @Use(name = "trace", value = "retain-on-failure")
  @Use(name = "screenshot", value = "only-on-failure")
  static class Stuck {
    @Test
    void test(Page page, CurrentTest test) {
      test.setTimeout(test.duration().plusMillis(300));
      page.locator("never").click();
    }
  }

  @Test
  void aTestThatTimesOutInPlaywrightStillLeavesItsEvidence() throws IOException {
    SampleRun run = Samples.of(Stuck.class).in(folder).run();

    assertThat(run.outcomes()).containsExactly("test:failed(timed_out)");
    assertThat(run.only().lastAttempt().errors())
        .singleElement()
        .extracting(TestError::snippet)
        .asString()
        .contains("never");
    assertThat(run.attachments("test", "screenshot"))
        .singleElement()
        .asString()
        .endsWith("test-failed-1.png");
    assertThat(contentOf(run.attachments("test", "trace").get(0), ".trace")).contains("never");
  }
}
