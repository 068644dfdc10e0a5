package dev.stagecraft.internal.expect;

import dev.stagecraft.internal.attempt.Attempt;
import java.util.HashMap;
import java.util.Map;

/** Numbers an attempt's snapshots. A block that is tried again gets the same numbers again. */
public final class SnapshotCounters {
  private final Map<String, Integer> counts = new HashMap<>();

  private SnapshotCounters() {}

  public static SnapshotCounters of(Attempt attempt) {
    return attempt.services().get(SnapshotCounters.class, SnapshotCounters::new);
  }

  /** Returns how often {@code key} has been counted, this time included. */
  public int next(String key) {
    return counts.merge(key, 1, Integer::sum);
  }

  /** Returns an action that sets all counts back to what they are now. */
  Runnable mark() {
    Map<String, Integer> marked = Map.copyOf(counts);
    return () -> {
      counts.clear();
      counts.putAll(marked);
    };
  }
}
