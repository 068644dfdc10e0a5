package dev.stagecraft.internal.config;

import static dev.stagecraft.internal.config.Setting.Reach.RUN;

import dev.stagecraft.cache.GlobalCache;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;

/** The settings of the global cache. */
public final class CacheSettings {
  public static final Setting<Boolean> DISABLED = Setting.flag("cache.disabled", RUN);
  public static final Setting<Boolean> IGNORE_TTL = Setting.flag("cache.ignoreTtl", RUN);
  public static final Setting<Boolean> DEBUG = Setting.flag("cache.debug", RUN);
  public static final Setting<Path> BASE_PATH = Setting.of("cache.basePath", RUN, Path::of);
  public static final Setting<Consumer<GlobalCache>> CLEANUP =
      Setting.of(
          "cache.cleanup",
          RUN,
          text -> {
            throw new IllegalArgumentException("it is code, so set it in the @Configure method");
          });

  public static final Setting<String> REDIS_URL =
      Setting.of("cache.redisUrl", RUN, String::strip).orElse("");
  public static final Setting<String> REDIS_PREFIX =
      Setting.of("cache.redisPrefix", RUN, String::strip)
          .requiring(
              prefix -> prefix.matches("[\\w.-]+"),
              "letters, digits, dots, hyphens and underscores")
          .orElse("stagecraft");
  public static final Setting<Duration> REDIS_LEASE =
      Setting.duration("cache.redisLease", RUN)
          .requiring(time -> time.toSeconds() >= 1, "at least a second")
          .orElse(Duration.ofSeconds(15));
  public static final Setting<String> RUN_ID =
      Setting.of("cache.runId", RUN, String::strip).requiring(id -> !id.isBlank(), "some text");

  private CacheSettings() {}
}
