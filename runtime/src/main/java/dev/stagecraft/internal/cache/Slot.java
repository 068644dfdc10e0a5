package dev.stagecraft.internal.cache;

import dev.stagecraft.cache.CacheKey;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the run knows of one key. Its mutable parts are guarded by the cache's lock. */
final class Slot {
  final CacheKey<?> key;

  /** Whether the value outlives the run. */
  final boolean saved;

  /** Where other processes find the value, if anywhere. */
  final @Nullable Store store;

  volatile @Nullable Entry current;
  volatile @Nullable Entry replaced;
  @Nullable Computation computation;

  Slot(CacheKey<?> key, boolean saved, @Nullable Store store) {
    this.key = key;
    this.saved = saved;
    this.store = store;
  }

  Optional<Duration> ttl() {
    return saved ? key.ttl() : Optional.empty();
  }

  Optional<Entry> stale() {
    return Optional.ofNullable(saved ? replaced : current)
        .filter(entry -> ValueCodec.fits(key, entry));
  }
}
