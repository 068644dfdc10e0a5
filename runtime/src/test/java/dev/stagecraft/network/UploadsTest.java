package dev.stagecraft.network;

import static dev.stagecraft.network.Site.fetch;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.stagecraft.Fixtures;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A request that a mock sends on has its files whole, or the test fails. */
@Fixtures(Site.Started.class)
class UploadsTest {
  private static final String FORM =
      "<form method=post enctype=multipart/form-data action=/api/upload><input name=note value=hi><input type=file name=doc id=doc><input type=file name=none></form>";
  private static final String POST_FORM =
      "fetch('/api/upload', {method: 'POST', body: new FormData(document.forms[0])}).then(r => r.text(), () => 'failed')";

  @TempDir Path folder;

  private static void choose(Page page, Path file, String content) throws IOException {
    page.setContent(FORM);
    page.setInputFiles("#doc", Files.writeString(file, content));
  }

  @ParameterizedTest
  @ValueSource(strings = {"the café's menu", ""})
  void aFileFromDiskReachesTheServerWhole(String content, Page page, Network network, Site site)
      throws IOException {
    network
        .post("/api/upload")
        .reply(Reply.editJson(json -> json.getAsJsonObject().addProperty("edited", true)));
    choose(page, folder.resolve("menü \"1\".txt"), content);

    assertThat((String) page.evaluate(POST_FORM)).contains("edited");
    assertThat(site.hits)
        .singleElement()
        .asString()
        .contains("text/plain\r\n\r\n" + content + "\r\n--", "\r\n\r\nhi\r\n");
  }

  @Test
  void aFileInMemoryIsShownWhereOneFromDiskIsNot(Page page, Network network, Site site) {
    network.any("/api/upload").reply(NetworkCall::fetch);
    page.setContent(FORM);
    page.setInputFiles("#doc", new FilePayload("a.txt", "text/plain", "in memory".getBytes(UTF_8)));

    page.evaluate(
        "new Promise(done => { const x = new XMLHttpRequest(); x.open('PUT', '/api/upload'); x.onloadend = () => done(); x.send(doc.files[0]); })");
    page.evaluate("document.forms[0].submit()");
    page.waitForCondition(() -> site.hits.size() == 2 || page.url().startsWith("chrome-error"));

    assertThat(site.hits).hasSize(2).allMatch(hit -> hit.contains("in memory"));
  }

  @Test
  void aBodyThatWasEmptiedIsFetchedEmpty(Page page, Network network, Site site) {
    network.post("/api/x").changeRequest(call -> call.withBody("")).reply(NetworkCall::fetch);
    network.post("/api/none").reply(NetworkCall::fetch);

    fetch(page, "POST", "/api/x", "old");
    fetch(page, "POST", "/api/none", "");

    assertThat(site.hits).containsExactly("POST /api/x", "POST /api/none");
  }

  @Fixtures(Site.Started.class)
  static class Incomplete {
    static final List<String> HITS = new CopyOnWriteArrayList<>();

    @BeforeEach
    void chooseFile(Page page, Network network, @TempDir Path folder) throws IOException {
      network.any("/api/upload").optional().reply(NetworkCall::fetch);
      choose(page, folder.resolve("a.json"), "{}");
    }

    @AfterEach
    void noteHits(Site site) {
      HITS.addAll(site.hits);
    }

    @Test
    void inputCleared(Page page) {
      page.evaluate("() => { const sent = " + POST_FORM + "; doc.value = ''; return sent; }");
    }

    @Test
    void navigation(Page page) {
      page.waitForCondition(failed(page, "document.forms[0].submit()"));
    }

    @Test
    void fileAsTheBody(Page page) {
      page.waitForCondition(
          failed(
              page,
              "{ const x = new XMLHttpRequest(); x.open('PUT', '/api/upload'); x.send(doc.files[0]); }"));
    }

    @Test
    void bodyChanged(Page page, Network network) {
      network
          .post("/api/other")
          .changeRequest(call -> call.withBody(call.body().replace("hi", "ho")));
      page.evaluate(POST_FORM.replace("upload", "other"));
    }

    private static BooleanSupplier failed(Page page, String script) {
      AtomicBoolean failed = new AtomicBoolean();
      page.onRequestFailed(request -> failed.set(true));
      page.evaluate("() => " + script);
      return failed::get;
    }
  }

  @Test
  void aFileThatCannotBeReadFailsTheTestAndNothingIsSent() {
    SampleRun run = Samples.of(Incomplete.class).in(folder).run();

    for (String test : List.of("inputCleared", "navigation", "bodyChanged")) {
      assertThat(run.errors(test))
          .singleElement()
          .asString()
          .contains("Cannot send POST", "\"a.json\"", "FilePayload");
    }
    assertThat(run.errors("fileAsTheBody"))
        .singleElement()
        .asString()
        .contains("Cannot send PUT", "a file or a stream");
    assertThat(Incomplete.HITS).isEmpty();
  }
}
