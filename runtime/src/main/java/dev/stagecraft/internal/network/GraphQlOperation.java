package dev.stagecraft.internal.network;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.stagecraft.internal.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One operation of a GraphQL request.
 *
 * @param name the operation's name; empty if it has none
 * @param variables its variables, which may be an empty object
 */
public record GraphQlOperation(String name, JsonObject variables) {
  /** A block string, a string, a comment, a word or a bracket. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"\"\"(?:[^\"\\\\]++|\\\\\"\"\"|\\\\|\"(?!\"\"))*+\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|#.*|@?\\w+|[{}()]");

  private static final Set<String> KEYWORDS = Set.of("query", "mutation", "subscription");

  static GraphQlOperation of(JsonElement request) {
    String name =
        Json.text(request, "operationName")
            .filter(given -> !given.isEmpty())
            .orElseGet(() -> firstName(Json.text(request, "query").orElse("")));
    JsonElement variables =
        Json.text(request, "variables")
            .flatMap(Json::tryParse)
            .orElse(request instanceof JsonObject members ? members.get("variables") : null);
    return new GraphQlOperation(
        name, variables instanceof JsonObject given ? given : new JsonObject());
  }

  /** Returns the name of a document's first named operation. Fragments may stand before it. */
  private static String firstName(String document) {
    Matcher tokens = TOKEN.matcher(document);
    int depth = 0;
    List<String> words = new ArrayList<>();
    while (tokens.find()) {
      switch (tokens.group().charAt(0)) {
        case '{', '(' -> depth++;
        case '}', ')' -> {
          depth--;
          words.clear();
        }
        case '"', '#', '@' -> {}
        default -> {
          if (depth == 0 && words.size() == 1 && KEYWORDS.contains(words.get(0))) {
            return tokens.group();
          }
          words.add(tokens.group());
        }
      }
    }
    return "";
  }
}
