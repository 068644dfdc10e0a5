package example.shop;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URLDecoder;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** One request, and the ways to answer it. */
final class Exchange {
  private static final Gson GSON = new Gson();
  private static final Map<String, String> CONTENT_TYPES =
      Map.of(
          "html",
          "text/html",
          "css",
          "text/css",
          "js",
          "text/javascript",
          "json",
          "application/json");

  private final HttpExchange raw;

  Exchange(HttpExchange raw) {
    this.raw = raw;
  }

  String method() {
    return raw.getRequestMethod();
  }

  String path() {
    return raw.getRequestURI().getPath();
  }

  /** Returns a parameter of the query; empty if it is not there. */
  String parameter(String name) {
    return URLDecoder.decode(valueOf(name, raw.getRequestURI().getRawQuery(), "&"), UTF_8);
  }

  /** Returns a cookie; empty if it is not there. */
  String cookie(String name) {
    return valueOf(name, raw.getRequestHeaders().getFirst("Cookie"), "; ");
  }

  <T> T body(Class<T> type) {
    try {
      return Optional.ofNullable(
              GSON.fromJson(new InputStreamReader(raw.getRequestBody(), UTF_8), type))
          .orElseThrow(() -> new Refusal(400, "The request needs a body"));
    } catch (JsonParseException e) {
      throw new Refusal(400, "The body is not the JSON that this request takes");
    }
  }

  void setCookie(String name, String value) {
    raw.getResponseHeaders()
        .add("Set-Cookie", name + "=" + value + "; Path=/; HttpOnly; SameSite=Lax");
  }

  void sendJson(int status, Object value) throws IOException {
    send(status, "json", GSON.toJson(value).getBytes(UTF_8));
  }

  void sendResource(String name) throws IOException {
    try (InputStream content = Exchange.class.getResourceAsStream(name)) {
      if (content == null) {
        throw new Refusal(404, "There is no such file");
      }
      send(200, name.substring(name.lastIndexOf('.') + 1), content.readAllBytes());
    }
  }

  void redirect(String url) throws IOException {
    raw.getResponseHeaders().set("Location", url);
    raw.sendResponseHeaders(302, -1);
  }

  private void send(int status, String extension, byte[] body) throws IOException {
    raw.getResponseHeaders().set("Content-Type", CONTENT_TYPES.get(extension) + "; charset=utf-8");
    raw.sendResponseHeaders(status, body.length);
    raw.getResponseBody().write(body);
  }

  private static String valueOf(String name, String pairs, String separator) {
    return Stream.of(Objects.requireNonNullElse(pairs, "").split(separator))
        .filter(pair -> pair.startsWith(name + "="))
        .map(pair -> pair.substring(name.length() + 1))
        .findFirst()
        .orElse("");
  }
}
