package dev.stagecraft.internal.report;

import static dev.stagecraft.internal.report.Results.test;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.TestStatus;
import dev.stagecraft.WorkerInfo;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestResult;
import dev.stagecraft.report.TestStep;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsJsonTest {
  private static final RunResult SAMPLE =
      new RunResult(
          RunResult.Status.TIMED_OUT,
          Results.START,
          1500,
          2,
          new WorkerInfo.Shard(1, 4),
          "9f2c",
          List.of(
              test("adds")
                  .titled("adds <b>é</b> 🙂")
                  .inProject("phone")
                  .tagged("smoke")
                  .printing("out\n")
                  .attaching("trace.zip")
                  .steps(
                      Results.step(
                          "cart",
                          TestStep.Kind.SETUP,
                          40,
                          Results.step("fill", TestStep.Kind.STEP, 30)))
                  .failing(Results.assertion("Wrong count"))
                  .passed(),
              test("waits")
                  .ended(TestStatus.TIMED_OUT, TestStatus.PASSED, TestResult.Outcome.FAILED),
              test("pays").skipped("No card")),
          List.of(Results.exception("No database")));

  @TempDir Path folder;

  @Test
  void readsTheFirstFormat() throws IOException {
    assertThat(read(sample().getBytes(UTF_8))).isEqualTo(SAMPLE);
  }

  @Test
  void readsWhatItWrites() {
    Path file = folder.resolve("results.json");
    ResultsJson.write(file, SAMPLE);

    assertThat(ResultsJson.read(file)).isEqualTo(SAMPLE);
    assertThat(file)
        .content(UTF_8)
        .startsWith("{\"formatVersion\":1,")
        .contains("\"outcome\":\"flaky\"", "\"status\":\"timedOut\"");
  }

  @Test
  void readsAFileThatAnEditorSaved() throws IOException {
    String edited =
        "\uFEFF"
            + sample().replace("\n", "\r\n").replace("\"workers\"", "\"note\": [1], \"workers\"");

    assertThat(read(edited.getBytes(UTF_8))).isEqualTo(SAMPLE);
    assertThat(read(edited.getBytes(StandardCharsets.UTF_16LE))).isEqualTo(SAMPLE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "formatVersion":1       | "formatVersion":2       | format version 2, and this Stagecraft reads up to 1
      "formatVersion":1       | "version":1             | it has no formatVersion
      "outcome":"flaky"       | "outcome":"meh"         | $.tests[0].outcome is "meh", not one of [passed, failed, flaky, skipped]
      "method":"waits",       | ''                      | $.tests[1].method is missing
      "tags":["smoke"]        | "tags":[null]           | $.tests[0].tags is missing or holds null
      "workers":2             | "workers":"two"         | two
      "workers":2             | "workers":2,            | line 1
      """)
  void namesTheFileAndWhatIsWrong(String good, String bad, String message) throws IOException {
    byte[] damaged = sample().replace(good, bad).getBytes(UTF_8);

    assertThatThrownBy(() -> read(damaged))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll("results.json", message);
  }

  @Test
  void refusesAFileCutShortAnywhere() throws IOException {
    byte[] whole = sample().strip().getBytes(UTF_8);
    for (int length = 0; length < whole.length; length += 13) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(part))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageContaining("results.json");
    }
  }

  private RunResult read(byte[] content) throws IOException {
    return ResultsJson.read(Files.write(folder.resolve("results.json"), content));
  }

  private static String sample() throws IOException {
    try (InputStream in = ResultsJsonTest.class.getResourceAsStream("/formats/results-1.json")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
