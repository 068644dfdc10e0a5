package dev.stagecraft.internal.network;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import dev.stagecraft.internal.json.Json;
import dev.stagecraft.internal.network.BodyFingerprint.HashedField;
import dev.stagecraft.internal.text.Texts;
import dev.stagecraft.internal.text.Urls;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns the JSON of a HAR's entry into a request and its response. */
final class HarEntryParser {
  private final HarContent contents;
  private final BodyStore store;
  private final UnaryOperator<String> rebase;

  /** Takes the function that moves a URL from the recorded {@code baseURL} to the present one. */
  HarEntryParser(HarContent contents, BodyStore store, UnaryOperator<String> rebase) {
    this.contents = contents;
    this.store = store;
    this.rebase = rebase;
  }

  /** Parses an entry, which messages call {@code place}. */
  HarEntry parse(JsonElement entry, String place) {
    try {
      JsonElement request = member(entry, "request");
      String method = required(request, "method");
      String url = Urls.normalize(rebase.apply(required(request, "url")));
      String name = "%s (%s %s)".formatted(place, method, Texts.cut(Urls.withoutQuery(url), 200));
      return new HarEntry(
          name,
          method,
          url,
          requestBodies(request),
          answer(member(entry, "response"), method, name));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(place + " cannot be used: " + e.getMessage(), e);
    }
  }

  private List<BodyFingerprint> requestBodies(JsonElement request) {
    JsonElement posted = member(request, "postData");
    // Some tools leave the boundary out of the mimeType, or the mimeType empty.
    String type =
        headers(request).getOrDefault("content-type", Json.text(posted, "mimeType").orElse(""));
    String text = contents.requestText(posted);
    List<JsonElement> params = items(posted, "params");
    if (!text.isEmpty() || params.isEmpty()) {
      return BodyFingerprint.readings(type, text);
    }
    // The specification does not say whether params are decoded: Firefox's are, Chrome's are not.
    return HttpHeaders.isType(type, MultipartForm.TYPE)
        ? List.of(fingerprint(params, UnaryOperator.identity()))
        : List.of(fingerprint(params, UnaryOperator.identity()), fingerprint(params, Urls::decode));
  }

  private static BodyFingerprint fingerprint(
      List<JsonElement> params, UnaryOperator<String> decode) {
    return BodyFingerprint.ofFields(
        params.stream()
            .map(
                param ->
                    HashedField.of(
                        decode.apply(Json.text(param, "name").orElse("")),
                        Json.text(param, "fileName").orElse(""),
                        decode.apply(Json.text(param, "value").orElse("")))));
  }

  private @Nullable MockResponse answer(JsonElement response, String method, String entryName) {
    String statusText = required(response, "status");
    if (!statusText.matches("-?\\d{1,3}")) {
      throw new IllegalArgumentException("its status is not that of HTTP.");
    }
    int status = Integer.parseInt(statusText);
    if (status <= 0) {
      return null;
    }
    Map<String, String> headers = responseHeaders(response);
    boolean redirect = status / 100 == 3 && headers.containsKey("location");
    if (method.equalsIgnoreCase("HEAD") || status == 204 || status == 205) {
      return new MockResponse(status, headers, new byte[0]);
    }
    try {
      byte[] body = contents.responseBody(response, headers);
      // The recording browser had the body in its cache; the one that replays does not.
      return new MockResponse(
          status == 304 && body.length > 0 ? 200 : status, headers, store.add(body));
    } catch (HarContent.UnavailableBodyException e) {
      // Most exports have such entries, so only a test that needs this one fails.
      String message = entryName + " " + e.getMessage();
      return redirect || status == 304
          ? new MockResponse(status, headers, new byte[0])
          : new MockResponse(
              status,
              headers,
              () -> {
                throw new IllegalArgumentException(message);
              });
    }
  }

  private Map<String, String> responseHeaders(JsonElement response) {
    Map<String, String> headers = headers(response);
    Json.text(response, "redirectURL")
        .filter(url -> !url.isEmpty())
        .ifPresent(url -> headers.putIfAbsent("location", url));
    Json.text(member(response, "content"), "mimeType")
        .filter(type -> type.contains("/"))
        .ifPresent(type -> headers.putIfAbsent("content-type", type));
    headers.computeIfPresent("location", (name, url) -> rebase.apply(url));
    headers.computeIfPresent(
        "access-control-allow-origin",
        (name, origin) -> rebase.apply(origin).replaceFirst("/$", ""));
    return headers;
  }

  /** Leaves out what is no header, such as HTTP/2's {@code :status}. */
  private static Map<String, String> headers(JsonElement message) {
    Map<String, String> headers = new TreeMap<>();
    for (JsonElement header : items(message, "headers")) {
      String name = required(header, "name").strip().toLowerCase(Locale.ROOT);
      if (HttpHeaders.isName(name)) {
        headers.merge(
            name, Json.text(header, "value").orElse(""), (first, next) -> first + "\n" + next);
      }
    }
    headers.replaceAll(HttpHeaders::combine);
    return headers;
  }

  static JsonElement member(JsonElement owner, String name) {
    return owner instanceof JsonObject object && object.has(name)
        ? object.get(name)
        : JsonNull.INSTANCE;
  }

  private static List<JsonElement> items(JsonElement owner, String name) {
    return member(owner, name) instanceof JsonArray array ? array.asList() : List.of();
  }

  private static String required(JsonElement owner, String name) {
    return Json.text(owner, name)
        .orElseThrow(() -> new IllegalArgumentException("a \"" + name + "\" is missing."));
  }
}
