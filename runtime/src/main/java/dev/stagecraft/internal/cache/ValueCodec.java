package dev.stagecraft.internal.cache;

import dev.stagecraft.cache.CacheKey;
import dev.stagecraft.internal.json.Json;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns values into JSON and back, refusing one that would come back as something else. */
final class ValueCodec {
  private ValueCodec() {}

  static String encode(CacheKey<?> key, @Nullable Object value) {
    String problem;
    try {
      String json = Json.GSON.toJson(value, key.type());
      Optional<String> loss = firstLoss("value", value, Json.GSON.fromJson(json, key.type()));
      if (loss.isEmpty()) {
        return json;
      }
      problem = loss.get();
    } catch (RuntimeException e) {
      // Gson's further sentences are advice about its builder, which users do not have.
      problem =
          String.valueOf(e.getMessage())
              .replaceAll("(?s)(; either|\\. To override|\nSee ).*", "")
              .replaceAll("(?s)! Register .* name: ", ": ");
    } catch (StackOverflowError e) {
      problem = "it contains itself";
    }
    throw new IllegalArgumentException(
        ("The value of the cache key %s, a %s, cannot be carried by JSON: %s. Cache plain data, such as a"
                + " record of ids and texts, and build live objects from it in a fixture.")
            .formatted(key, key.type().getTypeName(), problem));
  }

  static <T> T decode(CacheKey<T> key, CachedValue entry) {
    return Json.GSON.fromJson(entry.json(), key.type());
  }

  static boolean fits(CacheKey<?> key, CachedValue entry) {
    try {
      decode(key, entry);
      return true;
    } catch (RuntimeException e) {
      return false;
    }
  }

  /**
   * Names the first part of {@code original} that {@code copy} lacks, without showing its content.
   */
  private static Optional<String> firstLoss(
      String path, @Nullable Object original, @Nullable Object copy) {
    if (original == null || copy == null) {
      return original == null && copy == null ? Optional.empty() : lost(path, original, copy);
    }
    if (original instanceof Map<?, ?> map && copy instanceof Map<?, ?> copied) {
      return map.equals(copied)
          ? Optional.empty()
          : firstLoss(path + ".keys", map.keySet(), copied.keySet())
              .or(() -> firstLoss(path + ".values", map.values(), copied.values()));
    }
    if (original instanceof Collection<?> items && copy instanceof Collection<?> copied) {
      return original.equals(copy)
          ? Optional.empty()
          : firstLoss(path, items.toArray(), copied.toArray());
    }
    if (original instanceof Number number && copy instanceof Number copied) {
      // Where the declared type is Object, any number comes back as a Long or a Double.
      boolean same =
          new BigDecimal(number.toString()).compareTo(new BigDecimal(copied.toString())) == 0;
      return same ? Optional.empty() : lost(path, original, copy);
    }
    if (!original.getClass().equals(copy.getClass())) {
      return lost(path, original, copy);
    }
    if (original.getClass().isArray()) {
      return firstLossInArray(path, original, copy);
    }
    return TypeShape.fieldsOf(original.getClass()).stream()
        .flatMap(
            field ->
                firstLoss(path + "." + field.getName(), read(field, original), read(field, copy))
                    .stream())
        .findFirst();
  }

  private static Optional<String> firstLossInArray(String path, Object original, Object copy) {
    if (original.getClass().getComponentType().isPrimitive()) {
      return Optional.empty();
    }
    if (Array.getLength(original) != Array.getLength(copy)) {
      return Optional.of(path + " would come back with other elements");
    }
    return IntStream.range(0, Array.getLength(original))
        .mapToObj(i -> firstLoss(path + "[" + i + "]", Array.get(original, i), Array.get(copy, i)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<String> lost(
      String path, @Nullable Object original, @Nullable Object copy) {
    return Optional.of(
        "%s is %s, but would come back as %s".formatted(path, kindOf(original), kindOf(copy)));
  }

  private static String kindOf(@Nullable Object value) {
    return value == null ? "null" : "a " + value.getClass().getTypeName();
  }

  private static @Nullable Object read(Field field, Object owner) {
    try {
      return field.trySetAccessible() ? field.get(owner) : null;
    } catch (IllegalAccessException e) {
      throw new LinkageError("An accessible field cannot be read: " + field, e);
    }
  }
}
