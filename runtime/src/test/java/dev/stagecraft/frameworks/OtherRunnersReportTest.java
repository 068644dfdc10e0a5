package dev.stagecraft.frameworks;

import static dev.stagecraft.expect.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The report of a run that Surefire, Gradle or an IDE has started. */
class OtherRunnersReportTest {
  @TempDir Path folder;

  @Fixtures
  static class Rerun {
    @BeforeAll
    static void open(CurrentTest hook) {
      Assertions.assertEquals(1, hook.retry());
    }

    @Test
    void flaky(CurrentTest test) {
      Assertions.assertEquals(1, test.retry());
    }
  }

  @Fixtures
  static class Others {
    static Stream<String> rows() {
      throw new IllegalStateException("no rows");
    }

    @ParameterizedTest
    @MethodSource("rows")
    void brokenSource(String row) {}

    @Test
    @Disabled("later")
    void disabled() {}

    @TestFactory
    DynamicTest dynamic() {
      return DynamicTest.dynamicTest("made", () -> {});
    }
  }

  @Fixtures
  static class NewBaseline {
    @Test
    void test() {
      expect("text").toMatchSnapshot();
    }
  }

  private List<String> run(Class<?> sample) {
    return Framework.in(folder, () -> Framework.jupiter(sample, new HashMap<>())).tests().stream()
        .map(test -> test.title() + ":" + test.outcome() + test.attempts().size())
        .toList();
  }

  @Test
  void theRunnersRerunsAreAttemptsAndAllSessionsAddUp() {
    assertThat(run(Rerun.class)).containsExactly("the class's hooks:FAILED1");
    assertThat(run(Others.class))
        .containsExactlyInAnyOrder(
            "the class's hooks:FAILED1",
            "brokenSource:FAILED1",
            "disabled:SKIPPED1",
            "dynamic made:PASSED1");
    assertThat(run(Rerun.class)).contains("the class's hooks:FLAKY2", "flaky:FAILED1");
    assertThat(run(Rerun.class)).contains("flaky:FLAKY2");
  }

  @Test
  void aRerunInAnotherSessionDoesNotPassOnTheBaselineThatTheFirstWrote() throws IOException {
    run(NewBaseline.class);
    assertThat(run(NewBaseline.class)).containsExactly("test:FAILED2");

    Framework.endRun(folder);
    assertThat(run(NewBaseline.class)).containsExactly("test:PASSED1");
  }

  @Test
  void anEarlierRunLeavesNothingInTheReport() throws IOException {
    run(Rerun.class);
    Framework.endRun(folder);

    assertThat(run(Others.class)).hasSize(3);
  }
}
