package dev.stagecraft.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{a: 1, b: {c: 2, d: 3}}|{b: {c: 2.0}}|true",
        "{a: [{b: 1, c: 2}]}|{a: [{b: 1}]}|true",
        "{a: [1, 2]}|{a: [1]}|false",
        "{a: 1}|{b: null}|false",
        "{a: \"1\"}|{a: 1}|false",
        "{id: 9007199254740993}|{id: 9007199254740992}|false"
      })
  void includesAllowsOnlyFurtherMembers(String actual, String expected, boolean includes) {
    assertThat(Json.includes(JsonParser.parseString(actual), JsonParser.parseString(expected)))
        .isEqualTo(includes);
  }

  @Test
  void nestingBeyondTheLimitIsNamedAndNotTakenForOtherText() {
    String deep = "{\"a\":".repeat(300) + 1 + "}".repeat(300);

    assertThatThrownBy(() -> Json.parse(deep, "The body"))
        .hasMessageContainingAll("The body", "limit of 255 levels");
    assertThatThrownBy(() -> Json.tryParse(deep)).hasMessageContaining("limit of 255 levels");
  }
}
