package dev.stagecraft.internal.cache;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Texts by name, which several processes share, with the leases that let one of them compute. */
interface CacheStore extends AutoCloseable {
  Optional<byte[]> read(String name);

  /**
   * Returns the right to write {@code name}, unless someone has it. It ends if its process dies.
   */
  Optional<WriteLease> tryLease(String name);

  /**
   * Returns the name that the holder of this one's lease has {@link WriteLease#announce announced}.
   */
  Optional<String> neededBy(String name);

  void delete(String name);

  void clear();

  /** Says where a name is kept, for messages. */
  String locate(String name);

  @Override
  default void close() {}

  /** The sole right to write one name. */
  interface WriteLease extends AutoCloseable {
    /** Replaces the content. The store may drop it once {@code ttl}, if any, is well past. */
    void write(byte[] content, Optional<Duration> ttl);

    /** Tells other processes which name the computation needs now, so that they can see a cycle. */
    void announce(@Nullable String needed);

    @Override
    void close();
  }
}
