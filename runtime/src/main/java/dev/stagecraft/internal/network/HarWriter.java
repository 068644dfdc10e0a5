package dev.stagecraft.internal.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.json.Json;
import dev.stagecraft.internal.text.Urls;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes HAR 1.2 for committing: without credentials, and without the times that differ in each
 * run.
 */
public final class HarWriter {
  private static final Pattern LEFT_OUT =
      Pattern.compile("date|.*(cookie|authorization|authentication|token|api-?key|secret).*");

  private HarWriter() {}

  public static void write(Path file, List<HarEntry> entries, @Nullable String baseUrl) {
    JsonObject log =
        object("version", "1.2", "creator", object("name", "Stagecraft", "version", "1"));
    Optional.ofNullable(baseUrl)
        .flatMap(Urls::origin)
        .ifPresent(origin -> log.addProperty(HarReader.BASE_ORIGIN, origin));
    log.add("entries", Json.GSON.toJsonTree(entries.stream().map(HarWriter::entry).toList()));
    AtomicFiles.write(
        file,
        Json.GSON.newBuilder().setPrettyPrinting().create().toJson(object("log", log)) + "\n");
  }

  private static JsonObject entry(HarEntry entry) {
    // Replay needs none of the request's headers, so none can give a secret away.
    JsonObject request =
        message(Map.of(), "method", entry.method(), "url", entry.url(), "queryString", List.of());
    if (!entry.body().isEmpty()) {
      request.add("postData", object("mimeType", entry.contentType(), "text", entry.body()));
    }
    Answer answer = requireNonNull(entry.answer());
    JsonObject response =
        message(
            answer.headers(),
            "status",
            answer.status(),
            "statusText",
            "",
            "redirectURL",
            answer.redirectFrom(entry.url()).orElse(""),
            "content",
            content(answer));
    return object(
        "startedDateTime",
        Instant.EPOCH,
        "time",
        0,
        "request",
        request,
        "response",
        response,
        "cache",
        object(),
        "timings",
        object("send", 0, "wait", 0, "receive", 0));
  }

  private static JsonObject message(Map<String, String> headers, Object... members) {
    List<JsonObject> kept =
        headers.entrySet().stream()
            .filter(header -> !LEFT_OUT.matcher(header.getKey()).matches())
            .map(header -> object("name", header.getKey(), "value", header.getValue()))
            .toList();
    JsonObject message = object(members);
    message
        .asMap()
        .putAll(
            object(
                    "httpVersion",
                    "HTTP/1.1",
                    "cookies",
                    List.of(),
                    "headers",
                    kept,
                    "headersSize",
                    -1,
                    "bodySize",
                    -1)
                .asMap());
    return message;
  }

  private static JsonObject content(Answer answer) {
    JsonObject content =
        object(
            "size",
            answer.body().length,
            "mimeType",
            answer.headers().getOrDefault("content-type", ""));
    try {
      content.addProperty(
          "text", UTF_8.newDecoder().decode(ByteBuffer.wrap(answer.body())).toString());
    } catch (CharacterCodingException e) {
      content.addProperty("text", Base64.getEncoder().encodeToString(answer.body()));
      content.addProperty("encoding", "base64");
    }
    return content;
  }

  private static JsonObject object(Object... namesAndValues) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.add((String) namesAndValues[i], Json.GSON.toJsonTree(namesAndValues[i + 1]));
    }
    return object;
  }
}
