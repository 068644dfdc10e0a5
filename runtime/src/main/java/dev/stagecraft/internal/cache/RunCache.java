package dev.stagecraft.internal.cache;

import dev.stagecraft.cache.CacheKey;
import dev.stagecraft.cache.GlobalCache;
import dev.stagecraft.internal.config.CacheSettings;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.internal.text.Log;
import java.time.InstantSource;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The run's {@link GlobalCache}: of the threads that want a key, it lets one load the value. */
public final class RunCache implements GlobalCache, AutoCloseable {
  /** The innermost computation on each thread. */
  @SuppressWarnings("ThreadLocalUsage") // Caches do not see each other's computations.
  private final ThreadLocal<@Nullable Computation> running = new ThreadLocal<>();

  private final Map<String, KeyState> states = new LinkedHashMap<>();
  private final Settings settings;
  private final CacheStores stores;
  private final InstantSource clock;
  private final CacheLog log;

  RunCache(Settings settings, CacheStores stores, InstantSource clock) {
    this.settings = settings;
    this.stores = stores;
    this.clock = clock;
    this.log = new CacheLog(settings.get(CacheSettings.DEBUG));
  }

  /** Returns a cache that has touched neither disk nor network yet. */
  public static RunCache open(Settings settings) {
    return new RunCache(
        settings, CacheStores.open(settings, System.getenv()), InstantSource.system());
  }

  @Override
  public <T> T get(CacheKey<T> key, Callable<T> compute, Predicate<? super T> valid) {
    try {
      if (settings.get(CacheSettings.DISABLED)) {
        log.debug(key, "computing, as the cache is disabled");
        return compute.call();
      }
      KeyState state = stateOf(key);
      if (!state.key.equals(key)) {
        log.warnOnce(
            "The cache key %s was first used with another ttl or version, so this use is not cached. Keep the key in one constant."
                .formatted(key));
        return compute.call();
      }
      Set<String> rejected = new HashSet<>();
      while (true) {
        ValueLoader.LoadedValue result =
            obtain(
                state, compute, entry -> isFresh(state, entry) && !rejected.contains(entry.id()));
        T value = ValueCodec.decode(key, result.entry());
        if (result.computed() || valid.test(value)) {
          return value;
        }
        log.debug(key, "no longer valid");
        rejected.add(result.entry().id());
      }
    } catch (Exception e) {
      throw Throwables.sneak(e);
    }
  }

  @Override
  public void delete(CacheKey<?> key) {
    log.debug(key, "deleted");
    stores.all().forEach(store -> store.delete(key.name()));
    find(key.name()).ifPresent(state -> state.current = null);
  }

  @Override
  public void clear() {
    stores.all().forEach(CacheStore::clear);
    startingWith("").forEach(state -> state.current = null);
  }

  @Override
  public <T> Optional<T> getStale(CacheKey<T> key) {
    return find(key.name())
        .flatMap(state -> requireSameType(state, key).stale())
        .map(entry -> ValueCodec.decode(key, entry));
  }

  @Override
  public <T> List<Optional<T>> getStaleList(String prefix, Class<T> type) {
    return startingWith(prefix).stream()
        .map(state -> getStale(CacheKey.of(state.key.name(), type)))
        .toList();
  }

  /** Runs the configured clean-up, whose failure is only logged, and closes the stores. */
  @Override
  public void close() {
    try {
      settings.find(CacheSettings.CLEANUP).ifPresent(cleanup -> cleanup.accept(this));
    } catch (Exception | AssertionError e) {
      Log.warn("The cache's cleanup failed: " + e);
    } finally {
      stores.all().forEach(CacheStore::close);
    }
  }

  private ValueLoader.LoadedValue obtain(
      KeyState state, Callable<?> compute, Predicate<CachedValue> usable) throws Exception {
    Computation caller = running.get();
    while (true) {
      Computation computation;
      boolean mine;
      synchronized (this) {
        CachedValue current = state.current;
        if (current != null && usable.test(current)) {
          log.debug(state.key, "hit");
          return new ValueLoader.LoadedValue(current, false);
        }
        mine = state.computation == null;
        if (state.computation == null) {
          state.computation = new Computation(state.key.name(), caller);
          state.replaced = current == null ? state.replaced : current;
          state.current = null;
        }
        computation = state.computation;
      }
      if (!mine && computation.isSuspendedByHandler()) {
        return computeUncached(state, compute);
      }
      Computation before = caller == null ? null : caller.needs;
      try {
        setNeed(caller, computation, state);
        if (mine) {
          return load(state, computation, compute, usable);
        }
        log.debug(state.key, "waiting for another thread");
        computation.await();
      } finally {
        if (mine) {
          end(state, computation, null);
        }
        setNeed(caller, before, state);
      }
    }
  }

  private ValueLoader.LoadedValue load(
      KeyState state, Computation computation, Callable<?> compute, Predicate<CachedValue> usable)
      throws Exception {
    running.set(computation);
    try {
      return new ValueLoader(state, computation, usable, clock, log).run(compute);
    } catch (Exception | Error failure) {
      // A value that was computed but could not be saved still serves the waiters.
      end(state, computation, state.current == null ? failure : null);
      throw failure;
    } finally {
      running.set(computation.outer);
    }
  }

  private synchronized void end(
      KeyState state, Computation computation, @Nullable Throwable failure) {
    if (computation.equals(state.computation)) {
      state.computation = null;
      computation.end(failure);
    }
  }

  /**
   * Records what a computation depends on, for this process and others, unless that closes a cycle.
   */
  private void setNeed(@Nullable Computation caller, @Nullable Computation needed, KeyState state) {
    if (caller == null) {
      return;
    }
    synchronized (this) {
      Optional<List<String>> cycle =
          needed == null ? Optional.empty() : needed.cycleThrough(caller);
      if (cycle.isPresent()) {
        throw Computation.cycle(cycle.get());
      }
      caller.needs = needed;
    }
    if (state.store != null) {
      caller
          .nearestLeased()
          .map(holder -> holder.lease)
          .ifPresent(lease -> lease.announce(needed == null ? null : needed.name));
    }
  }

  private ValueLoader.LoadedValue computeUncached(KeyState state, Callable<?> compute)
      throws Exception {
    log.warnOnce(
        ("The cache key %s is computed more than once: Playwright started a second route handler inside the one"
                + " that is computing it. The network fixture's handlers take turns, and compute it once.")
            .formatted(state.key));
    return new ValueLoader.LoadedValue(
        CachedValue.of(state.key, clock.instant(), ValueCodec.encode(state.key, compute.call())),
        true);
  }

  private boolean isFresh(KeyState state, CachedValue entry) {
    return entry.wasMadeFor(state.key)
        && state.ttl().filter(ttl -> entry.isOlderThan(ttl, clock.instant())).isEmpty();
  }

  private synchronized KeyState stateOf(CacheKey<?> key) {
    boolean saved = key.ttl().isPresent() && !settings.get(CacheSettings.IGNORE_TTL);
    return requireSameType(
        states.computeIfAbsent(
            key.name(), name -> new KeyState(key, saved, saved ? stores.saved() : stores.run())),
        key);
  }

  private synchronized Optional<KeyState> find(String name) {
    return Optional.ofNullable(states.get(name));
  }

  private synchronized List<KeyState> startingWith(String prefix) {
    return states.values().stream().filter(state -> state.key.name().startsWith(prefix)).toList();
  }

  private static KeyState requireSameType(KeyState state, CacheKey<?> key) {
    if (!state.key.type().equals(key.type())) {
      throw new IllegalArgumentException(
          "The cache key %s is used for both a %s and a %s. Give each its own name."
              .formatted(key, state.key.type().getTypeName(), key.type().getTypeName()));
    }
    return state;
  }
}
