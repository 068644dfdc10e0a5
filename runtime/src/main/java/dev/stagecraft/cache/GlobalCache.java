package dev.stagecraft.cache;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;

/**
 * Computes a value once and shares it among all workers, projects and retries. It is the built-in
 * fixture {@code cache}, and may be used from any thread, also in route handlers.
 */
public interface GlobalCache {
  /**
   * Returns the key's value. The first caller computes it; the others wait, each within its own
   * timeout. Everyone gets a copy made through JSON, and {@code null} is cached like any value.
   *
   * <p>If {@code compute} throws, its caller gets that exception, checked or not, and those waiting
   * get its message. Nothing is cached, so the next call computes again. If the computing test
   * times out or is skipped, a waiter takes over.
   *
   * @throws IllegalArgumentException if JSON cannot carry the value, or the name is in use with
   *     another type
   * @throws IllegalStateException if the computation needs its own key, directly or through others
   * @throws UncheckedIOException if the value cannot be saved
   */
  default <T> T get(CacheKey<T> key, Callable<T> compute) {
    return get(key, compute, value -> true);
  }

  /**
   * Like {@link #get(CacheKey, Callable)}, but replaces a cached value that {@code valid} rejects.
   * However many callers reject it, it is replaced once. A caller does not check the value that it
   * has just computed.
   */
  <T> T get(CacheKey<T> key, Callable<T> compute, Predicate<? super T> valid);

  /** Forgets the key's value, saved or not, so that the next call computes it. */
  void delete(CacheKey<?> key);

  /** Forgets all values, saved ones too. */
  void clear();

  /**
   * Returns the value that no later run will use, so that what it stands for can be removed. That
   * is the present value of a key without a ttl, and for one with a ttl the value last replaced in
   * this run. It never computes.
   */
  <T> Optional<T> getStale(CacheKey<T> key);

  /**
   * Returns {@link #getStale} of each key that starts with {@code prefix} and was asked for in this
   * run, in the order of first use.
   *
   * @throws IllegalArgumentException if such a key has another type
   */
  <T> List<Optional<T>> getStaleList(String prefix, Class<T> type);
}
