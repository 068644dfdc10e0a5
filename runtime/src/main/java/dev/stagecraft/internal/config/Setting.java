package dev.stagecraft.internal.config;

import dev.stagecraft.internal.text.Durations;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One thing that can be configured. Its name is that of its method in {@code Config}, of its
 * element in the POM and, after {@code playwright.}, of its system property.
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
  private final @Nullable T fallback;
  private final Predicate<T> valid;
  private final String requirement;

  private Setting(
      String name,
      Reach reach,
      Function<String, T> parser,
      @Nullable T fallback,
      Predicate<T> valid,
      String requirement) {
    this.name = name;
    this.reach = reach;
    this.parser = parser;
    this.fallback = fallback;
    this.valid = valid;
    this.requirement = requirement;
  }

  /** Declares a setting whose parser throws {@link IllegalArgumentException} for bad text. */
  static <T> Setting<T> of(String name, Reach reach, Function<String, T> parser) {
    return new Setting<>(name, reach, parser, null, value -> true, "");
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

  static Setting<List<String>> list(String name, Reach reach) {
    return of(name, reach, TextValues::toList).orElse(List.of());
  }

  Setting<T> orElse(T value) {
    return new Setting<>(name, reach, parser, value, valid, requirement);
  }

  Setting<T> requiring(Predicate<T> condition, String description) {
    return new Setting<>(name, reach, parser, fallback, condition, description);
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
