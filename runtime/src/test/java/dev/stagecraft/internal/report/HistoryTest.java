package dev.stagecraft.internal.report;

import static dev.stagecraft.internal.report.Results.test;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.report.TestResult;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryTest {
  private static final TestResult ADDS = test("adds").passed();

  @TempDir Path stateDir;

  @Test
  void keepsEachTestsLatestOutcomes() {
    record(test("adds").at(1, 0).failed(), test("pays").passed());
    record(test("adds").at(2, 0).failing().passed());
    record(test("adds").at(3, 0).skipped("later"));
    History history = record(test("adds").at(4, 0).passed());

    assertThat(history.of(ADDS)).isEqualTo("frp");
    assertThat(history.of(test("pays").passed())).isEqualTo("p");
    assertThat(history.of(test("adds").inProject("phone").passed())).isEmpty();
    assertThat(stateDir.resolve(".gitignore")).hasContent("*");
  }

  @Test
  void countsAResultOnceThoughItIsMergedLater() {
    record(ADDS);

    assertThat(record(ADDS).of(ADDS)).isEqualTo("p");
  }

  @Test
  void forgetsTheOldestRuns() {
    record(test("adds").failed());
    IntStream.rangeClosed(1, History.RUNS_KEPT)
        .forEach(run -> record(test("adds").at(run, 0).passed()));

    assertThat(record().of(ADDS)).isEqualTo("p".repeat(History.RUNS_KEPT));
  }

  @Test
  void forgetsTheTestsThatRanLongestAgo() throws IOException {
    record(ADDS);
    Files.write(
        file(),
        IntStream.range(1, History.TESTS_KEPT)
            .mapToObj(n -> (1_000_000_000_000_000L + n) + " 1 p")
            .toList(),
        StandardOpenOption.APPEND);
    record(test("pays").passed());

    assertThat(Files.readAllLines(file())).hasSize(1 + History.TESTS_KEPT);
    assertThat(record().of(ADDS)).isEmpty();
    assertThat(record().of(test("pays").passed())).isEqualTo("p");
  }

  @Test
  void readsTheFirstFormat() throws IOException {
    try (InputStream sample = getClass().getResourceAsStream("/formats/history-1.txt")) {
      Files.copy(sample, file());
    }

    assertThat(record(ADDS).of(ADDS)).isEqualTo("ppfrp");
  }

  @Test
  void startsAfreshAfterDamage() throws IOException {
    Files.write(file(), new byte[] {(byte) 0xC3, 0x28, 1});
    record(ADDS);

    assertThat(record().of(ADDS)).isEqualTo("p");
  }

  @Test
  void leavesANewerFormatAlone() throws IOException {
    Files.writeString(file(), "stagecraft-history 2\nsomething else");

    assertThat(record(ADDS).of(ADDS)).isEqualTo("p");
    assertThat(file()).hasContent("stagecraft-history 2\nsomething else");
  }

  @Test
  void aFolderThatCannotBeWrittenFailsNothing() throws IOException {
    Path blocked = Files.writeString(stateDir.resolve("file"), "mine");

    assertThat(History.record(blocked, Results.run(ADDS)).of(ADDS)).isEqualTo("p");
    assertThat(blocked).hasContent("mine");
  }

  private History record(TestResult... tests) {
    return History.record(stateDir, Results.run(tests));
  }

  private Path file() {
    return stateDir.resolve(History.FILE_NAME);
  }
}
