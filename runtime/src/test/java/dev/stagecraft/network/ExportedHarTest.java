package dev.stagecraft.network;

import static dev.stagecraft.network.Site.fetch;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.stagecraft.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replays, in a browser, what other tools write. */
@Fixtures(Site.Started.class)
class ExportedHarTest {
  private static final String XHR =
      "url => new Promise(done => { const x = new XMLHttpRequest(); x.open('GET', url); x.onloadend = () => done(x.responseText); x.send(); })";

  @TempDir Path folder;

  /** Takes JSON with single quotes, and with @ for the site's address. */
  private Path har(Site site, String... entries) throws IOException {
    String json = "{'log': {'entries': [" + String.join(",", entries) + "]}}";
    return Files.writeString(
        folder.resolve("export.har"), json.replace('\'', '"').replace("@", site.server.url()));
  }

  private static String get(String path, String response) {
    return "{'request': {'method': 'GET', 'url': '@%s'}, 'response': {%s}}"
        .formatted(path, response);
  }

  private static String text(String path, String type, String text) {
    return get(
        path, "'status': 200, 'content': {'mimeType': '%s', 'text': '%s'}".formatted(type, text));
  }

  private static String post(String postData, String text) {
    return "{'request': {'method': 'POST', 'url': '@/api/form', 'postData': {%s}}, 'response': {'status': 200, 'content': {'text': '%s'}}}"
        .formatted(postData, text);
  }

  @Test
  void aValueOfSeveralLinesIsSeveralHeaders(Page page, Network network, Site site)
      throws IOException {
    network.har(
        har(
            site,
            get(
                "/api/a",
                """
                'status': 200, 'headers': [{'name': 'Vary', 'value': 'a\\nb\\r\\n'}, {'name': 'vary', 'value': 'c'},
                {'name': 'Set-Cookie', 'value': 'x=1\\r\\ny=2'}, {'name': 'Set-Cookie', 'value': 'z=3'},
                {'name': 'HTTP/1.1 200 OK', 'value': ''}, {'name': '', 'value': 'v'}, {'name': 'bare'}]""")),
        "/api/a");
    network.get("/api/b").reply(Reply.text("").withHeader("Vary", "d\ne"));

    assertThat(
            page.evaluate(
                "Promise.all(['a', 'b'].map(p => fetch('/api/' + p).then(r => r.headers.get('vary'))))"))
        .isEqualTo(List.of("a, b, c", "d, e"));
    assertThat(page.context().cookies())
        .extracting(cookie -> cookie.name + "=" + cookie.value)
        .containsExactlyInAnyOrder("x=1", "y=2", "z=3");
    assertThatThrownBy(() -> Reply.text("").withHeader("X Plan:", "a"))
        .hasMessageContaining("name of a header");
  }

  @Test
  void textArrivesAsItWasRecordedWhateverItsCharset(Page page, Network network, Site site)
      throws IOException {
    Map<String, String> byType =
        Map.of(
            "text/plain; charset=ISO-8859-1", "café €",
            "text/plain;Charset=\\'latin1\\'", "café 日本",
            "text/plain; charset=Shift_JIS", "日本",
            "text/plain; charset=utf-16", "café",
            "text/plain; charset=utf-16le", "plain",
            "text/plain; charset=nonsense", "café",
            "text/html", "<meta charset=iso-8859-1>café");
    List<String> types = List.copyOf(byType.keySet());
    network.har(
        har(
            site,
            types.stream()
                .map(type -> text("/api/" + types.indexOf(type), type, byType.get(type)))
                .toArray(String[]::new)),
        "/api/*");

    for (String type : types) {
      assertThat(page.evaluate(XHR, "/api/" + types.indexOf(type)))
          .as(type)
          .isEqualTo(byType.get(type));
    }
    page.navigate("/api/" + types.indexOf("text/html"));
    assertThat(page.innerText("body")).isEqualTo("café");
  }

  @ParameterizedTest
  @ValueSource(strings = {"recorded.har", "recorded.zip"})
  void playwrightsOwnRecordingOfALatinPageIsReplayed(
      String name, Browser browser, Page page, Network network, Site site) {
    site.server.on(
        "/latin",
        exchange -> {
          exchange.getResponseHeaders().set("Content-Type", "text/html; charset=ISO-8859-1");
          exchange.sendResponseHeaders(200, 0);
          try (exchange) {
            exchange.getResponseBody().write("café".getBytes(ISO_8859_1));
          }
        });
    try (BrowserContext recording =
        browser.newContext(
            new Browser.NewContextOptions().setRecordHarPath(folder.resolve(name)))) {
      recording.newPage().navigate(site.server.url() + "/latin");
    }
    network.har(folder.resolve(name), "/latin");

    page.navigate("/latin");

    assertThat(page.innerText("body")).isEqualTo("café");
  }

  @Test
  void aFormIsMatchedByItsFields(Page page, Network network, Site site) throws IOException {
    String encoded = "'mimeType': 'application/x-www-form-urlencoded', ";
    network.har(
        har(
            site,
            post(
                encoded + "'params': [{'name': 'q', 'value': 'a b&é+'}, {'name': 'n'}]", "decoded"),
            post(
                encoded + "'text': '', 'params': [{'name': 'q', 'value': 'c%20d'}]", "not decoded"),
            post(encoded + "'text': 'q=e%20f'", "text"),
            post(
                "'mimeType': 'multipart/form-data', 'params': [{'name': 'q', 'value': 'é'}, {'name': 'f', 'fileName': 'a.txt'}]",
                "multipart")),
        "/api/form");
    String send =
        "fetch('/api/form', {method: 'POST', body: %s}).then(r => r.text(), () => 'failed')";
    String multipart =
        "(d => (d.append('q', '%s'), d.append('f', new File(['x'], '%s')), d))(new FormData())";

    assertThat(
            Stream.of(
                    "new URLSearchParams({n: '', q: 'a b&é+'})",
                    "new URLSearchParams({q: 'c d'})",
                    "new URLSearchParams({q: 'e f'})",
                    multipart.formatted("é", "a.txt"),
                    "new URLSearchParams({q: 'other'})",
                    "undefined",
                    multipart.formatted("e", "a.txt"),
                    multipart.formatted("é", "b.txt"))
                .map(body -> page.evaluate(send.formatted(body))))
        .containsExactly(
            "decoded", "not decoded", "text", "multipart", "failed", "failed", "failed", "failed");
  }

  @Test
  void redirectsCachedAnswersAndUrlsAreReadAsToolsWriteThem(Page page, Network network, Site site)
      throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write("unzipped".getBytes(UTF_8));
    }
    network.har(
        har(
            site,
            get(
                "/api/old",
                "'status': 302, 'redirectURL': 'x/../new?a=[é|]#top', 'content': {'size': 40}"),
            text("/api/new?a=%5b%c3%a9%7c%5d", "text/plain", "new"),
            get("/api/new?a=[é|]", "'status': 304, 'content': {'size': 3}"),
            get(
                "/api/zipped",
                "'status': 200, 'headers': [{'name': 'Content-Encoding', 'value': 'gzip'}], 'content': {'encoding': 'base64', 'text': '%s'}"
                    .formatted(Base64.getEncoder().encodeToString(zipped.toByteArray())))),
        "/api/*");

    assertThat(Stream.of("/api/old", "/api/new?a=[é|]", "/api/zipped").map(url -> fetch(page, url)))
        .containsExactly("200 new", "200 new", "200 unzipped");
  }
}
