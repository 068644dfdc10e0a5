package dev.stagecraft;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.BrowserContext;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.json.Json;
import dev.stagecraft.internal.text.Urls;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A browser context's cookies and storage, in Playwright's JSON format: the value of the {@code
 * storageState} option. It is immutable and can be cached. Its {@code toString} shows no secrets.
 */
@JsonAdapter(StorageState.Adapter.class)
public final class StorageState {
  private final JsonObject state;

  private StorageState(JsonElement json, String source) {
    if (!(json instanceof JsonObject object)
        || !(object.has("cookies") || object.has("origins") || object.isEmpty())) {
      throw new IllegalArgumentException(
          source + " must be an object with \"cookies\" and \"origins\", as Playwright saves it.");
    }
    requireList(object, "cookies", source, "name", "value");
    requireList(object, "origins", source, "origin");
    this.state = object;
  }

  /** Returns the state of a browser that has been nowhere, for a test that starts logged out. */
  public static StorageState empty() {
    return fromJson("{}");
  }

  /**
   * Reads a file that Playwright saved, also after an editor has changed its encoding.
   *
   * @throws UncheckedIOException if it cannot be read
   * @throws IllegalArgumentException if it holds something else
   */
  public static StorageState fromFile(Path file) {
    return new StorageState(Json.read(file, "storage state"), "The storage state " + file);
  }

  /** Reads the text that Playwright's {@code storageState()} returns. */
  public static StorageState fromJson(String json) {
    return new StorageState(Json.parse(json, "The storage state"), "The storage state");
  }

  /** Returns a browser context's present cookies, local storage and IndexedDB. */
  public static StorageState from(BrowserContext context) {
    return fromJson(
        context.storageState(new BrowserContext.StorageStateOptions().setIndexedDB(true)));
  }

  /** Returns an API context's present cookies, with the storage that it was given. */
  public static StorageState from(APIRequestContext request) {
    return fromJson(request.storageState());
  }

  /**
   * Returns a copy with an item in local storage, such as the token that an API login returned.
   *
   * @param origin the site, such as {@code https://shop.example}; a path is ignored
   */
  public StorageState withLocalStorage(String origin, String name, String value) {
    JsonObject copy = state.deepCopy();
    JsonObject site = entry(copy, "origins", "origin", originOf(origin));
    entry(site, "localStorage", "name", name).addProperty("value", value);
    return new StorageState(copy, "The storage state");
  }

  /** Returns an item of a site's local storage. */
  public Optional<String> localStorage(String origin, String name) {
    return find(state, "origins", "origin", originOf(origin))
        .flatMap(site -> find(site, "localStorage", "name", name))
        .flatMap(item -> Json.text(item, "value"));
  }

  /** Returns the value of the first cookie of this name. */
  public Optional<String> cookie(String name) {
    return find(state, "cookies", "name", name).flatMap(cookie -> Json.text(cookie, "value"));
  }

  /**
   * Writes a file that only its owner can read, for {@link #fromFile} and Playwright's own tools.
   */
  public void saveTo(Path file) {
    AtomicFiles.writePrivate(file, toJson().getBytes(UTF_8));
  }

  /** Returns the JSON that Playwright's {@code setStorageState} takes. */
  public String toJson() {
    return state.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StorageState that && state.equals(that.state);
  }

  @Override
  public int hashCode() {
    return state.hashCode();
  }

  @Override
  public String toString() {
    return "StorageState[cookies: %s, origins: %s]"
        .formatted(state.getAsJsonArray("cookies").size(), state.getAsJsonArray("origins").size());
  }

  private static void requireList(JsonObject state, String list, String source, String... members) {
    if (!state.has(list)) {
      state.add(list, new JsonArray());
    }
    if (!(state.get(list) instanceof JsonArray entries)) {
      throw new IllegalArgumentException("%s must have a list as \"%s\".".formatted(source, list));
    }
    for (int i = 0; i < entries.size(); i++) {
      for (String member : members) {
        if (Json.text(entries.get(i), member).isEmpty()) {
          throw new IllegalArgumentException(
              "%s has no \"%s\" in entry %s of \"%s\".".formatted(source, member, i + 1, list));
        }
      }
    }
  }

  private static Optional<JsonObject> find(
      JsonObject owner, String list, String member, String value) {
    return owner.get(list) instanceof JsonArray entries
        ? entries.asList().stream()
            .filter(entry -> Json.text(entry, member).equals(Optional.of(value)))
            .map(JsonElement::getAsJsonObject)
            .findFirst()
        : Optional.empty();
  }

  /** Like {@link #find}, adding the entry if it is not there. */
  private static JsonObject entry(JsonObject owner, String list, String member, String value) {
    return find(owner, list, member, value)
        .orElseGet(
            () -> {
              JsonObject entry = new JsonObject();
              entry.addProperty(member, value);
              owner
                  .asMap()
                  .computeIfAbsent(list, name -> new JsonArray())
                  .getAsJsonArray()
                  .add(entry);
              return entry;
            });
  }

  private static String originOf(String url) {
    return Urls.origin(url)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "\"" + url + "\" is not an origin, such as https://shop.example."));
  }

  /** Keeps Playwright's format when the state is cached, alone or inside another value. */
  static final class Adapter extends TypeAdapter<StorageState> {
    @Override
    public void write(JsonWriter out, StorageState value) {
      Json.GSON.toJson(value.state, out);
    }

    @Override
    public StorageState read(JsonReader in) {
      return new StorageState(JsonParser.parseReader(in), "The storage state");
    }
  }
}
