package dev.stagecraft.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.config.CacheSettings;
import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Settings;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where values are shared with other processes.
 *
 * @param saved for keys with a ttl
 * @param run for the others, if the run spans machines
 */
record Stores(Store saved, @Nullable Store run) {
  /** The variables that together name a pipeline's run, and are the same in all its jobs. */
  private static final List<List<String>> RUN_ID_VARIABLES =
      List.of(
          List.of("GITHUB_RUN_ID", "GITHUB_RUN_ATTEMPT"),
          List.of("CI_PIPELINE_ID"),
          List.of("CIRCLE_WORKFLOW_ID"));

  static Stores open(Settings settings, Map<String, String> environment) {
    String url = settings.get(CacheSettings.REDIS_URL);
    if (url.isBlank()) {
      Path folder =
          settings
              .find(CacheSettings.BASE_PATH)
              .map(settings::resolve)
              .orElse(settings.stateDir().resolve("cache"));
      return new Stores(new FileStore(folder), null);
    }
    String prefix = settings.get(CacheSettings.REDIS_PREFIX);
    Optional<String> runId = runId(settings, environment);
    Duration lease = settings.get(CacheSettings.REDIS_LEASE);
    requireJedis();
    RedisServer redis = new RedisServer(url);
    return new Stores(
        new RedisStore(redis, prefix + ":saved:", lease),
        runId
            .map(
                id ->
                    new RedisStore(
                        redis,
                        prefix + ":run:" + URLEncoder.encode(id, UTF_8).replace("*", "%2A") + ":",
                        lease))
            .orElse(null));
  }

  Stream<Store> all() {
    return Stream.concat(Stream.of(saved), Stream.ofNullable(run));
  }

  private static Optional<String> runId(Settings settings, Map<String, String> environment) {
    Optional<String> id =
        settings
            .find(CacheSettings.RUN_ID)
            .or(
                () ->
                    RUN_ID_VARIABLES.stream()
                        .filter(environment.keySet()::containsAll)
                        .map(names -> names.stream().map(environment::get).collect(joining("-")))
                        .findFirst());
    if (id.isEmpty()
        && settings.find(RunSettings.SHARD).filter(shard -> shard.total() > 1).isPresent()) {
      throw new ConfigException(
          "Shards that share a cache on Redis need to know their run. Give all of them the same"
              + " -Dplaywright.cache.runId=<id>, and a new one for each run.");
    }
    return id;
  }

  private static void requireJedis() {
    if (Stores.class.getClassLoader().getResource("redis/clients/jedis/UnifiedJedis.class")
        == null) {
      throw new ConfigException(
          "cache.redisUrl is set, but the Redis client is not on the test classpath."
              + " Add the dependency redis.clients:jedis:8.0.2 with the scope test.");
    }
  }
}
