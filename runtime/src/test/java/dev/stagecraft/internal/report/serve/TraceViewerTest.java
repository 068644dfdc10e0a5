package dev.stagecraft.internal.report.serve;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.stagecraft.expect.Expect.expect;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixtures;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Fixtures
class TraceViewerTest {
  @Fixtures
  static class Sample {
    @Test
    void traced(Page page, CurrentTest test) {
      page.setContent("<button>Buy milk</button>");
      page.getByText("Buy milk").click();
      expect(page.locator("button")).withMessage("The button stays").toBeVisible();
      test.attach("receipt", "One litre of milk");
      test.fail("to have an error in the trace");
      expect(2).withMessage("The total is right").toBe(3);
    }
  }

  @Test
  void aTraceOpensFromTheServedReport(Page page, @TempDir Path project) throws IOException {
    SampleRun run =
        Samples.of(Sample.class).in(project).set("use.trace", "on").run().assertPassed();
    page.navigate(run.reportDir().resolve("index.html").toUri().toString());
    assertThat(page.getByText("To open it, run mvn playwright:report")).isVisible();

    try (ReportServer server = ReportServer.start(run.reportDir(), OptionalInt.of(0))) {
      page.navigate(server.url());
      Page viewer = page.context().waitForPage(() -> page.getByText("Open trace").click());

      assertThat(viewer.getByText("getByText(\"Buy milk\")").first())
          .isVisible(new LocatorAssertions.IsVisibleOptions().setTimeout(25_000));
      assertThat(viewer.getByRole(AriaRole.TREEITEM).getByText("The button stays")).isVisible();
      assertThat(viewer.getByRole(AriaRole.TREEITEM).getByText("The total is right")).isVisible();
      viewer.getByRole(AriaRole.TAB).getByText("Errors").click();
      assertThat(viewer.getByText("expect(received).toBe() failed")).isVisible();
      viewer.getByRole(AriaRole.TAB).getByText("Attachments").click();
      viewer.locator(".attachment-item").getByText("receipt").click();
      assertThat(viewer.getByText("One litre of milk").first()).isVisible();
    }
  }
}
