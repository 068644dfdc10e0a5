package dev.stagecraft.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.Fixtures;
import dev.stagecraft.report.TestResult;
import dev.stagecraft.testing.Samples;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RerunCommandTest {
  @Fixtures
  static class Cart {
    @Test
    void adds() {}

    @Nested
    class Empty {
      @Test
      void adds() {
        throw new AssertionError();
      }
    }
  }

  @Test
  void hasNothingThatAnyShellReadsAndSelectsOnlyItsTest(@TempDir Path project) {
    Supplier<Samples> samples =
        () ->
            Samples.of(Cart.class)
                .in(project)
                .configure(
                    config ->
                        config
                            .project("Ann's 50% & $5 \"phone\"!", p -> {})
                            .project("desk", p -> {}));
    String command =
        samples
            .get()
            .run()
            .output()
            .lines()
            .filter(line -> line.contains("Rerun: "))
            .findFirst()
            .orElseThrow()
            .strip();

    Matcher flags =
        Pattern.compile(
                "Rerun: mvn playwright:test \"-Dtest=([^\"]+)\" \"-Dplaywright.projects=([^\"]+)\"")
            .matcher(command);
    assertThat(flags.matches()).as(command).isTrue();
    assertThat(command).doesNotContainPattern("[$`\\\\%!&|<>^()]");
    assertThat(
            samples
                .get()
                .set("test", flags.group(1))
                .set("projects", flags.group(2))
                .run()
                .only()
                .outcome())
        .isEqualTo(TestResult.Outcome.FAILED);
  }
}
