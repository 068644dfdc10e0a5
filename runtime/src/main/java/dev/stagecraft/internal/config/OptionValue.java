package dev.stagecraft.internal.config;

import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A configured value of an option. Text is read once the option's type is known. */
public sealed interface OptionValue {
  /**
   * Returns the value for the named option.
   *
   * @param type asked for only if there is text to read, as finding it takes reflection
   */
  @Nullable Object read(String option, Supplier<Type> type);

  /** A value from {@code Config}. */
  record Typed(@Nullable Object value) implements OptionValue {
    @Override
    public @Nullable Object read(String option, Supplier<Type> type) {
      return value;
    }
  }

  /** A value from the POM, the command line or {@code @Use}. */
  record Text(String text) implements OptionValue {
    @Override
    public @Nullable Object read(String option, Supplier<Type> type) {
      try {
        return OptionText.parse(type.get(), text);
      } catch (IllegalArgumentException | UncheckedIOException e) {
        throw new ConfigException(
            "Bad value for the option \"%s\": %s".formatted(option, TextValues.sentence(e)), e);
      }
    }
  }
}
