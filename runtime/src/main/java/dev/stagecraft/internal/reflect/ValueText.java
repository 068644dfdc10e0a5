package dev.stagecraft.internal.reflect;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes what a value holds, also where its {@code toString} hides that, to tell values apart. */
public final class ValueText {
  private static final int DEEPEST = 5;
  private static final int MOST_VALUES = 2000;
  private static final Pattern IDENTITY = Pattern.compile("(?<=\\w)@\\p{XDigit}{5,8}\\b");

  private final StringBuilder text = new StringBuilder();
  private int values;

  private ValueText() {}

  public static String of(@Nullable Object value) {
    ValueText writer = new ValueText();
    writer.write(value, 0);
    return writer.text.toString();
  }

  private void write(@Nullable Object value, int depth) {
    if (depth > DEEPEST || ++values > MOST_VALUES) {
      return;
    }
    text.append(" (");
    try {
      if (value == null || value instanceof CharSequence || value instanceof Enum) {
        text.append(value);
      } else {
        partsOf(value).forEach(part -> write(part, depth + 1));
      }
    } catch (RuntimeException | ReflectiveOperationException unreadable) {
      text.append('?');
    }
    text.append(')');
  }

  private List<? extends @Nullable Object> partsOf(Object value) throws IllegalAccessException {
    Class<?> type = value.getClass();
    List<@Nullable Object> parts = new ArrayList<>();
    if (value instanceof Collection<?> elements) {
      parts.addAll(elements);
    } else if (value instanceof Map<?, ?> map) {
      parts.addAll(map.entrySet());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      parts.add(entry.getKey());
      parts.add(entry.getValue());
    } else if (type.isArray()) {
      IntStream.range(0, Math.min(MOST_VALUES, Array.getLength(value)))
          .forEach(index -> parts.add(Array.get(value, index)));
    } else if (Classes.isOfThePlatform(type)) {
      text.append(IDENTITY.matcher(value.toString()).replaceAll(""));
    } else {
      // A lambda's name differs from one JVM to the next, but tells it from the others in this one.
      text.append(type.getName());
      for (Field field : fieldsOf(type)) {
        parts.add(field.get(value));
      }
    }
    return parts;
  }

  private static List<Field> fieldsOf(Class<?> type) {
    return Classes.lineage(type)
        .filter(owner -> !Classes.isOfThePlatform(owner))
        .flatMap(owner -> Stream.of(owner.getDeclaredFields()))
        .filter(
            field ->
                (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
                    && !field.getName().startsWith("this$")
                    && field.trySetAccessible())
        .toList();
  }
}
