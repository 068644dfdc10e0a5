package dev.stagecraft.internal.protocol;

import dev.stagecraft.internal.reflect.Classes;
import java.lang.reflect.Field;
import java.util.Arrays;

/** Reads and writes fields of Playwright's objects by name. */
final class PrivateFields {
  private PrivateFields() {}

  /** Follows a chain of fields. The caller says which type it expects at the end. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T> T read(Object owner, String... names) throws ReflectiveOperationException {
    Object value = owner;
    for (String name : names) {
      value = field(value, name).get(value);
      if (value == null) {
        throw new NoSuchFieldException(name + " is null");
      }
    }
    return (T) value;
  }

  static Field field(Object owner, String name) throws NoSuchFieldException {
    Field field =
        Classes.lineage(owner.getClass())
            .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
            .filter(candidate -> candidate.getName().equals(name))
            .findFirst()
            .orElseThrow(
                () -> new NoSuchFieldException(owner.getClass().getSimpleName() + "." + name));
    field.setAccessible(true);
    return field;
  }
}
