package dev.stagecraft.internal.attempt;

import dev.stagecraft.internal.text.FileNames;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/**
 * Small facts that hold for the rest of a run, also in the JVM that takes over if this one dies.
 */
public final class RunNotes {
  private final Map<String, Integer> notes;
  private final BiConsumer<String, Integer> log;

  /** Both arguments know a note by a hash of its key, which can be the name of a file. */
  public RunNotes(Map<String, Integer> earlier, BiConsumer<String, Integer> log) {
    this.notes = new ConcurrentHashMap<>(earlier);
    this.log = log;
  }

  public static RunNotes of(Services runServices) {
    return runServices.get(RunNotes.class, () -> new RunNotes(Map.of(), (key, value) -> {}));
  }

  /** Returns 0 for what was never noted. */
  public int get(String key) {
    return notes.getOrDefault(hash(key), 0);
  }

  /** Adds to a count, and returns the sum. */
  public synchronized int add(String key, int amount) {
    int sum = notes.merge(hash(key), amount, Integer::sum);
    log.accept(hash(key), sum);
    return sum;
  }

  private static String hash(String key) {
    return FileNames.hash(key, 24);
  }
}
