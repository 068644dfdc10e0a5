package dev.stagecraft.internal.config;

import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** A configured value of an option. Text is read once the option's type is known. */
public sealed interface OptionValue {
  /** A value from {@code Config}. */
  record Typed(@Nullable Object value) implements OptionValue {}

  /** A value from the POM, the command line or {@code @Use}. */
  record Text(String text) implements OptionValue {
    /** Reads the text as a value of the named option. */
    public @Nullable Object parse(String option, Type type) {
      try {
        return OptionText.parse(type, text);
      } catch (IllegalArgumentException | UncheckedIOException e) {
        throw new ConfigException(
            "Bad value for the option \"%s\": %s".formatted(option, TextValues.sentence(e)), e);
      }
    }
  }
}
