package dev.stagecraft.network;

import static dev.stagecraft.network.Site.fetch;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.HarNotFound;
import dev.stagecraft.Fixtures;
import dev.stagecraft.report.TestResult;
import dev.stagecraft.testing.LocalServer;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import dev.stagecraft.testing.SavedAs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarRunTest {
  private static final Path HAR = Path.of("hars", "count.har");
  private static final AtomicInteger COUNT = new AtomicInteger();
  private static final List<String> ANSWERS = new CopyOnWriteArrayList<>();

  @TempDir Path project;

  @Fixtures(Site.Started.class)
  static class Counting {
    @Test
    void counts(Page page, Network network, Site site) {
      site.server.on(
          "/api/count",
          exchange -> {
            exchange.getResponseHeaders().add("Set-Cookie", "session=hunter2");
            exchange.getResponseHeaders().add("Authorization", "Bearer hunter2");
            LocalServer.respond(exchange, 200, "text/plain", "" + COUNT.incrementAndGet());
          });
      network.har(HAR, "/api/**");
      ANSWERS.clear();
      for (int i = 0; i < 2; i++) {
        ANSWERS.add(
            (String)
                page.evaluate(
                    "fetch('/api/count', {headers: {authorization: 'Bearer hunter2'}}).then(r => r.text())"));
      }
      assertThat(ANSWERS).doesNotContain("100");
    }
  }

  @Fixtures(Site.Started.class)
  static class Replaying extends Counting {
    @Test
    void misses(Page page, Network network) {
      network.har(HAR, "/api/strict/*");
      network.har(HAR, "/api/lenient/*", HarNotFound.FALLBACK);
      assertThat(fetch(page, "/api/strict/new")).isEqualTo("failed");
      assertThat(fetch(page, "/api/lenient/new")).contains("real");
    }
  }

  @Test
  void recordsWithoutSecretsReplaysInOrderAndRecordsAgainOnRequest() throws IOException {
    COUNT.set(0);
    TestResult first = Samples.of(Counting.class).in(project).set("retries", "1").run().only();
    assertThat(first.attempts()).hasSize(1);
    assertThat(first.lastAttempt().errors().get(0).message()).contains("count.har", "Review it");
    assertThat(project.resolve(HAR)).content().doesNotContain("hunter2");

    SampleRun replay = Samples.of(Replaying.class).in(project).run();
    assertThat(ANSWERS).containsExactly("1", "2");
    assertThat(COUNT).hasValue(2);
    assertThat(replay.test("misses").lastAttempt().errors()).isEmpty();
    assertThat(replay.test("misses").lastAttempt().annotations().get(0).description())
        .contains("/api/strict/new", "-DupdateSnapshots");

    assertThat(
            Samples.of(Counting.class)
                .in(project)
                .set("updateSnapshots", "")
                .run()
                .only()
                .lastAttempt()
                .errors())
        .isEmpty();
    assertThat(project.resolve(HAR)).content().contains("\"text\": \"4\"");
  }

  @Test
  void aTestThatFailsLeavesTheRecordingAlone() throws IOException {
    COUNT.set(99);
    Path file = SavedAs.PLAIN.write(project.resolve(HAR), "the old recording");
    assertThat(
            Samples.of(Counting.class)
                .in(project)
                .set("updateSnapshots", "all")
                .run()
                .only()
                .outcome())
        .isEqualTo(TestResult.Outcome.FAILED);
    assertThat(file).hasContent("the old recording");
  }
}
