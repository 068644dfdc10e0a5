package dev.stagecraft.internal.config;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Every setting, found as the constants of the classes that declare them. */
public final class SettingCatalog {
  private static final List<Setting<?>> ALL =
      Stream.of(
              RunSettings.class, ExpectSettings.class, CacheSettings.class, WebServerSettings.class)
          .flatMap(holder -> Arrays.stream(holder.getFields()))
          .filter(field -> field.getType() == Setting.class)
          .<Setting<?>>map(SettingCatalog::valueOf)
          .toList();

  private SettingCatalog() {}

  /** Returns, by name, the settings that have one of the given reaches. */
  public static Map<String, Setting<?>> reaching(Setting.Reach... reaches) {
    Map<String, Setting<?>> settings = new TreeMap<>();
    ALL.stream()
        .filter(setting -> List.of(reaches).contains(setting.reach()))
        .forEach(setting -> settings.put(setting.name(), setting));
    return settings;
  }

  private static Setting<?> valueOf(Field constant) {
    try {
      return (Setting<?>) constant.get(null);
    } catch (IllegalAccessException e) {
      throw new LinkageError("A public field cannot be read: " + constant, e);
    }
  }
}
