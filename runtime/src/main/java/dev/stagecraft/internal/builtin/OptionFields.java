package dev.stagecraft.internal.builtin;

import dev.stagecraft.OptionKey;
import dev.stagecraft.internal.attempt.WorkerContext;
import java.lang.reflect.Field;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Merges Playwright's option objects, whose public fields are null until they are set. */
final class OptionFields {
  private OptionFields() {}

  /** Sets each field of {@code target} that {@code source} has set too, and returns the target. */
  static <T> T overlay(T target, @Nullable Object source) {
    if (source != null) {
      for (Field field : source.getClass().getFields()) {
        Object value = get(source, field.getName());
        if (value != null) {
          set(target, field.getName(), value);
        }
      }
    }
    return target;
  }

  /** Writes an option into a field: over what is there if it was set, else only as a default. */
  static void apply(WorkerContext workerContext, OptionKey<?> option, Object target, String field) {
    if (workerContext.isSet(option) || get(target, field) == null) {
      set(target, field, workerContext.knownOption(option).orElse(null));
    }
  }

  private static @Nullable Object get(Object bean, String name) {
    try {
      return bean.getClass().getField(name).get(bean);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(
          "Playwright's " + bean.getClass().getSimpleName() + " has no " + name, e);
    }
  }

  private static void set(Object bean, String name, @Nullable Object value) {
    try {
      Field field = bean.getClass().getField(name);
      field.set(
          bean,
          field.getType() == Optional.class && !(value instanceof Optional)
              ? Optional.ofNullable(value)
              : value);
    } catch (NoSuchFieldException e) {
      // An API context takes only some of a browser context's options.
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
