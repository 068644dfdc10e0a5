package dev.stagecraft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.testing.SavedAs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StorageStateTest {
  private static final String SAVED =
      """
      {"cookies": [{"name": "session", "value": "hunter2", "domain": "shop.example", "path": "/"}],
       "origins": [{"origin": "https://shop.example", "localStorage": [{"name": "user", "value": "Zoë"}]}]}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void readsAFileHoweverItWasSaved(SavedAs way) throws IOException {
    StorageState state = StorageState.fromFile(way.write(folder.resolve("my state.json"), SAVED));
    assertThat(state.cookie("session")).contains("hunter2");
    assertThat(state.localStorage("HTTPS://shop.example:443/cart", "user")).contains("Zoë");
    assertThat(state).isEqualTo(StorageState.fromJson(SAVED));
    assertThat(state.toString()).doesNotContain("hunter2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|is empty",
        "{\"cookies\": [{\"value\": \"hunter2\",}]}|not valid JSON near line 1",
        "[{\"name\": \"session\", \"value\": \"hunter2\"}]|must be an object",
        "{\"token\": \"hunter2\"}|must be an object",
        "{\"cookies\": \"hunter2\"}|must have a list",
        "{\"cookies\": [{\"value\": \"hunter2\"}]}|no \"name\" in entry 1"
      })
  void aBadFileIsNamedWithItsFaultAndNoSecret(String content, String fault) throws IOException {
    Path file = Files.writeString(folder.resolve("state.json"), content);
    assertThatThrownBy(() -> StorageState.fromFile(file))
        .hasMessageContainingAll(file.toString(), fault)
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void addingToLocalStorageLeavesTheOriginalAndSurvivesSaving() {
    StorageState original = StorageState.fromJson(SAVED);
    original
        .withLocalStorage("https://shop.example", "user", "Ada")
        .withLocalStorage("http://other.example", "k", "v")
        .saveTo(folder.resolve("s.json"));

    StorageState saved = StorageState.fromFile(folder.resolve("s.json"));
    assertThat(saved.localStorage("https://shop.example", "user")).contains("Ada");
    assertThat(saved.localStorage("http://other.example", "k")).contains("v");
    assertThat(original.localStorage("https://shop.example", "user")).contains("Zoë");
    assertThat(StorageState.empty().toJson()).isEqualTo("{\"cookies\":[],\"origins\":[]}");
  }
}
