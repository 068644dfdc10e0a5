package dev.stagecraft.internal.network;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonShapeTest {
  private static final String REAL =
      "{items: [{id: 1, note: null, tags: []}, {id: 2, note: 'x', tags: [], sale: true}], next: null}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{items: [], next: 'page 2'}|",
        "{items: [{id: 9.5, note: null, tags: ['any']}], next: null}|",
        "{items: [{id: '9', note: 'x', tags: []}], next: null}|$.items[].id is a string in the mock, but a number in the real answer",
        "{items: [{id: 9, note: 1, tags: []}], next: null}|$.items[].note is a number in the mock, but a string in the real answer",
        "{items: [{id: 9, tags: []}, {id: 8, tags: []}], next: null}|$.items[].note is missing from the mock",
        "{items: [], next: null, total: 0}|$.total is only in the mock",
        "[]|$ is a list in the mock, but an object in the real answer"
      })
  void findsEachDifferenceOnce(String mock, String difference) {
    assertThat(JsonShape.differences(JsonParser.parseString(mock), JsonParser.parseString(REAL)))
        .isEqualTo(Stream.ofNullable(difference).toList());
  }
}
