package dev.stagecraft.internal.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import dev.stagecraft.internal.json.Json;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Collects the results of a GraphQL batch's operations into one array. A failure, or a response
 * that holds no results, is the outcome of the whole batch.
 */
public final class BatchResponse {
  private final ResponseTarget target;
  private final int size;
  private final Map<Integer, JsonElement> results = new TreeMap<>();
  private final Map<String, String> headers = new TreeMap<>();
  private int status;
  private boolean finished;

  public BatchResponse(ResponseTarget target, int size) {
    this.target = target;
    this.size = size;
  }

  /** Returns the target for a request that holds the operations at these positions. */
  public ResponseTarget targetFor(List<Integer> positions) {
    return new ResponseTarget() {
      @Override
      public void respond(MockResponse answer) {
        add(positions, answer);
      }

      @Override
      public void abort(String errorCode) {
        finish(() -> target.abort(errorCode));
      }
    };
  }

  private void add(List<Integer> positions, MockResponse answer) {
    List<JsonElement> given =
        Json.tryParse(new String(answer.body(), UTF_8))
            .map(json -> json instanceof JsonArray array ? array.asList() : List.of(json))
            .orElse(List.of());
    if (given.size() != positions.size()) {
      finish(() -> target.respond(answer));
      return;
    }
    for (int i = 0; i < given.size(); i++) {
      results.put(positions.get(i), given.get(i));
    }
    status = Math.max(status, answer.status());
    answer
        .headers()
        .forEach(
            (name, value) ->
                headers.merge(
                    name,
                    value,
                    (old, next) -> name.equals("set-cookie") ? old + "\n" + next : next));
    if (results.size() == size) {
      byte[] body = Json.GSON.toJson(results.values()).getBytes(UTF_8);
      finish(() -> target.respond(new MockResponse(status, headers, body)));
    }
  }

  private void finish(Runnable outcome) {
    if (!finished) {
      finished = true;
      outcome.run();
    }
  }
}
