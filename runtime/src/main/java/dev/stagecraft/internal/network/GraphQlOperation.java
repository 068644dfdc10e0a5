package dev.stagecraft.internal.network;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.stagecraft.internal.json.Json;
import dev.stagecraft.internal.text.Urls;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a GraphQL request asks for.
 *
 * @param name the operation's name; empty if it has none
 * @param variables its variables, which may be an empty object
 */
public record GraphQlOperation(String name, JsonObject variables) {
  private static final Pattern NAMED =
      Pattern.compile("(?:^|})\\s*(?:query|mutation|subscription)\\s+(\\w+)");

  /** Reads a POST of JSON or of a bare document, or a GET's parameters. */
  public static GraphQlOperation of(String url, String body) {
    Map<String, String> parameters = Urls.query(url);
    JsonElement request = Json.tryParse(body).orElseGet(() -> Json.GSON.toJsonTree(parameters));
    String document = Json.text(request, "query").orElse(request.isJsonArray() ? "" : body);
    Matcher named = NAMED.matcher(document.replaceAll("#.*", ""));
    String name =
        Json.text(request, "operationName")
            .filter(given -> !given.isEmpty())
            .orElseGet(() -> named.find() ? named.group(1) : "");
    JsonElement variables =
        Json.text(request, "variables")
            .flatMap(Json::tryParse)
            .orElse(request instanceof JsonObject members ? members.get("variables") : null);
    return new GraphQlOperation(
        name, variables instanceof JsonObject given ? given : new JsonObject());
  }
}
