package dev.stagecraft.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.io.TextFiles;
import dev.stagecraft.internal.text.Texts;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.report.TestResult;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Reads and writes {@code results.json}. */
public final class ResultsJson {
  public static final String FILE_NAME = "results.json";

  static final int FORMAT_VERSION = 1;

  private static final Gson GSON =
      new GsonBuilder()
          .disableHtmlEscaping()
          .registerTypeAdapterFactory(new ModelAdapters())
          .create();

  private ResultsJson() {}

  /** Converts the result model's records as {@code results.json} spells them. */
  public static Gson gson() {
    return GSON;
  }

  /** Writes one test a line, so that the file is small and still suits {@code grep}. */
  public static void write(Path file, RunResult run) {
    AtomicFiles.write(
        file,
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          JsonWriter json = GSON.newJsonWriter(text);
          json.beginObject();
          json.name("formatVersion").value(FORMAT_VERSION);
          json.name("status").value(ModelAdapters.spell(run.status()));
          json.name("startTime").value(run.startTime());
          json.name("durationMs").value(run.durationMs());
          json.name("workers").value(run.workers());
          if (run.shard() != null) {
            json.name("shard").jsonValue(GSON.toJson(run.shard()));
          }
          json.name("suiteHash").value(run.suiteHash());
          if (!run.metadata().isEmpty()) {
            json.name("metadata").jsonValue(GSON.toJson(run.metadata()));
          }
          writeLines(json.name("errors"), run.errors());
          writeLines(json.name("tests"), run.tests());
          json.endObject();
          text.append('\n').flush();
        });
  }

  /**
   * Reads a file that {@link #write} wrote.
   *
   * @throws UncheckedIOException if it is missing, damaged or of a newer format
   */
  public static RunResult read(Path file) {
    String text = TextFiles.read(file, "results file");
    try {
      int version = formatVersion(text);
      if (version > FORMAT_VERSION) {
        throw unreadable(
            file,
            "it has format version %s, and this Stagecraft reads up to %s. Upgrade Stagecraft."
                .formatted(version, FORMAT_VERSION));
      }
      RunResult run = GSON.fromJson(text, RunResult.class);
      if (run.metadata().values().stream().anyMatch(Objects::isNull)) {
        throw new JsonParseException("its metadata holds null");
      }
      for (TestResult test : run.tests()) {
        if (test.attempts().isEmpty()) {
          throw new JsonParseException("the test " + test.id() + " has no attempts");
        }
      }
      return run;
    } catch (IOException | JsonParseException | IllegalStateException | NumberFormatException e) {
      throw unreadable(file, reason(e) + ". Give a results.json as playwright:test wrote it.");
    }
  }

  private static void writeLines(JsonWriter json, List<?> values) throws IOException {
    json.beginArray();
    for (Object value : values) {
      json.jsonValue("\n" + GSON.toJson(value));
    }
    json.endArray();
  }

  private static int formatVersion(String text) throws IOException {
    JsonReader json = new JsonReader(new StringReader(text));
    json.beginObject();
    while (json.hasNext()) {
      if (json.nextName().equals("formatVersion")) {
        return json.nextInt();
      }
      json.skipValue();
    }
    throw new JsonParseException("it has no formatVersion");
  }

  /** Gson's words, without its advice to programmers. */
  private static String reason(Throwable failure) {
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    return Texts.firstLine(String.valueOf(cause.getMessage()))
        .replaceFirst("^Use JsonReader.* to accept ", "");
  }

  private static UncheckedIOException unreadable(Path file, String reason) {
    String message = "Cannot read the results file " + file + ": " + reason;
    return new UncheckedIOException(message, new IOException(message));
  }
}
