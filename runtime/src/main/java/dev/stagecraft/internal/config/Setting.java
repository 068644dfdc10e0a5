package dev.stagecraft.internal.config;

import dev.stagecraft.internal.text.Durations;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of something that can be configured. Its name is that of its method in {@code
 * Config}, of its element in the POM and, after {@code playwright.}, of its system property.
 *
 * <p>Text and Java values pass the same check. The goal's parameter is generated from it, and the
 * Java method and the manual's row are tested against it. It does not change once it is declared.
 */
public final class Setting<T> {
  /** Where a setting may be given. */
  public enum Reach {
    RUN,
    RUN_OR_PROJECT,
    PROJECT,
    WEB_SERVER
  }

  private final String name;
  private final Reach reach;
  private final Function<String, T> parser;
  private @Nullable T fallback;
  private @Nullable String defaultText;
  private Predicate<T> valid = value -> true;
  private String requirement = "";
  private String help = "";

  private Setting(String name, Reach reach, Function<String, T> parser) {
    this.name = name;
    this.reach = reach;
    this.parser = parser;
  }

  /** Declares a setting whose parser throws {@link IllegalArgumentException} for bad text. */
  static <T> Setting<T> of(String name, Reach reach, Function<String, T> parser) {
    return new Setting<>(name, reach, parser);
  }

  static Setting<Boolean> flag(String name, Reach reach) {
    return of(name, reach, TextValues::toBoolean).orElse(false);
  }

  static Setting<Integer> count(String name, Reach reach, int least) {
    return of(name, reach, TextValues::toInt).requiring(n -> n >= least, "at least " + least);
  }

  static Setting<Duration> duration(String name, Reach reach) {
    return of(name, reach, Durations::parse).requiring(time -> !time.isNegative(), "zero or more");
  }

  static <E> Setting<E> choice(String name, Reach reach, Class<E> type) {
    return of(name, reach, text -> TextValues.toEnum(type, text));
  }

  static Setting<List<String>> list(String name, Reach reach) {
    return of(name, reach, TextValues::toList).orElse(List.of());
  }

  static <E> Setting<List<E>> listOf(String name, Reach reach, Function<String, E> item) {
    return of(name, reach, text -> TextValues.toList(text).stream().map(item).toList());
  }

  static Map<String, Setting<?>> byName(List<Setting<?>> settings, Reach... reaches) {
    Map<String, Setting<?>> named = new TreeMap<>();
    settings.stream()
        .filter(setting -> List.of(reaches).contains(setting.reach))
        .forEach(setting -> named.put(setting.name, setting));
    return named;
  }

  Setting<T> orElse(T value) {
    fallback = value;
    return this;
  }

  /** For a default that the help cannot simply print. */
  Setting<T> orElse(T value, String description) {
    defaultText = description;
    return orElse(value);
  }

  Setting<T> requiring(Predicate<T> condition, String description) {
    valid = condition;
    requirement = description;
    return this;
  }

  /** Gives the sentences, in Markdown, that the manual and {@code playwright:help} show. */
  Setting<T> help(String text) {
    help = text;
    return this;
  }

  /** Empty for a setting inside a block, such as {@code expect.timeout}. */
  public String help() {
    return help;
  }

  public String name() {
    return name;
  }

  public Reach reach() {
    return reach;
  }

  public Optional<T> fallback() {
    return Optional.ofNullable(fallback);
  }

  /** The default as a user would write it; empty if there is none. */
  public String defaultText() {
    if (defaultText != null) {
      return defaultText;
    } else if (fallback instanceof Duration time) {
      return time.isZero() ? "0" : Durations.format(time);
    } else if (fallback instanceof Enum<?> constant) {
      return TextValues.spelling(constant.name());
    } else if (fallback instanceof Path path) {
      return path.toString().replace('\\', '/');
    }
    return fallback == null || fallback instanceof List ? "" : fallback.toString();
  }

  T parse(String text) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw new ConfigException(
          "Bad value for the setting \"%s\": %s".formatted(name, TextValues.sentence(e)), e);
    }
  }

  T checked(@Nullable T value) {
    if (value == null || !valid.test(value)) {
      throw new ConfigException(
          "Bad value for the setting \"%s\": it must be %s, but is %s."
              .formatted(name, value == null ? "given" : requirement, value));
    }
    return value;
  }
}
