package dev.stagecraft.internal.expect;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.stagecraft.internal.json.Json;
import dev.stagecraft.internal.reflect.Classes;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assertj.core.api.Condition;
import org.jspecify.annotations.Nullable;

/** Treats records, beans, maps, collections, arrays and JSON as plain values, lists and objects. */
final class ValueShapes {
  private ValueShapes() {}

  /** Returns the Java value of a JSON primitive, and anything else as it is. */
  static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof JsonPrimitive json) {
      if (json.isNumber()) {
        return json.getAsNumber();
      }
      return json.isBoolean() ? json.getAsBoolean() : json.getAsString();
    }
    return value instanceof JsonNull ? null : value;
  }

  /** Returns the elements of a collection or an array of any kind. */
  static Optional<List<@Nullable Object>> elements(@Nullable Object value) {
    List<@Nullable Object> elements = new ArrayList<>();
    if (value instanceof Collection || value instanceof JsonArray) {
      ((Iterable<?>) value).forEach(elements::add);
    } else if (value != null && value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        elements.add(Array.get(value, i));
      }
    } else {
      return Optional.empty();
    }
    return Optional.of(elements);
  }

  /** Returns the entries of a map or a JSON object, or the fields of a user's object. */
  static Optional<Map<Object, @Nullable Object>> properties(@Nullable Object value) {
    Map<Object, @Nullable Object> properties = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> map) {
      properties.putAll(map);
    } else if (value instanceof JsonObject json) {
      json.entrySet().forEach(entry -> properties.put(entry.getKey(), entry.getValue()));
    } else if (value == null || !hasOpenFields(value)) {
      return Optional.empty();
    } else {
      try {
        for (Field field : fieldsOf(value.getClass())) {
          field.setAccessible(true);
          properties.putIfAbsent(field.getName(), field.get(value));
        }
      } catch (IllegalAccessException | InaccessibleObjectException e) {
        // A class whose fields are inaccessible is compared by its equals().
        return Optional.empty();
      }
    }
    return Optional.of(properties);
  }

  /** Whether a null property of this value stands for one that is absent, as a field's does. */
  static boolean nullMeansAbsent(@Nullable Object value) {
    return !(value instanceof Map || value instanceof JsonObject);
  }

  /** Whether the value has parts: it is a list, an object, or a matcher of either. */
  static boolean isStructure(@Nullable Object value) {
    return value instanceof Asymmetric.OfStructure
        || elements(value).isPresent()
        || properties(value).isPresent();
  }

  /** Reads JSON that must be well formed. */
  static JsonElement parse(String text) {
    return Json.tryParse(text).orElseThrow(() -> new UnsuitableValueException("JSON", text));
  }

  private static boolean hasOpenFields(Object value) {
    Class<?> type = value.getClass();
    return !(value instanceof Enum
        || value instanceof Number
        || value instanceof JsonElement
        || value instanceof Collection
        || value instanceof Condition
        || value instanceof ValuePrinter.Words
        || type.isArray()
        || type.isSynthetic()
        || Classes.isOfThePlatform(type)
        || type.getName().startsWith("com.microsoft.playwright.impl."));
  }

  private static List<Field> fieldsOf(Class<?> type) {
    return Classes.lineage(type)
        .flatMap(owner -> Arrays.stream(owner.getDeclaredFields()))
        .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
        .toList();
  }
}
