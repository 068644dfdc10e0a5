package dev.stagecraft.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixtures;
import dev.stagecraft.expect.Expect;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestStep;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class DynamicTestArtifactsTest {
  @Fixtures
  static class Pages {
    @TestFactory
    Stream<DynamicTest> pages(Page page, CurrentTest test) {
      return Stream.of("first", "broken", "last")
          .map(
              name ->
                  DynamicTest.dynamicTest(
                      name,
                      () -> {
                        test.step(
                            "opens " + name,
                            () -> page.setContent("<h1>the " + name + " page</h1>"));
                        Expect.soft(name).not().toBe("broken");
                      }));
    }
  }

  @Test
  void aFailedDynamicTestHasItsOwnErrorStepsAndArtifacts(@TempDir Path folder) throws IOException {
    SampleRun run =
        Samples.of(Pages.class)
            .in(folder)
            .set("use.trace", "retain-on-failure")
            .set("use.screenshot", "only-on-failure")
            .run();

    assertThat(run.outcomes()).containsExactly("pages:passed", "pages:failed", "pages:passed");
    assertThat(run.tests("pages").get(0).lastAttempt().attachments()).isEmpty();
    assertThat(run.tests("pages").get(2).lastAttempt().attachments()).isEmpty();
    TestAttempt failed = run.tests("pages").get(1).lastAttempt();
    assertThat(failed.steps())
        .extracting(TestStep::title)
        .contains("opens broken")
        .doesNotContain("opens last");
    Map<String, Path> files = new HashMap<>();
    failed
        .attachments()
        .forEach(file -> files.putIfAbsent(file.name(), run.reportDir().resolve(file.path())));
    assertThat(files.get("screenshot")).exists();
    assertThat(files.get("error-context")).content().contains("the broken page");
    assertThat(ArtifactsTest.contentOf(files.get("trace"), ".trace"))
        .contains("opens broken")
        .doesNotContain("opens last");
  }
}
