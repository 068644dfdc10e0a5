package dev.stagecraft.internal.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.io.TextFiles;
import dev.stagecraft.internal.json.Json;
import dev.stagecraft.internal.text.SecretNames;
import dev.stagecraft.internal.text.Urls;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes HAR 1.2 for committing: without credentials, and without the times that differ in each
 * run.
 */
public final class HarWriter {
  static final String CREATOR = "Stagecraft";

  /** A request and the response of the real server. */
  public record RecordedCall(HarRequest request, MockResponse answer) {}

  private HarWriter() {}

  /** Writes the file, holding one body in memory at a time. */
  public static void write(Path file, List<RecordedCall> calls, @Nullable String baseUrl) {
    Optional<String> origin = Optional.ofNullable(baseUrl).flatMap(Urls::origin);
    AtomicFiles.write(
        file,
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          JsonWriter json = new JsonWriter(text);
          json.setIndent("  ");
          json.beginObject().name("log").beginObject().name("version").value("1.2");
          Json.GSON.toJson(pair("name", CREATOR, "version", "1"), json.name("creator"));
          if (origin.isPresent()) {
            json.name(HarReader.BASE_ORIGIN).value(origin.get());
          }
          json.name("entries").beginArray();
          calls.forEach(call -> Json.GSON.toJson(entry(call), json));
          json.endArray().endObject().endObject();
          text.append('\n').flush();
        });
  }

  private static JsonObject entry(RecordedCall call) {
    JsonObject timings = new JsonObject();
    List.of("send", "wait", "receive").forEach(phase -> timings.addProperty(phase, 0));
    JsonObject json = new JsonObject();
    json.addProperty("startedDateTime", Instant.EPOCH.toString());
    json.addProperty("time", 0);
    json.add("request", request(call.request()));
    json.add("response", response(call.answer(), call.request().url()));
    json.add("cache", new JsonObject());
    json.add("timings", timings);
    return json;
  }

  private static JsonObject request(HarRequest sent) {
    JsonObject request = pair("method", sent.method(), "url", sent.url());
    request.add("queryString", new JsonArray());
    // Replay needs none of the request's headers, and they may hold secrets.
    addCommonMembers(request, Map.of());
    if (!sent.body().isEmpty()) {
      request.add("postData", pair("mimeType", sent.contentType(), "text", sent.body()));
    }
    return request;
  }

  private static JsonObject response(MockResponse answer, String url) {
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
        .filter(
            header ->
                !header.getKey().equals("date") && !SecretNames.isSecretHeader(header.getKey()))
        .forEach(header -> kept.add(pair("name", header.getKey(), "value", header.getValue())));
    message.addProperty("httpVersion", "HTTP/1.1");
    message.add("cookies", new JsonArray());
    message.add("headers", kept);
    message.addProperty("headersSize", -1);
    message.addProperty("bodySize", -1);
  }

  private static JsonObject content(MockResponse answer) {
    byte[] body = answer.body();
    String type = answer.headers().getOrDefault("content-type", "");
    JsonObject content = new JsonObject();
    content.addProperty("size", body.length);
    content.addProperty("mimeType", type);
    // Other tools take a text to be decoded from the declared charset.
    Optional<String> text =
        TextFiles.tryUtf8(body)
            .filter(
                utf8 -> utf8.equals(new String(body, HarContent.charsetOf(type).orElse(UTF_8))));
    content.addProperty("text", text.orElseGet(() -> Base64.getEncoder().encodeToString(body)));
    if (text.isEmpty()) {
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
