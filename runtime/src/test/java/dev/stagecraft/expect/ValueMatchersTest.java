package dev.stagecraft.expect;

import static dev.stagecraft.expect.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonNull;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.opentest4j.AssertionFailedError;

class ValueMatchersTest {
  /** A matcher call, given how to modify the assertion first. */
  private interface Case extends Consumer<Polarity> {}

  private record Polarity(boolean negated) {
    <S extends Expectation<?, S>> S of(S assertion) {
      return negated ? assertion.not() : assertion;
    }
  }

  static Stream<Case> truths() {
    return Stream.of(
        p -> p.of(expect(3L)).toBe(3),
        p -> p.of(expect(1000)).toBe(1000.0),
        p -> p.of(expect(0.1f)).toBe(0.1),
        p -> p.of(expect(new BigDecimal("2.50"))).toBe(2.5),
        p -> p.of(expect(Double.NaN)).toBe(Float.NaN),
        p -> p.of(expect(new StringBuilder("a").toString())).toBe("a"),
        p -> p.of(expect(new byte[] {1})).toBe(new byte[] {1}),
        p -> p.of(expect(true)).toBe(true),
        p -> p.of(expect((String) null)).toBeNull(),
        p -> p.of(expect(JsonNull.INSTANCE)).toBeNull(),
        p -> p.of(expect("0")).toBeTruthy(),
        p -> p.of(expect(List.of())).toBeTruthy(),
        p -> p.of(expect("")).toBeFalsy(),
        p -> p.of(expect(-0.0)).toBeFalsy(),
        p -> p.of(expect(Optional.empty())).toBeFalsy(),
        p -> p.of(expect(0.0 / 0)).toBeNaN(),
        p -> p.of(expect(1)).toBeInstanceOf(int.class),
        p -> p.of(expect(0.1 + 0.2)).toBeCloseTo(0.3, 5),
        p -> p.of(expect(1.004)).toBeCloseTo(1),
        p -> p.of(expect(Long.MAX_VALUE)).toBeGreaterThan(Long.MAX_VALUE - 1),
        p -> p.of(expect(2)).toBeGreaterThanOrEqual(2.0),
        p -> p.of(expect(BigInteger.TEN.pow(400))).toBeLessThan(Double.POSITIVE_INFINITY),
        p -> p.of(expect((Object) 2)).toBeLessThanOrEqual(2),
        p -> p.of(expect("shopping")).toContain("hop"),
        p -> p.of(expect(Set.of(1, 2))).toContain(2),
        p -> p.of(expect(new String[] {"a", null})).toContain(null),
        p -> p.of(expect(new long[] {4})).toContain(4),
        p -> p.of(expect(List.of(new int[] {1}, new int[] {2}))).toContainEqual(List.of(2)),
        p -> p.of(expect("abc")).toHaveLength(3),
        p -> p.of(expect(Map.of(1, 2))).toHaveLength(1),
        p -> p.of(expect("order 17")).toMatch(Pattern.compile("\\d+")),
        p -> p.of(expect("a.c")).toMatch("."),
        p -> p.of(expect(() -> Integer.parseInt("x"))).toThrow(),
        p -> p.of(expect(() -> Integer.parseInt("x"))).toThrow(IllegalArgumentException.class),
        p -> p.of(expect(() -> Files.size(Path.of("no such file")))).toThrow("such file"),
        p -> p.of(expect(() -> Integer.parseInt("x"))).toThrow(Pattern.compile("\"x\"$")),
        p -> p.of(expect("abc")).toSatisfy(text -> assertThat(text).startsWith("a")),
        p -> p.of(expect(CompletableFuture.completedFuture(4)).resolves()).toBe(4),
        p ->
            p.of(expect(CompletableFuture.failedFuture(new IOException("gone"))).rejects())
                .toThrow("gone"));
  }

  static Stream<Case> falsehoods() {
    return Stream.of(
        p -> p.of(expect(Long.MAX_VALUE)).toBe(Long.MAX_VALUE - 1),
        p -> p.of(expect((Object) "3")).toBe(3),
        p -> p.of(expect((Number) null)).toBe(0),
        p -> p.of(expect("")).toBeNull(),
        p -> p.of(expect(false)).toBeTruthy(),
        p -> p.of(expect(0.001)).toBeFalsy(),
        p -> p.of(expect(1)).toBeNaN(),
        p -> p.of(expect((Object) null)).toBeInstanceOf(Object.class),
        p -> p.of(expect(1.006)).toBeCloseTo(1),
        p -> p.of(expect(2)).toBeGreaterThan(2),
        p -> p.of(expect(Double.NaN)).toBeGreaterThanOrEqual(0),
        p -> p.of(expect(2)).toBeLessThan(2),
        p -> p.of(expect(3)).toBeLessThanOrEqual(2),
        p -> p.of(expect(List.of("ab"))).toContain("a"),
        p -> p.of(expect(List.of(Map.of("a", 1, "b", 2)))).toContainEqual(Map.of("a", 1)),
        p -> p.of(expect(new byte[2])).toHaveLength(3),
        p -> p.of(expect("abc")).toMatch("."),
        p -> p.of(expect(() -> {})).toThrow(),
        p -> p.of(expect(() -> Integer.parseInt("x"))).toThrow(IOException.class),
        p -> p.of(expect(() -> Integer.parseInt("x"))).toThrow("other"),
        p -> p.of(expect("abc")).toSatisfy(text -> assertThat(text).isEmpty()));
  }

  static Stream<Case> misfits() {
    return Stream.of(
        p -> p.of(expect((Object) "3")).toBeGreaterThan(2),
        p -> p.of(expect((String) null)).toContain("a"),
        p -> p.of(expect((Object) 12)).toHaveLength(2),
        p -> p.of(expect((Object) 12)).toMatch("1"),
        p -> p.of(expect((Object) 12)).toThrow(),
        p -> p.of(expect("<html>")).toMatchObject(Map.of()),
        p -> p.of(expect("{broken")).toEqual(Map.of()),
        p -> p.of(expect(CompletableFuture.completedFuture(4)).rejects()).toThrow(),
        p -> p.of(expect(CompletableFuture.failedFuture(new IOException())).resolves()).toBeNull(),
        p ->
            p.of(expect(new CompletableFuture<>()).withTimeout(Duration.ofMillis(1)).resolves())
                .toBeNull());
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("truths")
  void whatHoldsPassesAndFailsNegated(Case matcher) {
    matcher.accept(new Polarity(false));
    assertThat(Failures.of(() -> matcher.accept(new Polarity(true))))
        .hasMessageContaining("Expected: not ");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("falsehoods")
  void whatDoesNotHoldFailsWithBothValuesAndPassesNegated(Case matcher) {
    AssertionFailedError failure = Failures.of(() -> matcher.accept(new Polarity(false)));
    assertThat(failure.isExpectedDefined() && failure.isActualDefined()).isTrue();
    matcher.accept(new Polarity(true));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("misfits")
  void aValueOfTheWrongKindFailsEitherWay(Case matcher) {
    Failures.of(() -> matcher.accept(new Polarity(false)));
    Failures.of(() -> matcher.accept(new Polarity(true)));
  }

  @Test
  void aFailureGivesTheMessageTheMatcherAndBothValues() {
    AssertionFailedError failure =
        Failures.of(() -> expect(2, "items in the cart").toBeGreaterThan(3));

    assertThat(failure)
        .hasMessage(
            """
            items in the cart

            expect(received).toBeGreaterThan() failed

            Expected: > 3
            Received: 2""");
    assertThat(failure.getExpected().getValue()).isEqualTo(3);
    assertThat(failure.getActual().getValue()).isEqualTo(2);
  }

  @Test
  void anErrorInTheCheckOfToSatisfyIsNotAMismatch() {
    assertThatThrownBy(() -> expect("a").not().toSatisfy(Integer::parseInt))
        .isInstanceOf(NumberFormatException.class);
  }

  @Test
  void aSoftAssertionThrowsOutsideATest() {
    Failures.of(() -> Expect.soft(1).toBe(2));
  }

  @Test
  void aSnapshotOutsideATestSaysWhatIsMissing() {
    assertThatThrownBy(() -> expect("a").toMatchSnapshot())
        .hasMessageContaining("Put @Fixtures on the test class");
  }
}
