package dev.stagecraft.internal.network;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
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
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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
  @AutoClose private final BodyStore store = new BodyStore();

  @ParameterizedTest
  @EnumSource
  void replaysAnotherToolsFileHoweverItWasSaved(SavedAs way) throws IOException {
    HarReplay replay =
        new HarReplay(read(way.write(folder.resolve("a.har"), FROM_DEVELOPER_TOOLS), null));

    MockResponse answer =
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
    assertThat(read(archive, null).get(0).answer().body()).asString().isEqualTo("zipped");
  }

  @Test
  void readsOurFirstFormatAtAnotherBaseUrl() {
    HarReplay replay =
        new HarReplay(
            read(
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
            new HarWriter.RecordedCall(
                new HarRequest(
                    "POST",
                    "https://a.example/",
                    "multipart/form-data; boundary=AAA",
                    "--AAA x",
                    false),
                new MockResponse(200, Map.of(), image))),
        null);
    HarRequest again =
        new HarRequest(
            "POST", "https://a.example/", "multipart/form-data; boundary=BBB", "--BBB x", false);
    assertThat(new HarReplay(read(file, null)).take(again).orElseThrow().answer().body())
        .isEqualTo(image);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"size\": 12}",
        "{\"size\": 12, \"text\": \"\"}",
        "{\"size\": 12, \"encoding\": \"base64\", \"text\": null}"
      })
  void anEntryWithoutContentFailsWhenItIsNeeded(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("a.har"), harWithContent(content));
    MockResponse answer = read(file, null).get(0).answer();

    assertThatThrownBy(answer::body)
        .hasMessageContainingAll("Entry 1", file.toString(), "(GET u)", "exported without content");
  }

  @Test
  void aBodyThatFirefoxCutIsNotServed() throws IOException {
    String content = "{\"size\": 2000000, \"text\": \"%s\"}".formatted("x".repeat(1 << 20));
    MockResponse answer =
        read(Files.writeString(folder.resolve("a.har"), harWithContent(content)), null)
            .get(0)
            .answer();

    assertThatThrownBy(answer::body).hasMessageContaining("responseBodyLimit");
  }

  @Test
  void entriesAreReplayedInTheOrderInWhichTheyStartedAndDeepStacksAreSkipped() throws IOException {
    String entry =
        "{\"startedDateTime\": \"%s\", \"_initiator\": %s, \"request\": {\"method\": \"GET\", \"url\": \"https://A.example:443\"}, \"response\": {\"status\": %s}}";
    String stack = "{\"parent\":".repeat(400) + 1 + "}".repeat(400);
    Path file =
        Files.writeString(
            folder.resolve("a.har"),
            "{\"log\": {\"entries\": [%s, %s]}}"
                .formatted(
                    entry.formatted("2026-01-01T10:00:01Z", stack, 202),
                    entry.formatted("2026-01-01T11:00:00.5+01:00", stack, 201)));
    HarReplay replay = new HarReplay(read(file, null));

    assertThat(
            Stream.generate(
                    () ->
                        replay
                            .take(request("GET", "https://a.example/", ""))
                            .orElseThrow()
                            .answer()
                            .status())
                .limit(3))
        .containsExactly(201, 202, 202);
  }

  @Test
  void ourRecordingsKeepTheBytesOfAMislabelledText() throws IOException {
    String type = "text/plain; charset=ISO-8859-1";
    Path first =
        Files.writeString(
            folder.resolve("first.har"),
            Files.readString(Path.of("src/test/resources/formats/recording-1.har"))
                .replace("application/json", type)
                .replace("Mug", "Café"));
    MockResponse answer = read(first, null).get(0).answer();
    Path again = folder.resolve("again.har");
    HarWriter.write(
        again, List.of(new HarWriter.RecordedCall(request("GET", "u", ""), answer)), null);

    assertThat(answer.body()).asString(UTF_8).isEqualTo("[\"Café\"]");
    assertThat(read(again, null).get(0).answer().body()).isEqualTo(answer.body());
  }

  @Test
  void aFileInAnotherEncodingIsNamedWithItsLine() throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.har"),
            ("\n" + harWithContent("{\"text\": \"é\"}")).getBytes(ISO_8859_1));

    assertThatThrownBy(() -> read(file, null)).hasMessageContainingAll("a.har", "line 2", "UTF-8");
  }

  static Stream<Arguments> badFiles() {
    return Stream.of(
        Arguments.of("{\"log\": {\"entries\": [", "not valid JSON"),
        Arguments.of(" \n", "is empty"),
        Arguments.of("[]", "not a HAR"),
        Arguments.of("{\"log\": {\"entries\": [{}]}}", "Entry 1"),
        Arguments.of(harWithContent("{\"_file\": \"gone.txt\"}"), "no such file"),
        Arguments.of(harWithContent("{\"_file\": \"../other.txt\"}"), "outside"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("badFiles")
  void aBadFileIsNamedWithItsFault(String content, String fault) throws IOException {
    Path file = Files.writeString(folder.resolve("a.har"), content);
    assertThatThrownBy(() -> read(file, null)).hasMessageContainingAll(file.toString(), fault);
  }

  private static String harWithContent(String content) {
    return "{\"log\": {\"entries\": [{\"request\": {\"method\": \"GET\", \"url\": \"u\"}, \"response\": {\"status\": 200, \"content\": %s}}]}}"
        .formatted(content);
  }

  private static HarRequest request(String method, String url, String body) {
    return new HarRequest(method, url, "", body, false);
  }

  private List<HarEntry> read(Path file, String baseUrl) {
    return HarReader.read(file, baseUrl, store);
  }
}
