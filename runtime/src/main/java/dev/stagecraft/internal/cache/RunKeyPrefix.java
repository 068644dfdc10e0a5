package dev.stagecraft.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.stagecraft.WorkerInfo;
import dev.stagecraft.internal.config.CacheSettings;
import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.config.Setting;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.text.FileNames;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Names the keys in Redis that the shards of one run share.
 *
 * <p>A pipeline may hold several runs, and no CI service says which jobs make one. So shards belong
 * together if their pipeline, job name and selection of tests agree. Within that, a shard that
 * comes a second time begins the next run.
 */
final class RunKeyPrefix implements Supplier<String> {
  /**
   * The variables of a CI service.
   *
   * @param pipeline those that together name a pipeline, and are the same in all its jobs
   */
  private record JobVariables(List<String> pipeline, String job) {}

  private static final List<JobVariables> SERVICES =
      List.of(
          new JobVariables(List.of("GITHUB_RUN_ID", "GITHUB_RUN_ATTEMPT"), "GITHUB_JOB"),
          new JobVariables(List.of("CI_PIPELINE_ID"), "CI_JOB_NAME"),
          new JobVariables(List.of("CIRCLE_WORKFLOW_ID"), "CIRCLE_JOB"));

  private static final List<Setting<?>> SELECTION =
      List.of(
          RunSettings.PROJECTS,
          RunSettings.TEST,
          RunSettings.GROUPS,
          RunSettings.EXCLUDED_GROUPS,
          RunSettings.GREP,
          RunSettings.GREP_INVERT);

  /** Takes the shard and its token, and returns the number of its run. */
  private static final String JOIN =
      """
      local own = redis.call('hget', KEYS[1], 'token ' .. ARGV[2])
      if own then return own end
      local run = redis.call('hget', KEYS[1], 'latest') or '1'
      if redis.call('hget', KEYS[1], 'shard ' .. ARGV[1]) == run then run = tostring(run + 1) end
      redis.call('hset', KEYS[1], 'latest', run, 'shard ' .. ARGV[1], run, 'token ' .. ARGV[2], run)
      redis.call('expire', KEYS[1], 7 * 24 * 3600)
      return run""";

  private final RedisServer redis;
  private final String start;
  private final int shard;
  private @Nullable String prefix;

  private RunKeyPrefix(RedisServer redis, String start, int shard) {
    this.redis = redis;
    this.start = start;
    this.shard = shard;
  }

  /** Returns nothing for a run that has no other shards, and so keeps its values to itself. */
  static Optional<Supplier<String>> of(
      Settings settings, Map<String, String> environment, RedisServer redis) {
    String start = settings.get(CacheSettings.REDIS_PREFIX) + ":run:";
    Optional<String> given = settings.find(CacheSettings.RUN_ID);
    WorkerInfo.Shard shard = settings.find(RunSettings.SHARD).orElse(null);
    if (given.isPresent()) {
      return Optional.of(() -> start + encode(given.get()) + ":");
    } else if (shard == null || shard.total() == 1) {
      return Optional.empty();
    }
    JobVariables service =
        SERVICES.stream()
            .filter(each -> environment.keySet().containsAll(each.pipeline()))
            .findFirst()
            .orElseThrow(
                () ->
                    new ConfigException(
                        "Shards that share a cache on Redis need to know their run. Give all of them the same"
                            + " -Dplaywright.cache.runId=<id>, and a new one for each run."));
    String pipeline = service.pipeline().stream().map(environment::get).collect(joining("-"));
    // The jobs of a run differ in numbers: "e2e 1/3", "shard-2".
    String job = environment.getOrDefault(service.job(), "").replaceAll("\\d+", "");
    String kind = job + " " + shard.total() + " " + SELECTION.stream().map(settings::find).toList();
    return Optional.of(
        new RunKeyPrefix(
            redis, start + encode(pipeline) + ":" + FileNames.hash(kind, 12), shard.index()));
  }

  /** Joins a run when it is first called. */
  @Override
  public synchronized String get() {
    if (prefix == null) {
      // A JVM that replaces a dead one has the same token, and so stays in its run.
      String token = System.getProperty("stagecraft.runToken", UUID.randomUUID().toString());
      Object run =
          redis.call(
              client -> client.eval(JOIN, List.of(start), List.of(String.valueOf(shard), token)));
      prefix = start + "-" + run + ":";
    }
    return prefix;
  }

  private static String encode(String id) {
    return URLEncoder.encode(id, UTF_8).replace("*", "%2A");
  }
}
