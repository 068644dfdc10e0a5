package dev.stagecraft.internal.report;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.stagecraft.report.RunResult;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has Gson spell enums in camel case, and refuse records that lack a required part. */
final class ModelAdapters implements TypeAdapterFactory {
  /** Turns {@code TIMED_OUT} into {@code timedOut}. */
  static String spell(Enum<?> constant) {
    StringBuilder name = new StringBuilder(constant.name().toLowerCase(Locale.ROOT));
    for (int at = name.indexOf("_"); at >= 0; at = name.indexOf("_")) {
      name.deleteCharAt(at).setCharAt(at, Character.toUpperCase(name.charAt(at)));
    }
    return name.toString();
  }

  @Override
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    Class<? super T> type = token.getRawType();
    if (type.isEnum()) {
      return new CamelCaseEnums<T>(type).nullSafe();
    }
    boolean inModel = type.isRecord() && type.getPackage().equals(RunResult.class.getPackage());
    return inModel ? new RequiredComponents<>(type, gson.getDelegateAdapter(this, token)) : null;
  }

  private static final class CamelCaseEnums<T> extends TypeAdapter<T> {
    private final Map<String, T> constants = new LinkedHashMap<>();

    @SuppressWarnings("unchecked") // An enum's raw type is the type itself.
    CamelCaseEnums(Class<? super T> type) {
      for (Object constant : type.getEnumConstants()) {
        constants.put(spell((Enum<?>) constant), (T) constant);
      }
    }

    @Override
    public void write(JsonWriter out, T value) throws IOException {
      out.value(spell((Enum<?>) value));
    }

    @Override
    public T read(JsonReader in) throws IOException {
      String path = in.getPath();
      String name = in.nextString();
      T constant = constants.get(name);
      if (constant == null) {
        throw new JsonParseException(
            "%s is \"%s\", not one of %s".formatted(path, name, constants.keySet()));
      }
      return constant;
    }
  }

  private static final class RequiredComponents<T> extends TypeAdapter<T> {
    private final Class<?> type;
    private final TypeAdapter<T> delegate;
    private volatile @Nullable List<RecordComponent> required;

    RequiredComponents(Class<?> type, TypeAdapter<T> delegate) {
      this.type = type;
      this.delegate = delegate;
    }

    @Override
    public void write(JsonWriter out, T value) throws IOException {
      delegate.write(out, value);
    }

    @Override
    public T read(JsonReader in) throws IOException {
      T value = delegate.read(in);
      if (value != null) {
        for (RecordComponent component : required()) {
          Object part = partOf(value, component);
          if (part == null || (part instanceof List<?> list && list.contains(null))) {
            throw new JsonParseException(
                in.getPreviousPath() + "." + component.getName() + " is missing or holds null");
          }
        }
      }
      return value;
    }

    /** Found on the first read, as reading annotations is slow and most runs only write. */
    private List<RecordComponent> required() {
      List<RecordComponent> known = required;
      if (known == null) {
        known =
            Stream.of(type.getRecordComponents())
                .filter(component -> !component.getType().isPrimitive())
                .filter(
                    component -> !component.getAnnotatedType().isAnnotationPresent(Nullable.class))
                .toList();
        required = known;
      }
      return known;
    }

    private static @Nullable Object partOf(Object record, RecordComponent component) {
      try {
        return component.getAccessor().invoke(record);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("The result model's accessors are public", e);
      }
    }
  }
}
