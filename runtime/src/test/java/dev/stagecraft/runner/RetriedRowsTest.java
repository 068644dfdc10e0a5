package dev.stagecraft.runner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixtures;
import dev.stagecraft.SerialTests;
import dev.stagecraft.testing.Events;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A retry counts only for the arguments that failed. */
class RetriedRowsTest {
  /** What the source gives at each reading; the last stays. */
  private static List<Supplier<Stream<?>>> readings;

  private static int read;
  private static final Set<String> FAILED_ONCE = new HashSet<>();

  @BeforeEach
  void reset() {
    read = 0;
    FAILED_ONCE.clear();
    Events.take();
  }

  /** Has no {@code toString}, so every display name differs and none says what it holds. */
  static final class Row {
    final String name;
    final Object id;

    Row(String name, Object id) {
      this.name = name;
      this.id = id;
    }
  }

  static Stream<?> rows() {
    return readings.get(Math.min(read++, readings.size() - 1)).get();
  }

  static void check(Object row) {
    String name = row instanceof Row own ? own.name : row.toString().replaceAll("\\W.*", "");
    Events.add(name);
    Assertions.assertFalse(
        name.equals("broken") || (name.equals("flaky") && FAILED_ONCE.add(name)));
  }

  @Fixtures
  static class Parameterized {
    @ParameterizedTest(name = "row {index}")
    @MethodSource("dev.stagecraft.runner.RetriedRowsTest#rows")
    void test(Object row) {
      check(row);
    }
  }

  static class WithFixtureInConstructor extends Parameterized {
    WithFixtureInConstructor(CurrentTest test) {}
  }

  @SerialTests
  static class Serial extends Parameterized {}

  @Fixtures
  static class Dynamic {
    @TestFactory
    DynamicContainer test() {
      return DynamicContainer.dynamicContainer(
          "all",
          rows()
              .map(
                  row ->
                      DynamicTest.dynamicTest(
                          row instanceof Row own ? own.name + " " + own.id : row.toString(),
                          () -> check(row))));
    }
  }

  @Fixtures
  @ParameterizedClass
  @MethodSource("dev.stagecraft.runner.RetriedRowsTest#rows")
  static class ParameterizedAsClass {
    @org.junit.jupiter.params.Parameter Object row;

    @Test
    void test() {
      check(row);
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @ValueSource(
      classes = {
        Parameterized.class,
        WithFixtureInConstructor.class,
        Dynamic.class,
        ParameterizedAsClass.class
      })
  @interface InEveryShape {}

  @SafeVarargs
  private static SampleRun run(Class<?> sample, Supplier<Stream<?>>... sources) {
    readings = List.of(sources);
    return Samples.of(sample).set("retries", "1").run();
  }

  @InEveryShape
  void aRowIsFoundAgainInAnotherOrder(Class<?> sample) {
    SampleRun run =
        run(
            sample,
            () -> Stream.of("broken", "sound", "flaky"),
            () -> Stream.of("flaky", "broken", "sound"));

    assertThat(run.assertFailed().outcomes())
        .containsExactly("test:failed(failed,failed)", "test:passed", "test:flaky(failed,passed)");
    assertThat(Events.take()).isEqualTo("broken sound flaky flaky broken");
  }

  @InEveryShape
  void rowsWithoutToStringAreToldApartByTheirFields(Class<?> sample) {
    run(
            sample,
            () -> Stream.of(new Row("broken", 1), new Row("sound", 2)),
            () -> Stream.of(new Row("sound", 2), new Row("broken", 1)))
        .assertFailed();

    assertThat(Events.take()).isEqualTo("broken sound broken");
  }

  @InEveryShape
  void aFailureStandsIfItsRowIsGoneOrReplaced(Class<?> sample) {
    for (List<String> later : List.of(List.of("sound"), List.of("other", "sound"))) {
      reset();
      SampleRun run = run(sample, () -> Stream.of("broken", "sound"), later::stream).assertFailed();

      assertThat(run.outcomes()).containsExactly("test:failed(failed,failed)", "test:passed");
      assertThat(run.output()).contains("its source no longer gives the same arguments");
      assertThat(Events.take()).isEqualTo("broken sound");
    }
  }

  @InEveryShape
  void randomPartsDoNotKeepARowFromItsRetry(Class<?> sample) {
    SampleRun run =
        run(
            sample,
            () ->
                Stream.of(
                    new Row("flaky", UUID.randomUUID()),
                    "sound-" + UUID.randomUUID(),
                    "broken " + Instant.now().plusSeconds(read)),
            () ->
                Stream.of(
                    "broken " + Instant.now().plusSeconds(read),
                    "sound-" + UUID.randomUUID(),
                    new Row("flaky", UUID.randomUUID())));

    assertThat(run.outcomes())
        .containsExactly("test:flaky(failed,passed)", "test:passed", "test:failed(failed,failed)");
    assertThat(Events.take()).isEqualTo("flaky sound broken broken flaky");
  }

  @Test
  void aSerialClassKeepsItsOrderWhenItsRowsAreRandom() {
    SampleRun run =
        run(
            Serial.class,
            () ->
                Stream.of("sound", "flaky", "last").map(name -> new Row(name, UUID.randomUUID())));

    assertThat(run.assertPassed().outcomes())
        .containsExactly(
            "test:passed(passed,passed)",
            "test:flaky(failed,passed)",
            "test:passed(not_run,passed)");
    assertThat(Events.take()).isEqualTo("sound flaky sound flaky last");
  }

  @InEveryShape
  void rowsThatABrokenSourceNeverGaveRunOnItsRetry(Class<?> sample) {
    run(
            sample,
            () -> Stream.of("sound", "").map(name -> name.substring(0, 5)),
            () -> Stream.of("broken", "sound"))
        .assertFailed();

    assertThat(Events.take()).contains("broken");
  }

  @Test
  void lastFailedRunsEveryRowThatMayHaveMoved(@TempDir Path folder) {
    readings = List.of(() -> Stream.of("broken", "sound"), () -> Stream.of("sound", "broken"));
    Samples samples = Samples.of(Parameterized.class).in(folder);
    samples.run().assertFailed();

    samples.set("lastFailed", "true").run().assertFailed();
  }
}
