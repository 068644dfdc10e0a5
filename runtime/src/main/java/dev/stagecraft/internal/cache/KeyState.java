package dev.stagecraft.internal.cache;

import dev.stagecraft.cache.CacheKey;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the run knows of one key. Its mutable parts are guarded by the cache's lock. */
final class KeyState {
  final CacheKey<?> key;

  /** Whether the value outlives the run. */
  final boolean saved;

  /** Where other processes find the value, if anywhere. */
  final @Nullable CacheStore store;

  volatile @Nullable CachedValue current;
  volatile @Nullable CachedValue replaced;
  @Nullable Computation computation;

  KeyState(CacheKey<?> key, boolean saved, @Nullable CacheStore store) {
    this.key = key;
    this.saved = saved;
    this.store = store;
  }

  Optional<Duration> ttl() {
    return saved ? key.ttl() : Optional.empty();
  }

  Optional<CachedValue> stale() {
    return Optional.ofNullable(saved ? replaced : current)
        .filter(entry -> ValueCodec.fits(key, entry));
  }
}
