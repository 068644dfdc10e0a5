package dev.stagecraft.internal.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the server refuses. Requests are written by hand, as HTTP clients set these headers. */
class UiServerTest {
  private static final String PAGE = "/" + ServedSample.TOKEN + "/";

  @TempDir Path root;
  private ServedSample sample;
  private int port;
  private String host;

  @BeforeEach
  void serve() throws Exception {
    sample = new ServedSample(root);
    port = sample.serve().port();
    host = "localhost:" + port;
    sample.project.awaitIdle();
  }

  @AfterEach
  void stop() throws Exception {
    sample.close();
  }

  @Test
  void answersOnlyWithTheTokenAndOnlyUnderThisMachinesName() throws Exception {
    assertThat(ask(port, "GET " + PAGE, host, null, ""))
        .startsWith("HTTP/1.1 200")
        .contains("frame-ancestors 'none'", "script-src 'self';");
    for (String path : List.of("/", "/ui.js", "/changes?0", "/0123456789abcdee/", "/0123/")) {
      assertThat(ask(port, "GET " + path, host, null, "")).as(path).startsWith("HTTP/1.1 403");
    }
    for (String other : List.of("shop.test:" + port, "localhost.shop.test")) {
      assertThat(ask(port, "GET " + PAGE, other, null, "")).startsWith("HTTP/1.1 403");
    }
    assertThat(ask(port, "GET " + PAGE + "../report/app.js", host, null, ""))
        .startsWith("HTTP/1.1 404");
  }

  @Test
  void takesACommandOnlyAsAPostFromThePage() throws Exception {
    String on = "{\"on\":true}";
    for (String command : List.of("run", "stop", "watch", "headed", "accept")) {
      assertThat(ask(port, "GET " + PAGE + command, host, "http://" + host, on))
          .startsWith("HTTP/1.1 405");
      for (String origin :
          Arrays.asList(null, "null", "http://shop.test", "http://" + files().getAuthority())) {
        assertThat(ask(port, "POST " + PAGE + command, host, origin, on))
            .startsWith("HTTP/1.1 403");
      }
    }
    assertThat(state()).containsEntry("headed", false);

    assertThat(post("headed", on)).startsWith("HTTP/1.1 200");
    assertThat(state()).containsEntry("headed", true);
    for (String body : List.of("", "[", "{}", "{\"ids\":[null]}", "{\"ids\":7}")) {
      assertThat(post("run", body)).as(body).startsWith("HTTP/1.1 400");
    }
  }

  @Test
  void acceptsOnlyWhatAResultOffers() throws Exception {
    assertThat(post("accept", "{\"id\":\"x\",\"path\":\"../../pom.xml\"}"))
        .startsWith("HTTP/1.1 409")
        .contains("no such failed snapshot");
  }

  @Test
  void servesOnlyTheReportFolderAndOnlyWithItsOwnToken() throws Exception {
    sample.project.write("target/playwright-reports/artifacts/a.txt", "shown");
    sample.project.write("target/secret.txt", "secret");
    URI files = files();
    String own = files.getAuthority();

    assertThat(ask(files.getPort(), "GET " + files.getPath() + "artifacts/a.txt", own, null, ""))
        .endsWith("shown");
    for (String path : List.of("/artifacts/a.txt", PAGE + "artifacts/a.txt")) {
      assertThat(ask(files.getPort(), "GET " + path, own, null, "")).startsWith("HTTP/1.1 403");
    }
    for (String path : List.of("../secret.txt", "%2e%2e/secret.txt", root + "/target/secret.txt")) {
      assertThat(ask(files.getPort(), "GET " + files.getPath() + path, own, null, ""))
          .startsWith("HTTP/1.1 404");
    }
  }

  private Map<String, Object> state() throws InterruptedException {
    return sample.session.state.changesSince(0, Duration.ZERO);
  }

  private URI files() throws InterruptedException {
    return URI.create((String) state().get("files"));
  }

  private String post(String command, String body) throws IOException {
    return ask(port, "POST " + PAGE + command, host, "http://" + host, body);
  }

  private static String ask(int port, String request, String host, String origin, String body)
      throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      String head =
          request
              + " HTTP/1.1\r\nHost: "
              + host
              + (origin == null ? "" : "\r\nOrigin: " + origin)
              + "\r\nConnection: close\r\nContent-Length: "
              + body.length();
      socket.getOutputStream().write((head + "\r\n\r\n" + body).getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
