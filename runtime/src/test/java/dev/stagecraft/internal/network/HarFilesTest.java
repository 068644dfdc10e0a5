package dev.stagecraft.internal.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.testing.SavedAs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class HarFilesTest {
  private static final String FROM_DEVELOPER_TOOLS =
      """
      {"log": {"entries": [
        {"request": {"method": "POST", "url": "https://a.example/old", "postData": {"text": "{\\"a\\": 1, \\"b\\": 2}"}},
         "response": {"status": 303, "headers": [{"name": "Location", "value": "/new"}]}},
        {"request": {"method": "GET", "url": "https://a.example/new"},
         "response": {"status": 304, "headers": [{"name": ":status", "value": "304"}, {"name": "Content-Encoding", "value": "br"}],
                      "content": {"mimeType": "text/plain", "encoding": "base64", "text": "Q2Fmw6k="}}},
        {"request": {"method": "GET", "url": "https://a.example/blocked"}, "response": {"status": 0}}
      ]}}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void replaysAnotherToolsFileHoweverItWasSaved(SavedAs way) throws IOException {
    HarReplay replay =
        new HarReplay(
            HarReader.read(way.write(folder.resolve("a.har"), FROM_DEVELOPER_TOOLS), null));

    Answer answer =
        replay
            .takeFinal(request("POST", "https://a.example/old", "{\"b\":2,\"a\":1}"))
            .orElseThrow()
            .answer();
    assertThat(answer.status()).isEqualTo(200);
    assertThat(answer.headers()).isEqualTo(Map.of("content-type", "text/plain"));
    assertThat(answer.body()).asString(UTF_8).isEqualTo("Café");
    assertThat(replay.take(request("POST", "https://a.example/old", "{\"a\":2}"))).isEmpty();
    assertThat(replay.take(request("GET", "https://a.example/blocked", "")).orElseThrow().answer())
        .isNull();
  }

  @Test
  void readsPlaywrightsArchiveWithItsBodiesBesideIt() throws IOException {
    Path archive = folder.resolve("a.zip");
    try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("create", true))) {
      Files.writeString(zip.getPath("har.har"), harWithContent("{\"_file\": \"body.txt\"}"));
      Files.writeString(zip.getPath("body.txt"), "zipped");
    }
    assertThat(HarReader.read(archive, null).get(0).answer().body()).asString().isEqualTo("zipped");
  }

  @Test
  void readsOurFirstFormatAtAnotherBaseUrl() {
    HarReplay replay =
        new HarReplay(
            HarReader.read(
                Path.of("src/test/resources/formats/recording-1.har"),
                "http://localhost:4321/app"));
    assertThat(
            replay
                .take(request("GET", "http://localhost:4321/api/items", ""))
                .orElseThrow()
                .answer()
                .body())
        .asString()
        .isEqualTo("[\"Mug\"]");
  }

  @Test
  void binaryBodiesAndFormsWithRandomBoundariesSurviveRecording() {
    byte[] image = {(byte) 0x89, 0, (byte) 0xFF};
    Path file = folder.resolve("a.har");
    HarWriter.write(
        file,
        List.of(
            new HarEntry(
                "POST",
                "https://a.example/",
                "multipart/form-data; boundary=AAA",
                "--AAA x",
                new Answer(200, Map.of(), image))),
        null);
    HarEntry again =
        new HarEntry(
            "POST", "https://a.example/", "multipart/form-data; boundary=BBB", "--BBB x", null);
    assertThat(new HarReplay(HarReader.read(file, null)).take(again).orElseThrow().answer().body())
        .isEqualTo(image);
  }

  static Stream<Arguments> badFiles() {
    return Stream.of(
        Arguments.of("{\"log\": {\"entries\": [", "not valid JSON"),
        Arguments.of("[]", "not a HAR"),
        Arguments.of("{\"log\": {\"entries\": [{}]}}", "Entry 1"),
        Arguments.of(harWithContent("{\"_file\": \"gone.txt\"}"), "no such file"),
        Arguments.of(harWithContent("{\"_file\": \"../other.txt\"}"), "outside"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("badFiles")
  void aBadFileIsNamedWithItsFault(String content, String fault) throws IOException {
    Path file = Files.writeString(folder.resolve("a.har"), content);
    assertThatThrownBy(() -> HarReader.read(file, null))
        .hasMessageContainingAll(file.toString(), fault);
  }

  private static String harWithContent(String content) {
    return "{\"log\": {\"entries\": [{\"request\": {\"method\": \"GET\", \"url\": \"u\"}, \"response\": {\"status\": 200, \"content\": %s}}]}}"
        .formatted(content);
  }

  private static HarEntry request(String method, String url, String body) {
    return new HarEntry(method, url, "", body, null);
  }
}
