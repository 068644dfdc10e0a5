package dev.stagecraft.internal.network;

import com.google.gson.JsonElement;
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
        && (content().equals(other.content()) || hasTheJsonOf(other));
  }

  private String content() {
    Matcher boundary = BOUNDARY.matcher(contentType);
    return boundary.find() ? body.replace(boundary.group(1), "") : body;
  }

  private boolean hasTheJsonOf(HarEntry other) {
    JsonElement own = Json.tryParse(body).orElse(null);
    JsonElement others = Json.tryParse(other.body).orElse(null);
    return own != null
        && others != null
        && Json.includes(own, others)
        && Json.includes(others, own);
  }
}
