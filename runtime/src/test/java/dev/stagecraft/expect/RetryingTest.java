package dev.stagecraft.expect;

import static dev.stagecraft.expect.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.TestStatus;
import dev.stagecraft.testing.SampleRun;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;

class RetryingTest {
  private static final Duration INSTANT = Duration.ofMillis(1);
  private static final Duration LONG = Duration.ofMinutes(1);

  private final AtomicInteger calls = new AtomicInteger();

  @TempDir Path project;

  @Test
  void pollCallsUntilTheMatcherPassesEvenIfItCouldNotJudgeAtFirst() {
    Expect.poll(() -> calls.incrementAndGet() < 3 ? null : calls.get(), o -> o.intervals(INSTANT))
        .toBeGreaterThan(3);

    assertThat(calls).hasValue(4);
  }

  @Test
  void anExceptionFromTheSupplierEndsThePoll() {
    assertThatThrownBy(
            () ->
                Expect.poll(() -> Files.size(project.resolve("x" + calls.incrementAndGet())))
                    .toBe(1L))
        .isInstanceOf(NoSuchFileException.class);
    assertThat(calls).hasValue(1);
  }

  @Test
  void aPollGivesUpRatherThanSleepPastItsDeadline() {
    AssertionFailedError failure =
        Failures.of(
            () ->
                Expect.poll(
                        calls::incrementAndGet,
                        o -> o.message("job").timeout(LONG).intervals(INSTANT, LONG))
                    .toBe(0));

    assertThat(failure)
        .hasMessage(
            "job\n\npoll(supplier).toBe() failed\n\nExpected: 0\nReceived: 2\nTimeout: 60000ms");
  }

  @Test
  void toPassRetriesOnAnyExceptionAndNegatedWaitsForOne() {
    Expect.toPass(() -> List.of(1, 2).get(4 - calls.incrementAndGet()), o -> o.intervals(INSTANT));
    assertThat(calls).hasValue(3);

    expect(() -> expect(calls.incrementAndGet()).toBeLessThan(6))
        .not()
        .toPass(o -> o.intervals(INSTANT));
    assertThat(calls).hasValue(6);
    Failures.of(() -> expect(() -> {}).not().withTimeout(INSTANT).toPass());
  }

  @Test
  void toPassFailsWithTheLastErrorAndItsValues() {
    AssertionFailedError failure =
        Failures.of(() -> Expect.toPass(() -> expect("a").toBe("b"), o -> o.timeout(INSTANT)));

    assertThat(failure).hasMessageContaining("Received: \"a\"");
    assertThat(failure.getExpected().getValue()).isEqualTo("b");
  }

  @Test
  void theCallsTimeoutBeatsTheInstancesWhichBeatsTheConfigured() {
    ConfiguredExpect soft = Expect.soft();
    ConfiguredExpect hasty = soft.configure(o -> o.timeout(Duration.ofMillis(2)));

    SampleRun run =
        Script.run(
            Script.in(project)
                .configure(
                    config ->
                        config.expect(
                            e ->
                                e.timeout(Duration.ofMillis(3))
                                    .toPass(p -> p.timeout(Duration.ofMillis(4))))),
            () -> {
              hasty.poll(() -> 1).withTimeout(INSTANT).toBe(2);
              hasty.poll(() -> 1).toBe(2);
              soft.poll(() -> 1).toBe(2);
              hasty.toPass(() -> expect(1).toBe(2));
            });

    assertThat(run.errors("test"))
        .map(error -> error.replaceAll("(?s).*Timeout: (\\w+).*", "$1"))
        .containsExactly("1ms", "2ms", "3ms", "4ms");
  }

  @Test
  void aProjectsExpectBlockReplacesTheRunsWhole() {
    SampleRun run =
        Script.run(
            Script.in(project)
                .configure(
                    config ->
                        config
                            .expect(e -> e.timeout(INSTANT))
                            .project("p", p -> p.expect(e -> e.toPass(t -> t.timeout(LONG))))),
            () -> Expect.poll(() -> 1, o -> o.intervals(LONG)).toBe(2));

    assertThat(run.errors("test")).singleElement().asString().endsWith("Timeout: 5000ms");
  }

  @Test
  void aSoftFailureFailsTheTestAtOnceAndLetsItGoOn() {
    List<TestStatus> seen = new ArrayList<>();

    SampleRun run =
        Script.run(
            Script.in(project),
            () -> {
              Expect.soft(1, "first").toBe(2);
              seen.add(CurrentTest.get().status());
              Expect.soft("a", "second")
                  .to(text -> new ExpectMatcher.Result(false, "shouting", "A", text));
              expect(1, "third").toBe(2);
            });

    assertThat(seen).containsExactly(TestStatus.FAILED);
    assertThat(run.errors("test"))
        .map(error -> error.lines().findFirst().orElseThrow())
        .containsExactly("first", "second", "third");
  }

  @Test
  void onlyTheLastTrysSoftFailuresCount() {
    SampleRun run =
        Script.run(
            Script.in(project),
            () -> {
              Expect.toPass(
                  () -> Expect.soft(calls.incrementAndGet()).toBe(3), o -> o.intervals(INSTANT));
              Expect.poll(
                      () -> {
                        Expect.soft(calls.incrementAndGet(), "in poll").toBe(0);
                        return calls.get();
                      },
                      o -> o.intervals(INSTANT))
                  .toBe(6);
              Expect.toPass(
                  () -> Expect.soft(calls.incrementAndGet(), "in toPass").toBe(0),
                  o -> o.timeout(LONG).intervals(INSTANT, LONG));
            });

    assertThat(run.errors("test"))
        .satisfiesExactly(
            error -> assertThat(error).startsWith("in poll").endsWith("Received: 6"),
            error -> assertThat(error).startsWith("in toPass").endsWith("Received: 8"));
  }

  @Test
  void withoutATimeoutItFailsAsAnAssertionBeforeTheTestTimesOut() {
    SampleRun run =
        Script.run(
            Script.in(project),
            () -> Expect.toPass(() -> expect("a").toBe("b"), o -> o.intervals(LONG)));

    assertThat(run.outcomes()).containsExactly("test:failed");
    assertThat(run.errors("test"))
        .singleElement()
        .asString()
        .contains("the test is about to time out", "Received: \"a\"");
  }

  @Test
  void aSkipAndATimeoutPassThroughBlocks() {
    assertThat(
            Script.run(
                    Script.in(project),
                    () -> Expect.toPass(() -> CurrentTest.get().skip("not today")))
                .outcomes())
        .containsExactly("test:skipped");

    SampleRun stuck =
        Script.run(
            Script.in(project),
            () -> {
              CurrentTest.get().setTimeout(Duration.ofMillis(100));
              expect(() -> Thread.sleep(LONG.toMillis())).toThrow();
              calls.incrementAndGet();
            });
    assertThat(stuck.only().lastAttempt().status()).isEqualTo(TestStatus.TIMED_OUT);
    assertThat(calls).hasValue(0);
  }

  @Test
  void aCustomMatcherOfAPlainValueRetriesOnlyIfAsked() {
    ExpectMatcher<IntSupplier> reachFive =
        counter -> new ExpectMatcher.Result(counter.getAsInt() >= 5, "at least", 5, calls.get());
    IntSupplier counting = calls::incrementAndGet;

    assertThat(Failures.of(() -> expect(counting).to(reachFive)))
        .hasMessageEndingWith("Expected: at least 5\nReceived: 1");
    expect(counting).not().to(reachFive);
    expect(counting).withTimeout(LONG).to(reachFive);
    assertThat(calls).hasValue(5);
    calls.set(3);
    expect(counting).to(ExpectMatcher.retrying(reachFive));
    expect(4).to(number -> new ExpectMatcher.Result(number % 2 == 0, "", "even", number));
    expect(List.of("a")).toSatisfy(list -> assertThat(list.get(0)).isEqualTo("a"));
  }

  @Test
  void badOptionsAreRejected() {
    assertThatThrownBy(() -> expect(1).withTimeout(INSTANT.negated()))
        .hasMessageContaining("cannot be negative");
    assertThatThrownBy(() -> Expect.poll(() -> 1, o -> o.intervals()))
        .hasMessageContaining("at least one pause");
  }
}
