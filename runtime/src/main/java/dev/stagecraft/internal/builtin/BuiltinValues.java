package dev.stagecraft.internal.builtin;

import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.driver.BrowserFinder;
import dev.stagecraft.internal.driver.Devices;
import dev.stagecraft.internal.text.Suggestions;
import org.jspecify.annotations.Nullable;

/** Checks what the types of the built-in options cannot say. */
public final class BuiltinValues {
  private BuiltinValues() {}

  /** Throws {@link ConfigException} for an unknown browser or device. */
  public static void check(String option, @Nullable Object value) {
    if (option.equals(BuiltinOptions.BROWSER_NAME.name())
        && !BrowserFinder.NAMES.contains(String.valueOf(value))) {
      throw new ConfigException(
          "There is no browserName \""
              + value
              + "\""
              + Suggestions.ending(String.valueOf(value), BrowserFinder.NAMES));
    }
    if (option.equals(BuiltinOptions.DEVICE.name())) {
      Devices.find((String) value);
    }
  }
}
