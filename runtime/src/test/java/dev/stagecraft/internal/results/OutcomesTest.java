package dev.stagecraft.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.TestStatus;
import dev.stagecraft.internal.schedule.Pass;
import dev.stagecraft.internal.testcase.TestId;
import dev.stagecraft.report.TestAttempt;
import dev.stagecraft.report.TestResult.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutcomesTest {
  /** How an attempt can end. */
  enum End {
    PASS(TestStatus.PASSED, TestStatus.PASSED, true),
    FAIL(TestStatus.FAILED, TestStatus.PASSED, true),
    FAIL_FOR_GOOD(TestStatus.FAILED, TestStatus.PASSED, false),
    TIME_OUT(TestStatus.TIMED_OUT, TestStatus.FAILED, true),
    EXPECTED_FAILURE(TestStatus.FAILED, TestStatus.FAILED, true),
    UNEXPECTED_PASS(TestStatus.PASSED, TestStatus.FAILED, true),
    SKIP(TestStatus.SKIPPED, TestStatus.SKIPPED, false),
    PREVENTED(TestStatus.SKIPPED, TestStatus.PASSED, true),
    LEFT_OUT(TestStatus.SKIPPED, TestStatus.PASSED, false),
    INTERRUPT(TestStatus.INTERRUPTED, TestStatus.PASSED, true);

    final TestStatus status;
    final TestStatus expected;
    final boolean retryable;

    End(TestStatus status, TestStatus expected, boolean retryable) {
      this.status = status;
      this.expected = expected;
      this.retryable = retryable;
    }
  }

  private static final Set<End> FAILURES =
      Set.of(End.FAIL, End.FAIL_FOR_GOOD, End.TIME_OUT, End.UNEXPECTED_PASS);
  private static final Set<End> AS_EXPECTED = Set.of(End.PASS, End.EXPECTED_FAILURE, End.SKIP);

  private static Outcomes.Decision decide(List<End> ends, int retries) {
    List<AttemptRecord> records = new ArrayList<>();
    for (End end : ends) {
      int retry = records.size();
      records.add(
          new AttemptRecord(
              new TestNode(new Pass("", 0, retry), new TestId("test"), "test", null),
              new TestAttempt(
                  retry,
                  end.status,
                  end.expected,
                  0,
                  0,
                  0,
                  0,
                  List.of(),
                  List.of(),
                  List.of(),
                  List.of(),
                  "",
                  ""),
              end.retryable,
              List.of()));
    }
    return Outcomes.decide(records, retries);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          PASS,               1, PASSED,  false
          EXPECTED_FAILURE,   1, PASSED,  false
          SKIP,               1, SKIPPED, false
          FAIL,               0, FAILED,  false
          FAIL,               1, FAILED,  true
          TIME_OUT,           1, FAILED,  true
          UNEXPECTED_PASS,    1, FAILED,  true
          FAIL_FOR_GOOD,      1, FAILED,  false
          PREVENTED,          1, SKIPPED, true
          LEFT_OUT,           1, SKIPPED, false
          INTERRUPT,          1, SKIPPED, false
          FAIL FAIL,          1, FAILED,  false
          FAIL FAIL,          2, FAILED,  true
          FAIL PASS,          2, FLAKY,   false
          FAIL SKIP,          2, FLAKY,   false
          FAIL LEFT_OUT,      2, FAILED,  false
          FAIL INTERRUPT,     2, FAILED,  false
          FAIL_FOR_GOOD PASS, 2, FAILED,  false
          PREVENTED PASS,     2, PASSED,  false
          PASS FAIL,          1, FAILED,  false
          PASS FAIL PASS,     2, FLAKY,   false
          PASS LEFT_OUT,      1, PASSED,  false
          """)
  void attemptsAddUpToAnOutcome(String ends, int retries, Outcome outcome, boolean retry) {
    assertThat(decide(Stream.of(ends.split(" ")).map(End::valueOf).toList(), retries))
        .isEqualTo(new Outcomes.Decision(outcome, retry));
  }

  @Property(seed = "15", tries = 2000)
  void onlyALaterSuccessClearsAFailureAndRetriesEnd(
      @ForAll @Size(min = 1, max = 5) List<End> ends, @ForAll @IntRange(max = 5) int retries) {
    Outcomes.Decision decision = decide(ends, retries);

    int lastFailure =
        IntStream.range(0, ends.size())
            .filter(i -> FAILURES.contains(ends.get(i)))
            .max()
            .orElse(-1);
    boolean cleared =
        !ends.contains(End.FAIL_FOR_GOOD)
            && ends.stream().skip(lastFailure + 1).anyMatch(AS_EXPECTED::contains);
    if (lastFailure >= 0) {
      assertThat(decision.outcome()).isEqualTo(cleared ? Outcome.FLAKY : Outcome.FAILED);
    } else {
      boolean ran = ends.contains(End.PASS) || ends.contains(End.EXPECTED_FAILURE);
      assertThat(decision.outcome()).isEqualTo(ran ? Outcome.PASSED : Outcome.SKIPPED);
    }
    if (decision.retry()) {
      assertThat(ends).hasSizeLessThanOrEqualTo(retries).doesNotContain(End.FAIL_FOR_GOOD);
      assertThat(ends.get(ends.size() - 1)).isNotIn(AS_EXPECTED);
    }
  }
}
