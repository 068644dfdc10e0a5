package dev.stagecraft.internal.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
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
    JsonObject log = new JsonObject();
    log.addProperty("version", "1.2");
    log.add("creator", pair("name", "Stagecraft", "version", "1"));
    Optional.ofNullable(baseUrl)
        .flatMap(Urls::origin)
        .ifPresent(origin -> log.addProperty(HarReader.BASE_ORIGIN, origin));
    log.add("entries", Json.GSON.toJsonTree(entries.stream().map(HarWriter::entry).toList()));
    AtomicFiles.write(
        file,
        Json.GSON.newBuilder().setPrettyPrinting().create().toJson(Map.of("log", log)) + "\n");
  }

  private static JsonObject entry(HarEntry entry) {
    JsonObject timings = new JsonObject();
    List.of("send", "wait", "receive").forEach(phase -> timings.addProperty(phase, 0));
    JsonObject json = new JsonObject();
    json.addProperty("startedDateTime", Instant.EPOCH.toString());
    json.addProperty("time", 0);
    json.add("request", request(entry));
    json.add("response", response(requireNonNull(entry.answer()), entry.url()));
    json.add("cache", new JsonObject());
    json.add("timings", timings);
    return json;
  }

  private static JsonObject request(HarEntry entry) {
    JsonObject request = pair("method", entry.method(), "url", entry.url());
    request.add("queryString", new JsonArray());
    // Replay needs none of the request's headers, so none can give a secret away.
    addCommonMembers(request, Map.of());
    if (!entry.body().isEmpty()) {
      request.add("postData", pair("mimeType", entry.contentType(), "text", entry.body()));
    }
    return request;
  }

  private static JsonObject response(Answer answer, String url) {
    JsonObject response = new JsonObject();
    response.addProperty("status", answer.status());
    response.addProperty("statusText", "");
    response.addProperty("redirectURL", answer.redirectFrom(url).orElse(""));
    response.add("content", content(answer));
    addCommonMembers(response, answer.headers());
    return response;
  }

  private static void addCommonMembers(JsonObject message, Map<String, String> headers) {
    JsonArray kept = new JsonArray();
    headers.entrySet().stream()
        .filter(header -> !LEFT_OUT.matcher(header.getKey()).matches())
        .forEach(header -> kept.add(pair("name", header.getKey(), "value", header.getValue())));
    message.addProperty("httpVersion", "HTTP/1.1");
    message.add("cookies", new JsonArray());
    message.add("headers", kept);
    message.addProperty("headersSize", -1);
    message.addProperty("bodySize", -1);
  }

  private static JsonObject content(Answer answer) {
    JsonObject content = new JsonObject();
    content.addProperty("size", answer.body().length);
    content.addProperty("mimeType", answer.headers().getOrDefault("content-type", ""));
    try {
      content.addProperty(
          "text", UTF_8.newDecoder().decode(ByteBuffer.wrap(answer.body())).toString());
    } catch (CharacterCodingException e) {
      content.addProperty("text", Base64.getEncoder().encodeToString(answer.body()));
      content.addProperty("encoding", "base64");
    }
    return content;
  }

  private static JsonObject pair(String name, String value, String otherName, String otherValue) {
    JsonObject object = new JsonObject();
    object.addProperty(name, value);
    object.addProperty(otherName, otherValue);
    return object;
  }
}
