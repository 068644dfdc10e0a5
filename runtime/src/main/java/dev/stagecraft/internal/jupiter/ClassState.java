package dev.stagecraft.internal.jupiter;

import dev.stagecraft.internal.fixtures.InjectedField;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** Tells whether a test class has state that it would share with itself in another project. */
final class ClassState {
  private static final List<Class<?>> IMMUTABLE =
      List.of(
          String.class,
          Boolean.class,
          Character.class,
          Integer.class,
          Long.class,
          Double.class,
          BigDecimal.class,
          Enum.class,
          Class.class,
          Pattern.class,
          Path.class,
          URI.class,
          UUID.class,
          Locale.class);

  private static final ClassValue<Boolean> KNOWN =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return !TestMethods.of(type).classHooks().isEmpty()
              || !ReflectionSupport.findFields(
                      type, ClassState::isVariable, HierarchyTraversalMode.TOP_DOWN)
                  .isEmpty();
        }
      };

  private ClassState() {}

  /** Whether it has, or inherits, a class hook or a static field that is not a constant. */
  static boolean isIn(Class<?> type) {
    return KNOWN.get(type);
  }

  private static boolean isVariable(Field field) {
    Class<?> type = field.getType();
    boolean immutable =
        type.isPrimitive()
            || type.getPackageName().startsWith("java.time")
            || type.getSimpleName().equals("Logger")
            || IMMUTABLE.stream().anyMatch(known -> known.isAssignableFrom(type));
    return Modifier.isStatic(field.getModifiers())
        && !field.isSynthetic()
        && !InjectedField.isInjectedSupplier(field)
        && !(Modifier.isFinal(field.getModifiers()) && immutable);
  }
}
