package dev.stagecraft.internal.network;

import dev.stagecraft.internal.json.Json;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One request and its answer.
 *
 * @param contentType that of the request's body
 * @param body the request's body, as text
 * @param answer null if the request failed
 */
public record HarEntry(
    String method, String url, String contentType, String body, @Nullable Answer answer) {
  private static final Pattern BOUNDARY = Pattern.compile("boundary=\"?([^\";]+)");

  /** Whether the two are the same request, but for JSON's layout and a form's random boundary. */
  boolean asksTheSameAs(HarEntry other) {
    return method.equals(other.method)
        && url.equals(other.url)
        && content().equals(other.content());
  }

  private Object content() {
    Matcher boundary = BOUNDARY.matcher(contentType);
    if (boundary.find()) {
      return body.replace(boundary.group(1), "");
    }
    return Json.tryParse(body).<Object>map(json -> json).orElse(body);
  }
}
