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

/** The run's {@link GlobalCache}: of the threads that want a key, it lets one refill its slot. */
public final class RunCache implements GlobalCache, AutoCloseable {
  /** The innermost computation on each thread. */
  @SuppressWarnings("ThreadLocalUsage") // Caches do not see each other's computations.
  private final ThreadLocal<@Nullable Computation> running = new ThreadLocal<>();

  private final Map<String, Slot> slots = new LinkedHashMap<>();
  private final Settings settings;
  private final Stores stores;
  private final InstantSource clock;
  private final CacheLog log;

  RunCache(Settings settings, Stores stores, InstantSource clock) {
    this.settings = settings;
    this.stores = stores;
    this.clock = clock;
    this.log = new CacheLog(settings.get(CacheSettings.DEBUG));
  }

  /** Returns a cache that has touched neither disk nor network yet. */
  public static RunCache open(Settings settings) {
    return new RunCache(settings, Stores.open(settings, System.getenv()), InstantSource.system());
  }

  @Override
  public <T> T get(CacheKey<T> key, Callable<T> compute, Predicate<? super T> valid) {
    try {
      if (settings.get(CacheSettings.DISABLED)) {
        log.debug(key, "computing, as the cache is disabled");
        return compute.call();
      }
      Slot slot = slotOf(key);
      if (!slot.key.equals(key)) {
        log.warnOnce(
            "The cache key %s was first used with another ttl or version, so this use is not cached. Keep the key in one constant."
                .formatted(key));
        return compute.call();
      }
      Set<String> rejected = new HashSet<>();
      while (true) {
        Refill.Result result =
            obtain(slot, compute, entry -> isFresh(slot, entry) && !rejected.contains(entry.id()));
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
    find(key.name()).ifPresent(slot -> slot.current = null);
  }

  @Override
  public void clear() {
    stores.all().forEach(Store::clear);
    startingWith("").forEach(slot -> slot.current = null);
  }

  @Override
  public <T> Optional<T> getStale(CacheKey<T> key) {
    return find(key.name())
        .flatMap(slot -> requireSameType(slot, key).stale())
        .map(entry -> ValueCodec.decode(key, entry));
  }

  @Override
  public <T> List<Optional<T>> getStaleList(String prefix, Class<T> type) {
    return startingWith(prefix).stream()
        .map(slot -> getStale(CacheKey.of(slot.key.name(), type)))
        .toList();
  }

  /** Runs the configured clean-up, whose failure is only logged, and lets go of the stores. */
  @Override
  public void close() {
    try {
      settings.find(CacheSettings.CLEANUP).ifPresent(cleanup -> cleanup.accept(this));
    } catch (Exception | AssertionError e) {
      Log.warn("The cache's cleanup failed: " + e);
    } finally {
      stores.all().forEach(Store::close);
    }
  }

  private Refill.Result obtain(Slot slot, Callable<?> compute, Predicate<Entry> usable)
      throws Exception {
    Computation caller = running.get();
    while (true) {
      Computation turn;
      boolean mine;
      synchronized (this) {
        Entry current = slot.current;
        if (current != null && usable.test(current)) {
          log.debug(slot.key, "hit");
          return new Refill.Result(current, false);
        }
        mine = slot.computation == null;
        if (slot.computation == null) {
          slot.computation = new Computation(slot.key.name(), caller);
          slot.replaced = current == null ? slot.replaced : current;
          slot.current = null;
        }
        turn = slot.computation;
      }
      if (!mine && turn.isSuspendedByHandler()) {
        return computeAside(slot, compute);
      }
      Computation before = caller == null ? null : caller.needs;
      try {
        setNeed(caller, turn, slot);
        if (mine) {
          return refill(slot, turn, compute, usable);
        }
        log.debug(slot.key, "waiting for another thread");
        turn.await();
      } finally {
        if (mine) {
          end(slot, turn, null);
        }
        setNeed(caller, before, slot);
      }
    }
  }

  private Refill.Result refill(
      Slot slot, Computation turn, Callable<?> compute, Predicate<Entry> usable) throws Exception {
    running.set(turn);
    try {
      return new Refill(slot, turn, usable, clock, log).run(compute);
    } catch (Exception | Error failure) {
      // A value that was computed but could not be saved still serves the waiters.
      end(slot, turn, slot.current == null ? failure : null);
      throw failure;
    } finally {
      running.set(turn.outer);
    }
  }

  private synchronized void end(Slot slot, Computation turn, @Nullable Throwable failure) {
    if (turn.equals(slot.computation)) {
      slot.computation = null;
      turn.end(failure);
    }
  }

  /**
   * Records what a computation depends on, for this process and others, unless that closes a cycle.
   */
  private void setNeed(@Nullable Computation caller, @Nullable Computation needed, Slot slot) {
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
    if (slot.store != null) {
      caller
          .nearestLeased()
          .map(holder -> holder.lease)
          .ifPresent(lease -> lease.announce(needed == null ? null : needed.name));
    }
  }

  private Refill.Result computeAside(Slot slot, Callable<?> compute) throws Exception {
    log.warnOnce(
        ("The cache key %s is computed more than once: Playwright started a second route handler inside the one"
                + " that is computing it. The network fixture's handlers take turns, and compute it once.")
            .formatted(slot.key));
    return new Refill.Result(
        Entry.of(slot.key, clock.instant(), ValueCodec.encode(slot.key, compute.call())), true);
  }

  private boolean isFresh(Slot slot, Entry entry) {
    return entry.wasMadeFor(slot.key)
        && slot.ttl().filter(ttl -> entry.isOlderThan(ttl, clock.instant())).isEmpty();
  }

  private synchronized Slot slotOf(CacheKey<?> key) {
    boolean saved = key.ttl().isPresent() && !settings.get(CacheSettings.IGNORE_TTL);
    return requireSameType(
        slots.computeIfAbsent(
            key.name(), name -> new Slot(key, saved, saved ? stores.saved() : stores.run())),
        key);
  }

  private synchronized Optional<Slot> find(String name) {
    return Optional.ofNullable(slots.get(name));
  }

  private synchronized List<Slot> startingWith(String prefix) {
    return slots.values().stream().filter(slot -> slot.key.name().startsWith(prefix)).toList();
  }

  private static Slot requireSameType(Slot slot, CacheKey<?> key) {
    if (!slot.key.type().equals(key.type())) {
      throw new IllegalArgumentException(
          "The cache key %s is used for both a %s and a %s. Give each its own name."
              .formatted(key, slot.key.type().getTypeName(), key.type().getTypeName()));
    }
    return slot;
  }
}
