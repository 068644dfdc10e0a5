package dev.stagecraft.internal.cache;

import dev.stagecraft.cache.CacheKey;
import dev.stagecraft.internal.text.Durations;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;

/** Gives a key a new value: the one that another process has stored, else one computed here. */
final class ValueLoader {
  private final KeyState state;
  private final CacheKey<?> key;
  private final Computation computation;
  private final Predicate<CachedValue> usable;
  private final InstantSource clock;
  private final CacheLog log;

  ValueLoader(
      KeyState state,
      Computation computation,
      Predicate<CachedValue> usable,
      InstantSource clock,
      CacheLog log) {
    this.state = state;
    this.key = state.key;
    this.computation = computation;
    this.usable = usable;
    this.clock = clock;
    this.log = log;
  }

  /** A value, and whether it is new. */
  record LoadedValue(CachedValue entry, boolean computed) {}

  LoadedValue run(Callable<?> compute) throws Exception {
    CacheStore store = state.store;
    if (store == null) {
      return new LoadedValue(compute(compute), true);
    }
    Optional<CachedValue> stored = read(store).filter(usable);
    if (stored.isPresent()) {
      return adopt(store, stored.get());
    }
    try (CacheStore.WriteLease lease = lease(store)) {
      computation.lease = lease;
      stored = read(store);
      if (stored.filter(usable).isPresent()) {
        return adopt(store, stored.get());
      }
      stored.ifPresent(old -> state.replaced = old);
      CachedValue entry = computeOrDrop(store, compute);
      lease.write(entry.encode(key.name()), state.ttl());
      return new LoadedValue(entry, true);
    }
  }

  private LoadedValue adopt(CacheStore store, CachedValue entry) {
    log.debug(key, "read from " + store.locate(key.name()));
    state.current = entry;
    return new LoadedValue(entry, false);
  }

  private CachedValue computeOrDrop(CacheStore store, Callable<?> compute) throws Exception {
    try {
      return compute(compute);
    } catch (Exception | Error failure) {
      try {
        store.delete(key.name());
      } catch (RuntimeException e) {
        failure.addSuppressed(e);
      }
      throw failure;
    }
  }

  /**
   * The value is kept in memory before it is stored, so that a failure to save does not lose it.
   */
  private CachedValue compute(Callable<?> compute) throws Exception {
    log.debug(key, "computing");
    long start = System.nanoTime();
    String json = ValueCodec.encode(key, compute.call());
    CachedValue entry = CachedValue.of(key, clock.instant(), json);
    state.current = entry;
    log.debug(key, "computed in " + Durations.format(Duration.ofNanos(System.nanoTime() - start)));
    return entry;
  }

  private Optional<CachedValue> read(CacheStore store) {
    Optional<byte[]> content = store.read(key.name());
    try {
      Optional<CachedValue> entry = content.map(bytes -> CachedValue.decode(key.name(), bytes));
      if (entry.isPresent() && entry.get().wasMadeFor(key) && !ValueCodec.fits(key, entry.get())) {
        throw new IllegalArgumentException("its value is not a " + key.type().getTypeName());
      }
      return entry;
    } catch (IllegalArgumentException e) {
      log.warnOnce(
          "The cache key %s is computed again, because %s cannot be used: %s."
              .formatted(key, store.locate(key.name()), e.getMessage()));
      return Optional.empty();
    }
  }

  private CacheStore.WriteLease lease(CacheStore store) {
    Optional<CacheStore.WriteLease> lease = store.tryLease(key.name());
    if (lease.isEmpty()) {
      log.debug(key, "waiting for another process");
    }
    List<String> seen = List.of();
    while (lease.isEmpty()) {
      // Announcements are read one by one while they change, so a cycle counts when seen twice.
      List<String> cycle = cycleAmongProcesses(store);
      if (!cycle.isEmpty() && cycle.equals(seen)) {
        throw Computation.cycle(cycle);
      }
      seen = cycle;
      Computation.pause();
      lease = store.tryLease(key.name());
    }
    return lease.get();
  }

  private List<String> cycleAmongProcesses(CacheStore store) {
    Optional<String> held = computation.nearestLeased().map(holder -> holder.name);
    List<String> names = new ArrayList<>();
    Optional<String> next = held.map(unused -> key.name());
    while (next.isPresent() && !names.contains(next.get())) {
      names.add(next.get());
      if (next.equals(held)) {
        names.add(key.name());
        return names;
      }
      next = store.neededBy(next.get());
    }
    return List.of();
  }
}
