package dev.stagecraft.internal.cache;

import com.google.gson.JsonElement;
import dev.stagecraft.internal.reflect.Classes;
import dev.stagecraft.internal.text.FileNames;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The fields that make up a type in JSON. A class that gains one must not read older values. */
final class TypeShape {
  private TypeShape() {}

  /** Returns a hash of the names and types of all fields that a value of this type can reach. */
  static String fingerprint(Type type) {
    Set<String> fields = new TreeSet<>();
    collect(type, new HashSet<>(), fields);
    return FileNames.hash(String.join("\n", fields), 12);
  }

  /** Returns the fields that Gson writes, but for those of the JDK's classes. */
  static List<Field> fieldsOf(Class<?> type) {
    return Classes.lineage(type)
        .takeWhile(owner -> !hasOwnFormat(owner))
        .flatMap(owner -> Arrays.stream(owner.getDeclaredFields()))
        .filter(field -> !field.isSynthetic())
        .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0)
        .toList();
  }

  /** Whether JSON for this class is made some other way than from its fields. */
  static boolean hasOwnFormat(Class<?> type) {
    return Classes.isOfThePlatform(type)
        || Enum.class.isAssignableFrom(type)
        || JsonElement.class.isAssignableFrom(type)
        || type.isAnnotationPresent(com.google.gson.annotations.JsonAdapter.class);
  }

  private static void collect(Type type, Set<Type> seen, Set<String> fields) {
    if (seen.add(type)) {
      if (type instanceof Class<?> owner) {
        fieldsOf(owner)
            .forEach(
                field ->
                    fields.add(
                        owner.getName()
                            + "."
                            + field.getName()
                            + ":"
                            + field.getGenericType().getTypeName()));
      }
      partsOf(type).forEach(part -> collect(part, seen, fields));
    }
  }

  private static Stream<Type> partsOf(Type type) {
    if (type instanceof ParameterizedType generic) {
      return Stream.concat(
          Stream.of(generic.getRawType()), Stream.of(generic.getActualTypeArguments()));
    }
    if (type instanceof GenericArrayType array) {
      return Stream.of(array.getGenericComponentType());
    }
    if (type instanceof WildcardType wildcard) {
      return Stream.of(wildcard.getUpperBounds());
    }
    if (type instanceof Class<?> plain) {
      return plain.isArray()
          ? Stream.of(plain.getComponentType())
          : fieldsOf(plain).stream().map(Field::getGenericType);
    }
    return Stream.empty();
  }
}
