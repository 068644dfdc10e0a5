package dev.stagecraft.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.report.RunResult;
import dev.stagecraft.testing.Events;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The same scenarios end the same way under JUnit, TestNG and Cucumber, each with its own runner.
 */
class FrameworkContractTest {
  @TempDir Path folder;
  private final Map<String, String> outcomes = new ConcurrentHashMap<>();

  @BeforeEach
  void reset() {
    Events.take();
    Contract.pair = new CyclicBarrier(2);
  }

  @ParameterizedTest
  @EnumSource
  void theFrameworkAndTheReportAgreeOnEveryEnding(Framework framework) {
    RunResult report = Framework.in(folder, () -> framework.execute(false, outcomes));

    assertThat(Contract.SCENARIOS)
        .map(outcomes::get)
        .containsExactly("passed", "failed", "failed", "skipped", "failed", "failed", "failed");
    assertThat(report.status()).isEqualTo(RunResult.Status.FAILED);
    assertThat(report.tests())
        .map(test -> test.lastAttempt().status().name())
        .containsExactly("PASSED", "FAILED", "FAILED", "SKIPPED", "TIMED_OUT", "FAILED", "FAILED");
    assertThat(report.tests())
        .map(test -> test.lastAttempt().errors().size())
        .containsExactly(0, 1, 1, 0, 1, 1, 1);
    assertThat(report.tests().get(5).lastAttempt().errors().get(0).during())
        .contains("setting up `basket`");
    String whole = "+basket before body after -basket ";
    assertThat(Events.take())
        .isEqualTo(
            "+run +worker "
                + whole.repeat(5)
                + "-worker +worker +basket -basket "
                + whole
                + "-worker -run");
  }

  @ParameterizedTest
  @EnumSource
  void testsSideBySideHaveFixturesOfTheirOwn(Framework framework) {
    RunResult report = Framework.in(folder, () -> framework.execute(true, outcomes));

    assertThat(outcomes).isEqualTo(Map.of("left", "passed", "right", "passed"));
    assertThat(report.tests())
        .map(test -> test.lastAttempt().workerIndex())
        .containsExactlyInAnyOrder(0, 1);
  }
}
