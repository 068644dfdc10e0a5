package dev.stagecraft.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestError;
import dev.stagecraft.report.TestResult;
import dev.stagecraft.report.TestStep;
import dev.stagecraft.testing.Events;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CucumberTest {
  @TempDir Path folder;

  @BeforeEach
  void reset() {
    Events.take();
    CucumberSamples.Outcomes.BY_NAME.clear();
    CucumberSamples.Outcomes.ATTACHED.clear();
  }

  @Test
  void withThePluginGherkinStepsAreStepsWithTheirErrors() {
    RunResult report =
        Framework.in(folder, () -> Framework.CUCUMBER.execute(false, new HashMap<>()));

    TestResult fails = report.tests().get(1);
    assertThat(fails.className()).isEqualTo("features.in-turn");
    assertThat(fails.tags()).containsExactly("contract");
    assertThat(fails.lastAttempt().steps())
        .filteredOn(TestStep::failed)
        .extracting(TestStep::title)
        .containsExactly("When it fails");
    assertThat(fails.lastAttempt().errors())
        .extracting(TestError::message)
        .containsExactly("on purpose");
    assertThat(CucumberSamples.Outcomes.ATTACHED)
        .contains("fails:error-context")
        .doesNotContain("passes:error-context");
  }

  @Test
  void withoutThePluginEveryScenarioStillEndsAsItShould() {
    RunResult report = Framework.in(folder, () -> Framework.cucumber("in-turn"));

    assertThat(Contract.SCENARIOS)
        .map(CucumberSamples.Outcomes.BY_NAME::get)
        .containsExactly("passed", "failed", "failed", "skipped", "failed", "failed", "failed");
    assertThat(report.tests())
        .map(test -> test.lastAttempt().status().name())
        .containsExactly("PASSED", "FAILED", "FAILED", "SKIPPED", "TIMED_OUT", "FAILED", "FAILED");
    assertThat(report.tests().get(1).lastAttempt().errors().get(0).message())
        .contains("StagecraftPlugin");
  }

  @Test
  void eachExampleRowHasItsOwnBaselineAndAnUndefinedStepFails() throws IOException {
    Framework.in(folder, () -> Framework.cucumber("rows"));
    Framework.endRun(folder);

    RunResult report = Framework.in(folder, () -> Framework.cucumber("rows"));

    assertThat(report.tests())
        .map(test -> test.title() + ":" + test.outcome())
        .containsExactly(
            "shows a drink | tea |:PASSED",
            "shows a drink | coffee |:PASSED",
            "shows a drink | milk |:PASSED",
            "is not written yet:FAILED");
    try (Stream<Path> files = Files.walk(folder.resolve("src"))) {
      assertThat(files.filter(Files::isRegularFile)).hasSize(3);
    }
  }
}
