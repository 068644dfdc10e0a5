package dev.stagecraft.internal.report.serve;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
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
    void traced(Page page) {
      page.setContent("<button>Buy milk</button>");
      page.getByText("Buy milk").click();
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
    }
  }
}
