package dev.stagecraft.internal.builtin;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.stagecraft.internal.protocol.ReusableContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The storage state that a test starts with, and how it gets into an emptied context. */
final class StartingState {
  private static final Set<String> PLAIN_PARTS = Set.of("origin", "localStorage");

  /** It clears first, as the renderer may not have heard yet that the storage was emptied. */
  private static final String WRITE =
      """
      json => {
        localStorage.clear();
        JSON.parse(json).localStorage.forEach(item => localStorage.setItem(item.name, item.value));
        return true;
      }""";

  private static final String WRITE_IF_AT_ORIGIN =
      "json => JSON.parse(json).origin === self.origin && (" + WRITE + ")(json)";

  private final JsonObject state;

  StartingState(@Nullable String json) {
    this.state = json == null ? new JsonObject() : JsonParser.parseString(json).getAsJsonObject();
  }

  boolean hasCredentials() {
    return !list(state, "credentials").isEmpty();
  }

  List<String> origins() {
    return storages().stream().map(storage -> storage.get("origin").getAsString()).toList();
  }

  /**
   * Writes cookies and local storage through a page that is already open. Playwright's own way is
   * taken only for more than that, as it opens a page and clears the HTTP cache.
   */
  void writeTo(ReusableContext context, Page blank) {
    if (!storages().stream().allMatch(StartingState::isPlain)) {
      context.setStorageState(state);
      return;
    }
    if (!list(state, "cookies").isEmpty()) {
      context.addCookies(list(state, "cookies"));
    }
    List<JsonObject> elsewhere = new ArrayList<>();
    for (JsonObject storage : storages()) {
      if (!list(storage, "localStorage").isEmpty() && !writeIfAtOrigin(blank, storage)) {
        elsewhere.add(storage);
      }
    }
    elsewhere.forEach(storage -> moveToOrigin(blank, storage));
  }

  private static boolean writeIfAtOrigin(Page blank, JsonObject storage) {
    return Boolean.TRUE.equals(blank.evaluate(WRITE_IF_AT_ORIGIN, storage.toString()));
  }

  /**
   * Writes the storage from a page of its origin. An {@code about:blank} that a script goes to
   * keeps that origin, which spares the next test these two navigations, and is no client that a
   * service worker could find or claim.
   */
  private static void moveToOrigin(Page blank, JsonObject storage) {
    blank.route(
        "**/*", route -> route.fulfill(new Route.FulfillOptions().setContentType("text/html")));
    blank.navigate(storage.get("origin").getAsString());
    blank.evaluate(WRITE, storage.toString());
    blank.evaluate("() => { location.replace('about:blank'); }");
    blank.waitForCondition(
        () -> blank.url().equals("about:blank"), new Page.WaitForConditionOptions().setTimeout(0));
    blank.unrouteAll();
  }

  private List<JsonObject> storages() {
    return list(state, "origins").asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static boolean isPlain(JsonObject storage) {
    return storage.entrySet().stream()
        .allMatch(
            part -> PLAIN_PARTS.contains(part.getKey()) || new JsonArray().equals(part.getValue()));
  }

  private static JsonArray list(JsonObject owner, String name) {
    return owner.get(name) instanceof JsonArray list ? list : new JsonArray();
  }
}
