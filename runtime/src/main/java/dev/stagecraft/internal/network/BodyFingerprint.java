package dev.stagecraft.internal.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.stagecraft.internal.json.Json;
import dev.stagecraft.internal.json.JsonNestingException;
import dev.stagecraft.internal.text.FileNames;
import dev.stagecraft.internal.text.Urls;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What two request bodies must share to be the same request: not JSON's layout, nor a form's
 * boundary, escaping or order of fields. It holds hashes, as bodies may be large.
 */
record BodyFingerprint(List<HashedField> fields) {
  private static final String URL_ENCODED = "application/x-www-form-urlencoded";
  private static final int HASH_DIGITS = 40;

  /**
   * A field or file of a form, or, without a name, a whole body.
   *
   * @param hash null for a file whose content the browser or the recording left out
   */
  record HashedField(@Nullable String name, String fileName, @Nullable String hash) {
    static HashedField of(@Nullable String name, String fileName, String value) {
      // Chrome's developer tools write "(binary)" in place of a file's content.
      boolean leftOut = !fileName.isEmpty() && (value.isEmpty() || value.equals("(binary)"));
      return new HashedField(name, fileName, leftOut ? null : FileNames.hash(value, HASH_DIGITS));
    }

    private boolean matches(HashedField other) {
      return Objects.equals(name, other.name)
          && fileName.equals(other.fileName)
          && (hash == null || other.hash == null || hash.equals(other.hash));
    }
  }

  static BodyFingerprint ofFields(Stream<HashedField> fields) {
    return new BodyFingerprint(
        fields.sorted(Comparator.comparing(field -> String.valueOf(field.name()))).toList());
  }

  /** Returns each reading of a body, because a recording may not say what its type is. */
  static List<BodyFingerprint> readings(String contentType, String body) {
    List<BodyFingerprint> readings = new ArrayList<>();
    String boundary = HttpHeaders.parameter(contentType, "boundary").orElse("");
    readings.add(
        ofFields(Stream.of(HashedField.of(null, "", normalJson(body.replace(boundary, ""))))));
    if (HttpHeaders.isType(contentType, URL_ENCODED)) {
      readings.add(
          ofFields(
              Urls.fields(body).stream()
                  .map(field -> HashedField.of(field.getKey(), "", field.getValue()))));
    } else if (!boundary.isEmpty()) {
      MultipartForm.parse(contentType, body.getBytes(UTF_8))
          .map(
              form ->
                  form.parts().stream()
                      .map(part -> HashedField.of(part.name(), part.fileName(), part.text())))
          .ifPresent(fields -> readings.add(ofFields(fields)));
    }
    return readings;
  }

  boolean matches(BodyFingerprint other) {
    return fields.size() == other.fields.size()
        && IntStream.range(0, fields.size())
            .allMatch(i -> fields.get(i).matches(other.fields.get(i)));
  }

  /**
   * Returns JSON with its members sorted and its numbers spelled one way, and other text as it is.
   */
  private static String normalJson(String text) {
    try {
      return Json.tryParse(text).map(BodyFingerprint::normal).orElse(text);
    } catch (JsonNestingException | NumberFormatException e) {
      return text;
    }
  }

  private static String normal(JsonElement json) {
    if (json instanceof JsonObject object) {
      return object.keySet().stream()
          .sorted()
          .map(name -> new JsonPrimitive(name) + ":" + normal(object.get(name)))
          .collect(joining(",", "{", "}"));
    } else if (json instanceof JsonArray array) {
      return array.asList().stream().map(BodyFingerprint::normal).collect(joining(",", "[", "]"));
    }
    return json instanceof JsonPrimitive value && value.isNumber()
        ? value.getAsBigDecimal().stripTrailingZeros().toString()
        : json.toString();
  }
}
