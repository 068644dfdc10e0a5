package dev.stagecraft.internal.config;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.annotations.SerializedName;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.stagecraft.internal.json.Json;
import dev.stagecraft.internal.reflect.Classes;
import dev.stagecraft.internal.text.Suggestions;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an option's value from JSON. */
final class OptionJson {
  private final Gson gson;

  /** Takes what reads a single value, such as a duration, from its text. */
  OptionJson(BiFunction<Type, String, @Nullable Object> textParser) {
    JsonDeserializer<?> asText =
        (json, type, context) -> {
          if (!json.isJsonPrimitive()) {
            throw new JsonParseException("expected a single value");
          }
          return textParser.apply(type, json.getAsString());
        };
    this.gson =
        new GsonBuilder()
            .registerTypeAdapterFactory(new KeyChecks())
            .registerTypeHierarchyAdapter(Path.class, asText)
            .registerTypeHierarchyAdapter(Enum.class, asText)
            .registerTypeAdapter(Duration.class, asText)
            // Gson would read "yes" as false.
            .registerTypeAdapter(Boolean.class, asText)
            .registerTypeAdapter(boolean.class, asText)
            .registerTypeAdapter(
                Optional.class,
                (JsonDeserializer<Optional<?>>)
                    (json, type, context) ->
                        Optional.ofNullable(
                            context.deserialize(
                                json, ((ParameterizedType) type).getActualTypeArguments()[0])))
            .create();
  }

  /** Throws {@link IllegalArgumentException} with the reason. */
  @Nullable Object parse(Type type, String text) {
    try {
      if (!text.isEmpty()) {
        Json.parse(text, "it"); // For its strictness and its messages.
      }
      return gson.fromJson(text, type);
    } catch (JsonParseException e) {
      throw new IllegalArgumentException("it is not JSON for a " + type.getTypeName(), e);
    }
  }

  /** Refuses the keys that Gson would ignore, wherever it fills an object's fields. */
  private static final class KeyChecks implements TypeAdapterFactory {
    @Override
    public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
      if (!isReadByFields(type.getRawType())) {
        return null;
      }
      TypeAdapter<T> reflective = gson.getDelegateAdapter(this, type);
      return new TypeAdapter<T>() {
        @Override
        public void write(JsonWriter out, T value) throws IOException {
          reflective.write(out, value);
        }

        @Override
        public T read(JsonReader in) throws IOException {
          JsonElement json = JsonParser.parseReader(in);
          if (json instanceof JsonObject object) {
            checkKeys(type.getRawType(), object);
          }
          // As text, because Gson rounds a number in a tree to fit an int.
          return reflective.fromJson(json.toString());
        }
      };
    }
  }

  private static boolean isReadByFields(Class<?> type) {
    return !type.isPrimitive()
        && !type.isArray()
        && !Classes.isOfThePlatform(type)
        && !type.isAnnotationPresent(JsonAdapter.class)
        && Stream.of(Enum.class, Collection.class, Map.class, JsonElement.class)
            .noneMatch(other -> other.isAssignableFrom(type));
  }

  private static void checkKeys(Class<?> type, JsonObject object) {
    List<Field> fields =
        Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
            .flatMap(owner -> Stream.of(owner.getDeclaredFields()))
            .filter(
                field ->
                    !field.isSynthetic()
                        && (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0)
            .toList();
    List<String> known = fields.stream().flatMap(OptionJson::keysOf).toList();
    for (String key : object.keySet()) {
      if (!known.contains(key)) {
        throw new IllegalArgumentException(
            "%s has no key \"%s\"%s"
                .formatted(type.getSimpleName(), key, Suggestions.endingForKey(key, known)));
      }
    }
    // Playwright makes a field primitive if it is required.
    for (Field field : fields) {
      if (type.getName().startsWith("com.microsoft.playwright.")
          && field.getType().isPrimitive()
          && !(object.get(field.getName()) instanceof JsonPrimitive)) {
        throw new IllegalArgumentException(
            "%s needs a value for \"%s\"".formatted(type.getSimpleName(), field.getName()));
      }
    }
  }

  private static Stream<String> keysOf(Field field) {
    SerializedName name = field.getAnnotation(SerializedName.class);
    return name == null
        ? Stream.of(field.getName())
        : Stream.concat(Stream.of(name.value()), Stream.of(name.alternate()));
  }
}
