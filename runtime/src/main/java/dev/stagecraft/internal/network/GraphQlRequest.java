package dev.stagecraft.internal.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.stagecraft.internal.json.Json;
import dev.stagecraft.internal.network.MultipartForm.FormPart;
import dev.stagecraft.internal.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A GraphQL request: JSON, a bare document, a form, a GET's parameters, or an upload with the
 * fields {@code operations} and {@code map}. JSON that is an array is a batch.
 */
public final class GraphQlRequest {
  private final JsonElement json;
  private final @Nullable MultipartForm upload;

  private GraphQlRequest(JsonElement json, @Nullable MultipartForm upload) {
    this.json = json;
    this.upload = upload;
  }

  public static GraphQlRequest of(String url, String contentType, byte[] body) {
    MultipartForm upload = MultipartForm.parse(contentType, body).orElse(null);
    String text = upload == null ? new String(body, UTF_8) : upload.field("operations").orElse("");
    JsonElement json =
        Json.tryParse(text)
            .orElseGet(
                () -> {
                  Map<String, String> parameters = new HashMap<>(Urls.query(url));
                  if (HttpHeaders.isType(contentType, "application/x-www-form-urlencoded")) {
                    parameters.putAll(Urls.form(text));
                  }
                  parameters.putIfAbsent("query", text);
                  return Json.GSON.toJsonTree(parameters);
                });
    return new GraphQlRequest(json, upload);
  }

  /** Returns the number of operations in a batch; 0 if this is not one. */
  public int batchSize() {
    return json instanceof JsonArray batch ? batch.size() : 0;
  }

  /** Returns the only operation; a batch of several has neither name nor variables. */
  public GraphQlOperation operation() {
    return GraphQlOperation.of(batchSize() == 1 ? json.getAsJsonArray().get(0) : json);
  }

  /** Returns the body of a request for one operation of this batch. */
  public byte[] bodyOf(int position) {
    return body(json.getAsJsonArray().get(position), Map.of(position + ".", ""));
  }

  /** Returns the body of a smaller batch. */
  public byte[] bodyOf(List<Integer> positions) {
    JsonArray batch = new JsonArray();
    Map<String, String> prefixes = new HashMap<>();
    for (int position : positions) {
      prefixes.put(position + ".", batch.size() + ".");
      batch.add(json.getAsJsonArray().get(position));
    }
    return body(batch, prefixes);
  }

  /** Takes the old and the new start of the paths by which an upload's map places its files. */
  private byte[] body(JsonElement operations, Map<String, String> prefixes) {
    byte[] text = operations.toString().getBytes(UTF_8);
    if (upload == null) {
      return text;
    }
    JsonObject map = movedMap(upload, prefixes);
    List<FormPart> parts = new ArrayList<>();
    for (FormPart part : upload.parts()) {
      if (part.name().equals("operations")) {
        parts.add(part.withContent(text));
      } else if (part.name().equals("map")) {
        parts.add(part.withContent(map.toString().getBytes(UTF_8)));
      } else if (part.fileName().isEmpty() || map.has(part.name())) {
        parts.add(part);
      }
    }
    return new MultipartForm(upload.boundary(), parts).toBytes();
  }

  private static JsonObject movedMap(MultipartForm form, Map<String, String> prefixes) {
    JsonObject moved = new JsonObject();
    if (form.field("map").flatMap(Json::tryParse).orElse(null) instanceof JsonObject map) {
      for (String file : map.keySet()) {
        JsonArray paths = new JsonArray();
        for (JsonElement item : map.get(file) instanceof JsonArray old ? old : new JsonArray()) {
          String path = item.getAsString();
          int rest = path.indexOf('.') + 1;
          Optional.ofNullable(prefixes.get(path.substring(0, rest)))
              .ifPresent(prefix -> paths.add(prefix + path.substring(rest)));
        }
        if (!paths.isEmpty()) {
          moved.add(file, paths);
        }
      }
    }
    return moved;
  }
}
