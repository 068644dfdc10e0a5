package dev.stagecraft.network;

import static dev.stagecraft.expect.Expect.expect;
import static dev.stagecraft.network.NetworkMatchers.haveBeenCalled;
import static dev.stagecraft.network.Site.fetch;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixture;
import dev.stagecraft.Fixtures;
import dev.stagecraft.TestStatus;
import dev.stagecraft.report.TestAnnotation;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestError;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the network fixture does to a test's outcome, and after its body. */
class NetworkRunTest {
  private static final List<Site> SITES = new CopyOnWriteArrayList<>();
  private static SampleRun run;

  @Fixtures(Site.Started.class)
  static class Sample {
    /** Outlives the run, so that a request that leaks at the very end is still seen. */
    @Fixture
    Site site() {
      Site site = new Site();
      SITES.add(site);
      return site;
    }

    @Test
    void unused(Page page, Network network) {
      network.get("/api/item");
      network.post("/api/items");
      network.get("/api/maybe").optional();
      fetch(page, "/api/something/else");
      fetch(page, "/api/items?key=hunter2");
    }

    @Test
    void strict(Network network) {
      network.failOnUnusedMocks();
      network.get("/api/item");
    }

    @Test
    void throwing(Page page, Network network) {
      network
          .get("/api/mocked")
          .reply(
              call -> {
                throw new IllegalStateException("a bug in the mock");
              });
      assertThat(fetch(page, "/api/mocked")).isEqualTo("failed");
    }

    @Test
    void stuck(Page page, Network network, CurrentTest test) {
      network
          .get("/api/mocked")
          .reply(
              call -> {
                test.setTimeout(test.duration().plusMillis(50));
                page.waitForCondition(() -> false);
                return Reply.passOn();
              });
      fetch(page, "/api/mocked");
    }

    @Test
    void inFlight(Page page, Network network) {
      RouteMock held = network.get("/api/mocked/held").reply(Reply.text("late")).hold();
      network.get("/api/mocked/delayed").reply(Reply.text("late").delay(Duration.ofMinutes(1)));
      network.get("/api/mocked/ready").reply(Reply.text("now"));
      network.get("/api/mocked/edited").reply(call -> Reply.text(page.title()));
      network.post("/api/mocked/beacon").reply(Reply.status(204)).optional();
      page.evaluate(
          """
          () => {
            const ask = () => ['delayed', 'ready', 'edited', 'held'].forEach(name => fetch('/api/mocked/' + name).catch(() => {}));
            ask();
            setInterval(ask, 25);
            onpagehide = () => navigator.sendBeacon('/api/mocked/beacon');
          }""");
      expect(held).to(haveBeenCalled());
    }
  }

  @BeforeAll
  static void runSample(@TempDir Path project) {
    run = Samples.of(Sample.class).in(project).run();
  }

  @AfterAll
  static void stopSites() {
    SITES.forEach(Site::close);
  }

  @Test
  void anUnusedMockIsReportedWithTheNearestRequests() {
    TestAttempt attempt = run.test("unused").lastAttempt();
    assertThat(attempt.status()).isEqualTo(TestStatus.PASSED);
    assertThat(attempt.annotations())
        .extracting(TestAnnotation::description)
        .hasSize(2)
        .allSatisfy(
            text ->
                assertThat(text)
                    .containsPattern("nearest requests were:\n  GET http://[^/]+/api/items\n"));
    assertThat(run.output())
        .contains("The mock GET /api/item was never called")
        .doesNotContain("key=hunter2");
  }

  @Test
  void anUnusedMockCanFailTheTest() {
    assertThat(run.test("strict").lastAttempt().errors())
        .singleElement()
        .extracting(TestError::message)
        .asString()
        .contains("never called");
  }

  @Test
  void aFunctionThatThrowsFailsItsTestWithThatErrorAlone() {
    assertThat(run.test("throwing").lastAttempt().errors())
        .extracting(TestError::message)
        .containsExactly("a bug in the mock");
  }

  @Test
  void theTestsTimeoutEndsAFunctionThatIsStuck() {
    TestAttempt attempt = run.test("stuck").lastAttempt();
    assertThat(attempt.status()).isEqualTo(TestStatus.TIMED_OUT);
    assertThat(attempt.errors()).hasSize(1);
  }

  @Test
  void requestsInFlightNeitherFailTheTestNorReachTheServer() {
    assertThat(run.test("inFlight").lastAttempt().errors()).isEmpty();
    assertThat(SITES).flatMap(site -> site.hits).noneMatch(hit -> hit.contains("mocked"));
  }
}
