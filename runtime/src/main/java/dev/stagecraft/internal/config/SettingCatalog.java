package dev.stagecraft.internal.config;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every setting, found as the constants of the classes that declare them. */
public final class SettingCatalog {
  /** The constants, whose generic types are the types of their settings' values. */
  public static final List<Field> DECLARATIONS =
      Stream.of(
              RunSettings.class, ExpectSettings.class, CacheSettings.class, WebServerSettings.class)
          .flatMap(holder -> Arrays.stream(holder.getFields()))
          .filter(field -> field.getType() == Setting.class)
          .toList();

  static final List<Setting<?>> ALL =
      DECLARATIONS.stream().<Setting<?>>map(SettingCatalog::valueOf).toList();

  private SettingCatalog() {}

  /** Returns, by name, the settings that have one of the given reaches. */
  public static Map<String, Setting<?>> reaching(Setting.Reach... reaches) {
    return Setting.byName(ALL, reaches);
  }

  public static Setting<?> valueOf(Field constant) {
    try {
      return (Setting<?>) constant.get(null);
    } catch (IllegalAccessException e) {
      throw new LinkageError("A public field cannot be read: " + constant, e);
    }
  }
}
