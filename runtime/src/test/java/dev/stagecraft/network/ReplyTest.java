package dev.stagecraft.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.testing.SavedAs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReplyTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aJsonFileGivesTheSameAnswerHoweverItWasSaved(SavedAs way) throws IOException {
    Reply reply =
        Reply.file(
            way.write(
                folder.resolve("my items.JSON"),
                "{\n  \"name\": \"Café\",\n  \"price\": 1.10, \"id\": 9007199254740993\n}\n"));
    assertThat(reply.body())
        .isEqualTo("{\"name\":\"Café\",\"price\":1.10,\"id\":9007199254740993}");
    assertThat(reply.headers()).containsEntry("content-type", "application/json");
  }

  @ParameterizedTest
  @EnumSource
  void aPageIsSentAsUtf8AndSaysSo(SavedAs way) throws IOException {
    Reply reply = Reply.file(way.write(folder.resolve("page.html"), "<p>Café"));
    assertThat(reply.body()).isEqualTo("<p>Café");
    assertThat(reply.headers()).containsEntry("content-type", "text/html; charset=utf-8");
  }

  @Test
  void aBadFileIsNamedWithItsFault() throws IOException {
    Path file = folder.resolve("items.json");
    assertThatThrownBy(() -> Reply.file(file))
        .hasMessageContainingAll(file.toString(), "no such file");
    Files.writeString(file, "[\n  1,\n]");
    assertThatThrownBy(() -> Reply.file(file)).hasMessageContainingAll(file.toString(), "line 3");
    Files.writeString(file, "[\"Café\"]", StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> Reply.file(file))
        .hasMessageContainingAll(file.toString(), "Save the file as UTF-8");
  }

  @Test
  void mistakesFailWhereTheReplyIsWritten() {
    assertThatThrownBy(() -> Reply.json("{name: 'Mug'}")).hasMessageContaining("not valid JSON");
    assertThatThrownBy(() -> Reply.abort("timeout"))
        .hasMessageContaining("did you mean \"timedout\"");
    assertThatThrownBy(() -> Reply.status(42)).hasMessageContaining("three digits");
    assertThatThrownBy(() -> Reply.abort().withStatus(500)).hasMessageContaining("no status");
  }
}
