package dev.stagecraft.internal.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.json.Json;
import dev.stagecraft.internal.text.Urls;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads HAR 1.2 as we, Playwright and browsers' developer tools write it, plain or zipped. */
public final class HarReader {
  /**
   * Our own member: the origin that was {@code baseURL}, which may have another port in each run.
   */
  static final String BASE_ORIGIN = "_baseOrigin";

  private final Path folder;
  private final UnaryOperator<String> rebase;

  private HarReader(Path folder, UnaryOperator<String> rebase) {
    this.folder = folder;
    this.rebase = rebase;
  }

  public static List<HarEntry> read(Path file, @Nullable String baseUrl) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
      return read(file.toAbsolutePath(), "HAR file " + file, baseUrl);
    }
    try (FileSystem zip = FileSystems.newFileSystem(file);
        Stream<Path> members = Files.list(zip.getPath("/"))) {
      Path har =
          members
              .filter(member -> member.toString().endsWith(".har"))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException("The archive " + file + " holds no .har file."));
      return read(har, "HAR file " + file, baseUrl);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot read the archive %s: %s.".formatted(file, IoFailures.describe(e)), e);
    }
  }

  private static List<HarEntry> read(Path har, String source, @Nullable String baseUrl) {
    JsonElement log = member(Json.read(har, "HAR file"), "log");
    if (!(member(log, "entries") instanceof JsonArray entries)) {
      throw new IllegalArgumentException(
          "The %s has no \"log\" with \"entries\", so it is not a HAR.".formatted(source));
    }
    Optional<String> recorded = Json.text(log, BASE_ORIGIN);
    Optional<String> present = Optional.ofNullable(baseUrl).flatMap(Urls::origin);
    HarReader reader =
        new HarReader(
            requireNonNull(har.getParent()),
            url ->
                present.isPresent() && recorded.isPresent() && recorded.equals(Urls.origin(url))
                    ? present.get() + Urls.afterOrigin(url)
                    : url);
    List<HarEntry> result = new ArrayList<>();
    for (JsonElement entry : entries) {
      try {
        result.add(reader.entry(entry));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "Entry %s of the %s cannot be used: %s"
                .formatted(result.size() + 1, source, e.getMessage()),
            e);
      }
    }
    return result;
  }

  private HarEntry entry(JsonElement entry) {
    JsonElement request = member(entry, "request");
    JsonElement posted = member(request, "postData");
    return new HarEntry(
        required(request, "method"),
        rebase.apply(required(request, "url")).replaceFirst("#.*", ""),
        Json.text(posted, "mimeType").orElse(""),
        new String(content(posted), UTF_8),
        answer(member(entry, "response")));
  }

  private @Nullable Answer answer(JsonElement response) {
    String statusText = required(response, "status");
    if (!statusText.matches("-?\\d{1,3}")) {
      throw new IllegalArgumentException("its status is not that of HTTP.");
    }
    int status = Integer.parseInt(statusText);
    if (status <= 0) {
      return null;
    }
    Map<String, String> headers = new TreeMap<>();
    if (member(response, "headers") instanceof JsonArray list) {
      for (JsonElement header : list) {
        String name = required(header, "name").toLowerCase(Locale.ROOT);
        String separator = name.equals("set-cookie") ? "\n" : ", ";
        headers.merge(name, required(header, "value"), (first, next) -> first + separator + next);
      }
    }
    headers.keySet().removeIf(name -> name.startsWith(":"));
    headers.computeIfPresent("location", (name, url) -> rebase.apply(url));
    headers.computeIfPresent(
        "access-control-allow-origin",
        (name, origin) -> rebase.apply(origin).replaceFirst("/$", ""));
    JsonElement content = member(response, "content");
    Json.text(content, "mimeType")
        .filter(type -> !type.isEmpty())
        .ifPresent(type -> headers.putIfAbsent("content-type", type));
    byte[] body = content(content);
    // The recording browser had the body in its cache; the one that replays does not.
    return new Answer(status == 304 && body.length > 0 ? 200 : status, headers, body);
  }

  private byte[] content(JsonElement content) {
    Optional<String> attached = Json.text(content, "_file");
    if (attached.isEmpty()) {
      String text = Json.text(content, "text").orElse("");
      boolean base64 = Json.text(content, "encoding").equals(Optional.of("base64"));
      return base64 ? Base64.getMimeDecoder().decode(text) : text.getBytes(UTF_8);
    }
    Path file = folder.resolve(attached.get()).normalize();
    if (!file.startsWith(folder.normalize())) {
      throw new IllegalArgumentException(
          "its body, " + attached.get() + ", lies outside the HAR's folder.");
    }
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "its body cannot be read from " + file + ": " + IoFailures.describe(e) + ".", e);
    }
  }

  private static JsonElement member(JsonElement owner, String name) {
    return owner instanceof JsonObject object && object.has(name)
        ? object.get(name)
        : JsonNull.INSTANCE;
  }

  private static String required(JsonElement owner, String name) {
    return Json.text(owner, name)
        .orElseThrow(() -> new IllegalArgumentException("a \"" + name + "\" is missing."));
  }
}
