package dev.stagecraft.cache;

import com.google.gson.reflect.TypeToken;
import dev.stagecraft.internal.text.Durations;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Names a value in the {@link GlobalCache}, with its type and how long it lasts. Immutable.
 *
 * <p>A value lasts for one run, unless the key has a ttl. Then it is saved, and later runs use it
 * until it expires or the key's type, ttl or version changes.
 *
 * @param <T> the value's type, which JSON must be able to carry
 */
public final class CacheKey<T> {
  private static final Duration FOREVER = ChronoUnit.FOREVER.getDuration();
  private static final Set<String> WORDS_FOR_FOREVER = Set.of("forever", "infinite", "-1");

  private final String name;
  private final Type type;
  private final @Nullable Duration ttl;
  private final String version;

  private CacheKey(String name, Type type, @Nullable Duration ttl, String version) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("A cache key needs a name.");
    }
    this.name = name;
    this.type = type;
    this.ttl = ttl;
    this.version = version;
  }

  /** Returns a key for a value of a plain class. The name shows in logs and file names. */
  public static <T> CacheKey<T> of(String name, Class<T> type) {
    return of(name, TypeToken.get(type));
  }

  /**
   * Returns a key for a generic type: {@code of("prices", new TypeToken<Map<String, Price>>() {})}.
   */
  public static <T> CacheKey<T> of(String name, TypeToken<T> type) {
    return new CacheKey<>(name, type.getType(), null, "");
  }

  /** Returns a key for a list. */
  public static <E> CacheKey<List<E>> listOf(String name, Class<E> element) {
    return new CacheKey<>(
        name, TypeToken.getParameterized(List.class, element).getType(), null, "");
  }

  /**
   * Returns a key whose value is saved, and expires this long after it was computed.
   *
   * @throws IllegalArgumentException if the time is zero or negative
   */
  public CacheKey<T> ttl(Duration ttl) {
    if (ttl.isZero() || ttl.isNegative()) {
      throw new IllegalArgumentException(
          "The ttl of the cache key \"%s\" must be more than zero. Leave it out to keep the value for one run."
              .formatted(name));
    }
    return new CacheKey<>(name, type, ttl, version);
  }

  /**
   * Like {@link #ttl(Duration)}, from text: milliseconds, a number with a unit ({@code 30m}, {@code
   * 1.5 hours}), ISO-8601 or {@code forever}.
   */
  public CacheKey<T> ttl(String ttl) {
    if (WORDS_FOR_FOREVER.contains(ttl.strip().toLowerCase(Locale.ROOT))) {
      return forever();
    }
    Duration time;
    try {
      time = Durations.parse(ttl);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "Bad ttl for the cache key \"%s\": %s, or \"forever\".".formatted(name, e.getMessage()),
          e);
    }
    return ttl(time);
  }

  /** Returns how long the value is saved; empty if it lasts one run. */
  public Optional<Duration> ttl() {
    return Optional.ofNullable(ttl);
  }

  /** Returns a key whose value is saved and never expires. */
  public CacheKey<T> forever() {
    return ttl(FOREVER);
  }

  /**
   * Returns a key that drops a value saved under another version. Change it with the computation.
   */
  public CacheKey<T> version(String version) {
    return new CacheKey<>(name, type, ttl, version);
  }

  /** Returns the version; empty by default. */
  public String version() {
    return version;
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the value's type. */
  public Type type() {
    return type;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CacheKey<?> that
        && name.equals(that.name)
        && type.equals(that.type)
        && Objects.equals(ttl, that.ttl)
        && version.equals(that.version);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, type, ttl, version);
  }

  @Override
  public String toString() {
    return "\"" + name + "\"";
  }
}
