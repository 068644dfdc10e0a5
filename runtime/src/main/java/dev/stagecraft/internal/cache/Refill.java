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

/** Gives a slot a new value: the one that another process has stored, else one computed here. */
final class Refill {
  private final Slot slot;
  private final CacheKey<?> key;
  private final Computation turn;
  private final Predicate<Entry> usable;
  private final InstantSource clock;
  private final CacheLog log;

  Refill(Slot slot, Computation turn, Predicate<Entry> usable, InstantSource clock, CacheLog log) {
    this.slot = slot;
    this.key = slot.key;
    this.turn = turn;
    this.usable = usable;
    this.clock = clock;
    this.log = log;
  }

  /** A value, and whether it is new. */
  record Result(Entry entry, boolean computed) {}

  Result run(Callable<?> compute) throws Exception {
    Store store = slot.store;
    if (store == null) {
      return new Result(compute(compute), true);
    }
    Optional<Entry> stored = read(store).filter(usable);
    if (stored.isPresent()) {
      return adopt(store, stored.get());
    }
    try (Store.Lease lease = lease(store)) {
      turn.lease = lease;
      stored = read(store);
      if (stored.filter(usable).isPresent()) {
        return adopt(store, stored.get());
      }
      stored.ifPresent(old -> slot.replaced = old);
      Entry entry = computeOrDrop(store, compute);
      lease.write(entry.encode(key.name()), slot.ttl());
      return new Result(entry, true);
    }
  }

  private Result adopt(Store store, Entry entry) {
    log.debug(key, "read from " + store.locate(key.name()));
    slot.current = entry;
    return new Result(entry, false);
  }

  private Entry computeOrDrop(Store store, Callable<?> compute) throws Exception {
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

  /** The slot has the value before the store does, so that a failure to save does not lose it. */
  private Entry compute(Callable<?> compute) throws Exception {
    log.debug(key, "computing");
    long start = System.nanoTime();
    String json = ValueCodec.encode(key, compute.call());
    Entry entry = Entry.of(key, clock.instant(), json);
    slot.current = entry;
    log.debug(key, "computed in " + Durations.format(Duration.ofNanos(System.nanoTime() - start)));
    return entry;
  }

  private Optional<Entry> read(Store store) {
    Optional<byte[]> content = store.read(key.name());
    try {
      Optional<Entry> entry = content.map(bytes -> Entry.decode(key.name(), bytes));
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

  private Store.Lease lease(Store store) {
    Optional<Store.Lease> lease = store.tryLease(key.name());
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

  private List<String> cycleAmongProcesses(Store store) {
    Optional<String> held = turn.nearestLeased().map(holder -> holder.name);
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
