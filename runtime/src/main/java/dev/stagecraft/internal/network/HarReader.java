package dev.stagecraft.internal.network;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.io.TextFiles;
import dev.stagecraft.internal.json.Json;
import dev.stagecraft.internal.json.StringLimitingReader;
import dev.stagecraft.internal.text.Urls;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads HAR 1.2 as we, Playwright, browsers' developer tools and proxies write it, plain or zipped.
 * It holds one entry in memory at a time.
 */
public final class HarReader {
  /**
   * Our own member: the origin that was {@code baseURL}, which may have another port in each run.
   */
  static final String BASE_ORIGIN = "_baseOrigin";

  private static final Set<String> LOG_MEMBERS = Set.of("creator", BASE_ORIGIN);
  private static final Set<String> ENTRY_MEMBERS = Set.of("request", "response", "startedDateTime");

  /** Chrome nests an object for each asynchronous step of a stack, in a member that is skipped. */
  private static final int NESTING_LIMIT = 100_000;

  private record TimedEntry(@Nullable Instant started, HarEntry entry) {}

  private final Path har;
  private final String source;

  private HarReader(Path har, Path shown) {
    this.har = har;
    this.source = "HAR file " + shown;
  }

  /** Returns the entries in the order in which they started, with their bodies in {@code store}. */
  public static List<HarEntry> read(Path file, @Nullable String baseUrl, BodyStore store) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
      return new HarReader(file.toAbsolutePath(), file).read(baseUrl, store);
    }
    try (FileSystem zip = FileSystems.newFileSystem(file);
        Stream<Path> members = Files.walk(zip.getPath("/"))) {
      Path har =
          members
              .filter(member -> member.toString().matches("(?i).*/[^./][^/]*\\.har"))
              .min(Comparator.comparingInt(Path::getNameCount))
              .orElseThrow(
                  () ->
                      new IllegalArgumentException("The archive " + file + " holds no .har file."));
      return new HarReader(har, file).read(baseUrl, store);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot read the archive %s: %s.".formatted(file, IoFailures.describe(e)), e);
    }
  }

  private List<HarEntry> read(@Nullable String baseUrl, BodyStore store) {
    // Two passes, because what decides how entries are read may stand after them.
    JsonObject log = readLog(JsonReader::skipValue);
    if (!log.has("entries")) {
      throw new IllegalArgumentException(
          "The %s has no \"log\" with \"entries\", so it is not a HAR.".formatted(source));
    }
    Optional<String> recorded = Json.text(log, BASE_ORIGIN);
    Optional<String> present = Optional.ofNullable(baseUrl).flatMap(Urls::origin);
    boolean ours = Json.text(log.get("creator"), "name").equals(Optional.of(HarWriter.CREATOR));
    HarEntryParser parser =
        new HarEntryParser(
            new HarContent(requireNonNull(har.getParent()), ours),
            store,
            url ->
                present.isPresent() && recorded.isPresent() && recorded.equals(Urls.origin(url))
                    ? present.get() + Urls.afterOrigin(url)
                    : url);
    List<TimedEntry> entries = new ArrayList<>();
    readLog(
        json -> {
          JsonObject entry = readMembers(json, ENTRY_MEMBERS);
          String place = "Entry %s of the %s".formatted(entries.size() + 1, source);
          entries.add(new TimedEntry(started(entry), parser.parse(entry, place)));
        });
    if (entries.stream().allMatch(entry -> entry.started() != null)) {
      entries.sort(Comparator.comparing(entry -> requireNonNull(entry.started())));
    }
    return entries.stream().map(TimedEntry::entry).toList();
  }

  /** Consumes the value that a reader is at. */
  @FunctionalInterface
  private interface ValueConsumer {
    void accept(JsonReader json) throws IOException;
  }

  /** Returns the log's own members, with an empty list in place of its entries. */
  private JsonObject readLog(ValueConsumer eachEntry) {
    JsonObject log = new JsonObject();
    MemberConsumer logMember =
        (name, json) -> {
          if (name.equals("entries") && json.peek() == JsonToken.BEGIN_ARRAY) {
            log.add(name, new JsonArray());
            json.beginArray();
            while (json.hasNext()) {
              eachEntry.accept(json);
            }
            json.endArray();
          } else {
            keepOrSkip(name, json, LOG_MEMBERS, log);
          }
        };
    return TextFiles.stream(
        har,
        "HAR file",
        text ->
            Json.stream(
                new StringLimitingReader(text, HarContent.LONGEST_TEXT),
                "The " + source,
                json -> {
                  json.setNestingLimit(NESTING_LIMIT);
                  forEachMember(
                      json,
                      (name, value) -> {
                        if (name.equals("log")) {
                          forEachMember(value, logMember);
                        } else {
                          value.skipValue();
                        }
                      });
                  return log;
                }));
  }

  /** Consumes the value of a member. */
  @FunctionalInterface
  private interface MemberConsumer {
    void accept(String name, JsonReader json) throws IOException;
  }

  /** Skips a value that is not an object. */
  private static void forEachMember(JsonReader json, MemberConsumer consumer) throws IOException {
    if (json.peek() != JsonToken.BEGIN_OBJECT) {
      json.skipValue();
      return;
    }
    json.beginObject();
    while (json.hasNext()) {
      consumer.accept(json.nextName(), json);
    }
    json.endObject();
  }

  private static JsonObject readMembers(JsonReader json, Set<String> wanted) throws IOException {
    JsonObject members = new JsonObject();
    forEachMember(json, (name, value) -> keepOrSkip(name, value, wanted, members));
    return members;
  }

  private static void keepOrSkip(String name, JsonReader json, Set<String> wanted, JsonObject kept)
      throws IOException {
    if (wanted.contains(name)) {
      kept.add(name, JsonParser.parseReader(json));
    } else {
      json.skipValue();
    }
  }

  private static @Nullable Instant started(JsonObject entry) {
    try {
      return OffsetDateTime.parse(Json.text(entry, "startedDateTime").orElse("")).toInstant();
    } catch (DateTimeParseException e) {
      return null;
    }
  }
}
