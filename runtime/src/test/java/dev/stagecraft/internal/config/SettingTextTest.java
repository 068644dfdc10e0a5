package dev.stagecraft.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.internal.text.Durations;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      auto   | JOB_COMPLETION_INDEX=0 JOB_COMPLETIONS=4 | 1/4
      auto/8 | JOB_COMPLETION_INDEX=7                   | 8/8
      auto   | CI_NODE_INDEX=2 CI_NODE_TOTAL=3          | 2/3
      auto   | CIRCLE_NODE_INDEX=2 CIRCLE_NODE_TOTAL=3  | 3/3
      2 / 5  | CI_NODE_INDEX=1                          | 2/5
      """)
  void aShardMayComeFromTheCiSystem(String text, String variables, String shard) {
    assertThat(ShardText.parse(text, environment(variables))).hasToString(shard);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      auto   | HOME=/                 | auto needs one of the variables
      auto   | JOB_COMPLETION_INDEX=0 | write auto/<total>, or set JOB_COMPLETIONS
      auto/2 | JOB_COMPLETION_INDEX=2 | there is no shard 3 of 2
      0/2    | HOME=/                 | there is no shard 0 of 2
      1      | HOME=/                 | is not a shard
      """)
  void aBadShardIsRefused(String text, String variables, String message) {
    assertThatThrownBy(() -> ShardText.parse(text, environment(variables)))
        .hasMessageContaining(message);
  }

  @Property(seed = "3")
  void anyTextIsAValueOrAConfigurationError(
      @ForAll("settings") String name, @ForAll("texts") String text) {
    assertThat(
            org.assertj.core.api.Assertions.catchThrowable(
                () -> PropertySource.read(Map.of("playwright." + name, text))))
        .matches(failure -> failure == null || failure instanceof ConfigException);
  }

  @Property(seed = "4")
  void aDurationReadsBackAsItIsWritten(@ForAll @LongRange(max = 59_000) long millis) {
    Duration whole = Duration.ofMillis(millis < 1000 ? millis : millis / 1000 * 1000);

    assertThat(Durations.parse(Durations.format(whole))).isEqualTo(whole);
  }

  @Test
  void workersDefaultToHalfTheCoresButTwoOfTwoOrThree() {
    assertThat(IntStream.of(1, 2, 3, 4, 5, 16).map(RunSettings::defaultWorkers))
        .containsExactly(1, 2, 2, 2, 2, 8);
  }

  @Provide
  Arbitrary<String> settings() {
    return Arbitraries.of(
        SettingCatalog.reaching(Setting.Reach.RUN, Setting.Reach.RUN_OR_PROJECT).keySet());
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(
        Arbitraries.strings().ofMaxLength(6),
        Arbitraries.strings().withChars("0199999/%.-smh e{}(,").ofMaxLength(24));
  }

  private static Map<String, String> environment(String variables) {
    return Arrays.stream(variables.split(" "))
        .map(pair -> pair.split("="))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }
}
