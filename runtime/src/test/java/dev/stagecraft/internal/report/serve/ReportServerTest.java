package dev.stagecraft.internal.report.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.internal.io.AtomicFiles;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportServerTest {
  @TempDir Path home;
  private Path report;
  private ReportServer server;

  @BeforeEach
  void start() throws IOException {
    report = home.resolve("report");
    AtomicFiles.write(report.resolve("index.html"), "the report");
    AtomicFiles.write(report.resolve("artifacts/a b+c/video.webm"), "0123456789");
    AtomicFiles.write(report.resolve("artifacts/page.html"), "attached");
    AtomicFiles.write(home.resolve("viewer/index.html"), "the viewer");
    AtomicFiles.write(home.resolve("private.txt"), "keep out");
    AtomicFiles.write(home.resolve("report-2/private.txt"), "keep out");
    server = new ReportServer(report, home.resolve("viewer"), 0);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void servesTheReportItsFilesAndTheViewer() throws IOException {
    assertThat(get("/"))
        .startsWith("HTTP/1.1 200")
        .doesNotContain("sandbox")
        .endsWith("the report");
    assertThat(get("/artifacts/a%20b+c/video.webm")).contains("video/webm").endsWith("0123456789");
    assertThat(get("/trace/index.html?trace=x")).doesNotContain("sandbox").endsWith("the viewer");
  }

  @ParameterizedTest
  @CsvSource({
    "2-4, 206, 234",
    "7-, 206, 789",
    "-2, 206, 89",
    "8-99, 206, 89",
    "10-, 416, ''",
    "'0-1,4-5', 200, 0123456789"
  })
  void servesRanges(String range, int status, String body) throws IOException {
    assertThat(ask("GET /artifacts/a%20b+c/video.webm", "Host: localhost", "Range: bytes=" + range))
        .startsWith("HTTP/1.1 " + status)
        .endsWith("\r\n\r\n" + body);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/../private.txt",
        "/%2e%2e/private.txt",
        "/..%2fprivate.txt",
        "/..%5cprivate.txt",
        "/../report-2/private.txt",
        "/trace/../private.txt",
        "/artifacts",
        "/%00"
      })
  void servesNothingOutsideTheFolder(String path) throws IOException {
    assertThat(get(path)).startsWith("HTTP/1.1 404").doesNotContain("keep out");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void followsNeitherLinksNorAbsolutePathsOut() throws IOException {
    Files.createSymbolicLink(report.resolve("up"), home);

    assertThat(get("/up/private.txt")).startsWith("HTTP/1.1 404");
    assertThat(get("/trace/" + home.resolve("private.txt"))).startsWith("HTTP/1.1 404");
  }

  @Test
  void answersOnlyReadsThatAreAddressedToLoopback() throws IOException {
    assertThat(ask("GET /", "Host: localhost.example")).startsWith("HTTP/1.1 403");
    assertThat(ask("DELETE /index.html", "Host: localhost")).startsWith("HTTP/1.1 405");
  }

  @Test
  void keepsAttachedPagesApartFromTheReport() throws IOException {
    assertThat(get("/artifacts/page.html"))
        .containsIgnoringCase("Content-Security-Policy: sandbox");
  }

  @Test
  void explainsAMissingReportAndATakenPort() {
    OptionalInt taken = OptionalInt.of(URI.create(server.url()).getPort());

    assertThatThrownBy(() -> ReportServer.start(home, taken))
        .hasMessageContaining("There is no report in " + home);
    assertThatThrownBy(() -> ReportServer.start(report, taken))
        .hasMessageContaining("Cannot listen on port " + taken.getAsInt());
  }

  private String get(String path) throws IOException {
    return ask("GET " + path, "Host: localhost");
  }

  /** Over a bare socket, as HTTP clients tidy paths and choose the host header themselves. */
  private String ask(String request, String... headers) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(server.url()).getPort())) {
      socket
          .getOutputStream()
          .write(
              (request
                      + " HTTP/1.1\r\nConnection: close\r\n"
                      + String.join("\r\n", headers)
                      + "\r\n\r\n")
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
