package dev.stagecraft;

import dev.stagecraft.cache.GlobalCache;
import dev.stagecraft.internal.config.CacheSettings;
import dev.stagecraft.internal.config.Layer;
import dev.stagecraft.internal.config.Setting;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * The settings of the {@link GlobalCache}. Each but {@link #cleanup} is also a system property
 * {@code playwright.cache.<name>}.
 */
public final class CacheConfig {
  private final Layer layer;

  CacheConfig(Layer layer) {
    this.layer = layer;
  }

  /** Whether every call computes its value and nothing is stored. Off by default. */
  public CacheConfig disabled(boolean disabled) {
    return set(CacheSettings.DISABLED, disabled);
  }

  /**
   * Whether every value lasts one run, so that saved ones are neither read nor written. Off by
   * default.
   */
  public CacheConfig ignoreTtl(boolean ignore) {
    return set(CacheSettings.IGNORE_TTL, ignore);
  }

  /** Sets the folder for saved values; {@code .stagecraft/cache} in the project by default. */
  public CacheConfig basePath(Path folder) {
    return set(CacheSettings.BASE_PATH, folder);
  }

  /**
   * Whether each hit, wait and computation is logged, by key and without values. Off by default.
   */
  public CacheConfig debug(boolean debug) {
    return set(CacheSettings.DEBUG, debug);
  }

  /**
   * Sets code that runs after all workers have ended, if the run used the cache: the place to
   * remove what {@link GlobalCache#getStale stale} values stand for. Its exception is only logged.
   */
  public CacheConfig cleanup(Consumer<GlobalCache> cleanup) {
    return set(CacheSettings.CLEANUP, cleanup);
  }

  /**
   * Keeps values in Redis, in place of files, so that machines share them. The URL is {@code
   * redis://[[user]:password@]host[:port][/database]}, or {@code rediss://} for TLS; an empty one
   * turns Redis off. It needs {@code redis.clients:jedis} on the test classpath.
   */
  public CacheConfig redisUrl(String url) {
    return set(CacheSettings.REDIS_URL, url);
  }

  /**
   * Sets what all keys in Redis start with, to keep suites apart; {@code stagecraft} by default.
   */
  public CacheConfig redisPrefix(String prefix) {
    return set(CacheSettings.REDIS_PREFIX, prefix);
  }

  /**
   * Sets how long a shard that died while computing keeps the others waiting; 15 seconds by
   * default.
   */
  public CacheConfig redisLease(Duration lease) {
    return set(CacheSettings.REDIS_LEASE, lease);
  }

  /**
   * Names the run whose shards share, through Redis, the values without a ttl. On GitHub Actions,
   * GitLab and CircleCI the shards of a job find their run themselves; elsewhere a sharded run must
   * set it.
   */
  public CacheConfig runId(String id) {
    return set(CacheSettings.RUN_ID, id);
  }

  private <T> CacheConfig set(Setting<T> setting, T value) {
    layer.set(setting, value);
    return this;
  }
}
