package dev.stagecraft.internal.json;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonIOException;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.ToNumberPolicy;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import dev.stagecraft.internal.io.TextFiles;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON strictly, with errors that give the place and never the content, which may be secret.
 */
public final class Json {
  /** Converts users' objects, with the JDK's value types as text. */
  public static final Gson GSON =
      JdkAdapters.addTo(new GsonBuilder())
          .serializeNulls()
          .disableHtmlEscaping()
          .enableComplexMapKeySerialization()
          .setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE)
          .create();

  /** Deeper values would overflow the stack of the code that walks them. */
  private static final int NESTING_LIMIT = 255;

  private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

  private Json() {}

  /**
   * Reads a file in any encoding that editors use.
   *
   * @param what the kind of file, for messages, such as "storage state"
   */
  public static JsonElement read(Path file, String what) {
    return parse(TextFiles.read(file, what), "The " + what + " " + file);
  }

  /** Parses {@code text}, which a message begins by calling {@code source}. */
  public static JsonElement parse(String text, String source) {

    try {
      return stream(new StringReader(text), source, JsonParser::parseReader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Takes one value from a reader. */
  @FunctionalInterface
  public interface ValueReader<T> {
    T read(JsonReader json) throws IOException;
  }

  /** Like {@link #parse}, for a text that is too long to hold in memory. */
  public static <T> T stream(Reader text, String source, ValueReader<T> valueReader)
      throws IOException {
    JsonReader reader = new JsonReader(text);
    reader.setStrictness(Strictness.STRICT);
    reader.setNestingLimit(NESTING_LIMIT);
    try {
      requireContent(reader, source);
      T value = valueReader.read(reader);
      if (reader.peek() == JsonToken.END_DOCUMENT) {
        return value;
      }
    } catch (JsonIOException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    } catch (MalformedJsonException | EOFException | JsonParseException e) {
      if (String.valueOf(e.getMessage()).contains("Nesting limit")) {
        throw new JsonNestingException(source, reader.getNestingLimit());
      }
    }
    throw malformed(source, reader);
  }

  /**
   * Returns the value that {@code text} holds, or nothing if it is not JSON.
   *
   * @throws JsonNestingException if it is nested too deeply to tell
   */
  public static Optional<JsonElement> tryParse(String text) {
    try {
      return Optional.of(parse(text, "The text"));
    } catch (JsonNestingException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Converts an object to JSON. A string is taken to be JSON already. */
  public static JsonElement of(@Nullable Object value) {
    return value instanceof String text ? parse(text, "The given string") : GSON.toJsonTree(value);
  }

  /** Returns the text of a member, if {@code object} is an object and the member a plain value. */
  public static Optional<String> text(@Nullable JsonElement object, String member) {
    return object instanceof JsonObject members
            && members.get(member) instanceof JsonPrimitive value
        ? Optional.of(value.getAsString())
        : Optional.empty();
  }

  /** Whether {@code actual} equals {@code expected}, but for further members of its objects. */
  public static boolean includes(@Nullable JsonElement actual, JsonElement expected) {
    if (actual instanceof JsonObject has && expected instanceof JsonObject wanted) {
      return wanted.keySet().stream().allMatch(name -> includes(has.get(name), wanted.get(name)));
    }
    if (actual instanceof JsonArray has && expected instanceof JsonArray wanted) {
      return has.size() == wanted.size()
          && IntStream.range(0, has.size()).allMatch(i -> includes(has.get(i), wanted.get(i)));
    }
    if (actual instanceof JsonPrimitive has
        && has.isNumber()
        && expected instanceof JsonPrimitive wanted
        && wanted.isNumber()) {
      // Gson compares parsed numbers as doubles, which takes long ids for one another.
      return has.getAsBigDecimal().compareTo(wanted.getAsBigDecimal()) == 0;
    }
    return expected.equals(actual);
  }

  @SuppressWarnings("CheckReturnValue") // Only its exception matters.
  private static void requireContent(JsonReader reader, String source) throws IOException {
    try {
      reader.peek();
    } catch (EOFException e) {
      throw new IllegalArgumentException(source + " is empty, but must hold JSON.", e);
    }
  }

  private static IllegalArgumentException malformed(String source, JsonReader reader) {
    Matcher place = PLACE.matcher(reader.toString());
    return new IllegalArgumentException(
        "%s is not valid JSON%s. JSON has double quotes, and no comments or trailing commas."
            .formatted(source, place.find() ? " near " + place.group() : ""));
  }
}
