package dev.stagecraft.internal.cache;

import dev.stagecraft.internal.config.CacheSettings;
import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.config.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where values are shared with other processes.
 *
 * @param saved for keys with a ttl
 * @param run for the others, if the run spans machines
 */
record CacheStores(CacheStore saved, @Nullable CacheStore run) {
  static CacheStores open(Settings settings, Map<String, String> environment) {
    String url = settings.get(CacheSettings.REDIS_URL);
    if (url.isBlank()) {
      Path folder =
          settings
              .find(CacheSettings.BASE_PATH)
              .map(settings::resolve)
              .orElse(settings.stateDir().resolve("cache"));
      return new CacheStores(new FileStore(folder), null);
    }
    String prefix = settings.get(CacheSettings.REDIS_PREFIX);

    Duration lease = settings.get(CacheSettings.REDIS_LEASE);
    requireJedis();
    RedisServer redis = new RedisServer(url);
    return new CacheStores(
        new RedisStore(redis, prefix + ":saved:", lease),
        RunKeyPrefix.of(settings, environment, redis)
            .map(run -> new RedisStore(redis, run, lease))
            .orElse(null));
  }

  Stream<CacheStore> all() {
    return Stream.concat(Stream.of(saved), Stream.ofNullable(run));
  }

  private static void requireJedis() {
    if (CacheStores.class.getClassLoader().getResource("redis/clients/jedis/UnifiedJedis.class")
        == null) {
      throw new ConfigException(
          "cache.redisUrl is set, but the Redis client is not on the test classpath."
              + " Add the dependency redis.clients:jedis:8.0.2 with the scope test.");
    }
  }
}
