package dev.stagecraft.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.stream.JsonWriter;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestResult;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/**
 * Writes {@code index.html}: a page that carries its styles, its script and the results, and so
 * opens from disk. The results are JSON, gzipped and in Base64, where no text can end the element.
 */
final class HtmlReport {
  static final String FILE_NAME = "index.html";

  private static final List<String> SCRIPTS =
      List.of(
          "dom.js",
          "theme.js",
          "model.js",
          "list.js",
          "errors.js",
          "attachments.js",
          "details.js",
          "timeline.js",
          "fixtures.js",
          "app.js");

  private final Settings settings;
  private final History history;

  HtmlReport(Settings settings, History history) {
    this.settings = settings;
    this.history = history;
  }

  /**
   * Writes the page for {@code run}, whose {@code results.json} is in the report folder already.
   */
  void write(RunResult run) {
    AtomicFiles.write(
        settings.reportDir().resolve(FILE_NAME),
        out -> {
          copy("head.html", out);
          out.write("<style>\n".getBytes(UTF_8));
          copy("layout.css", out);
          copy("details.css", out);
          out.write("</style>\n".getBytes(UTF_8));
          copy("body.html", out);
          embed(
              "results",
              data -> Files.copy(settings.reportDir().resolve(ResultsJson.FILE_NAME), data),
              out);
          embed("extras", data -> writeExtras(run, data), out);
          out.write("<script type=\"module\">\n".getBytes(UTF_8));
          for (String script : SCRIPTS) {
            copy(script, out);
          }
          out.write("</script>\n".getBytes(UTF_8));
        });
  }

  private static void embed(String id, AtomicFiles.Content json, OutputStream page)
      throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream gzip = new QuickGzip(compressed)) {
      json.writeTo(gzip);
    }
    page.write(("<script id=\"" + id + "\" type=\"application/gzip\">").getBytes(UTF_8));
    page.write(Base64.getEncoder().encode(compressed.toByteArray()));
    page.write("</script>\n".getBytes(UTF_8));
  }

  /** What the page shows beyond {@code results.json}, test by test in the same order. */
  private void writeExtras(RunResult run, OutputStream out) throws IOException {
    JsonWriter json =
        ResultsJson.gson().newJsonWriter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
    json.beginObject();
    json.name("title").value(Objects.toString(settings.baseDir().getFileName(), "Tests"));
    json.name("tests").beginArray();
    TestExtras extras = new TestExtras(settings.reportDir());
    for (TestResult test : run.tests()) {
      ResultsJson.gson().toJson(extras.of(test, history.of(test)), json);
    }
    json.endArray().endObject().flush();
  }

  private static void copy(String resource, OutputStream out) throws IOException {
    try (InputStream in =
        requireNonNull(HtmlReport.class.getResourceAsStream(resource), resource)) {
      in.transferTo(out);
    }
  }

  /** Results repeat themselves so much that the fastest level shrinks them well. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 8192);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
