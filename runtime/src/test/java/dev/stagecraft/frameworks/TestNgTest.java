package dev.stagecraft.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestError;
import dev.stagecraft.testing.Events;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TestNgTest {
  @TempDir Path folder;
  private List<String> outcomes;

  @BeforeEach
  void reset() {
    Events.take();
    Contract.pair = new CyclicBarrier(2);
  }

  private RunResult run(Class<?> sample, boolean parallel) {
    return Framework.in(folder, () -> outcomes = Framework.testNg(sample, parallel));
  }

  private static List<String> summary(RunResult report) {
    return report.tests().stream().map(test -> test.title() + ":" + test.outcome()).toList();
  }

  @Test
  void itsOwnFeaturesKeepWorking() {
    RunResult report = run(FeaturesOfTestNg.class, false);

    assertThat(outcomes)
        .containsExactlyInAnyOrder(
            "flakySoftly:skipped",
            "flakySoftly:passed",
            "slow:failed",
            "afterSlow:skipped",
            "failsInTeardown:failed",
            "afterTeardown:skipped",
            "skips:skipped",
            "expectsAnException:passed",
            "expectsAnExceptionButFailsSoftly:failed",
            "failsAsExpected:passed",
            "twice:passed",
            "twice:passed");
    assertThat(summary(report))
        .containsExactlyInAnyOrder(
            "flakySoftly:FLAKY",
            "slow:FAILED",
            "afterSlow:SKIPPED",
            "failsInTeardown:FAILED",
            "afterTeardown:SKIPPED",
            "skips:SKIPPED",
            "expectsAnException:PASSED",
            "expectsAnExceptionButFailsSoftly:FAILED",
            "failsAsExpected:PASSED",
            "twice:PASSED",
            "twice (run 2):PASSED");
    assertThat(Events.take()).contains("listener:slow=full -basket");
  }

  @Test
  void aFailedBeforeMethodIsReportedOnItsTestWhoseFixturesAreTornDown() {
    RunResult report = run(SamplesForTestNg.BrokenHook.class, false);

    assertThat(outcomes).containsExactlyInAnyOrder("a:skipped", "b:skipped");
    assertThat(summary(report)).containsExactly("a:FAILED", "b:SKIPPED");
    assertThat(report.tests().get(0).lastAttempt().errors())
        .extracting(TestError::message)
        .containsExactly("no login");
    assertThat(Events.take()).isEqualTo("+run +worker +basket -basket -worker -run");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aClassFixtureLastsFromBeforeClassToAfterClass(boolean parallel) {
    assertThat(summary(run(SamplesForTestNg.ClassScope.class, parallel)))
        .containsExactlyInAnyOrder("a:PASSED", "b:PASSED");

    assertThat(Events.take())
        .isEqualTo("+run +shelf open:shelf test:shelf test:shelf close:shelf -shelf -run");
  }

  @Test
  void aPlainFieldFailsTestsThatWouldShareIt() {
    RunResult report = run(SamplesForTestNg.SharedField.class, true);

    assertThat(outcomes).containsExactly("test:failed");
    assertThat(report.tests().get(0).lastAttempt().errors().get(0).message())
        .contains("Supplier<StringBuilder>");
  }

  @Test
  void eachRowOfAParallelDataProviderHasItsOwnBaseline() throws IOException {
    RunResult first = run(SamplesForTestNg.ParallelRows.class, false);
    assertThat(outcomes).containsExactlyInAnyOrder("left:failed", "right:failed");
    assertThat(first.tests())
        .map(test -> test.lastAttempt().attachments().get(0).path())
        .doesNotHaveDuplicates();
    Framework.endRun(folder);

    run(SamplesForTestNg.ParallelRows.class, false);

    assertThat(outcomes).containsExactlyInAnyOrder("left:passed", "right:passed");
    try (Stream<Path> files = Files.walk(folder.resolve("src"))) {
      assertThat(files.filter(file -> file.getFileName().toString().startsWith("test-2-1-")))
          .singleElement(InstanceOfAssertFactories.PATH)
          .hasContent("right");
    }
  }

  @Test
  void aClassWithoutFixturesIsLeftAlone() {
    assertThat(Framework.testNg(SamplesForTestNg.Untouched.class, false))
        .containsExactly("test:passed");

    assertThat(Events.take()).isNotEqualTo(Thread.currentThread().getName());
  }
}
