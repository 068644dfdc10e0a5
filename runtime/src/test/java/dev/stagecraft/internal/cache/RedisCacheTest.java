package dev.stagecraft.internal.cache;

import static dev.stagecraft.internal.cache.Caches.logOf;
import static dev.stagecraft.internal.cache.Caches.never;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.cache.CacheKey;
import dev.stagecraft.internal.config.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(120)
@EnabledIf(
    value = "dev.stagecraft.internal.cache.LocalRedis#isInstalled",
    disabledReason = "redis-server is not installed")
class RedisCacheTest {
  private static final String LEASE = "cache.redisLease=2s";

  @TempDir static Path folder;
  private static LocalRedis redis;
  private static String url;
  private static final List<Contender> SHARDS = new ArrayList<>();

  private final Caches caches = new Caches(folder);

  @BeforeAll
  static void start() throws Exception {
    redis = new LocalRedis(folder, "hunter2@/:");
    url = "cache.redisUrl=redis://:hunter2%40%2F%3A@127.0.0.1:" + redis.port;
    String tlsUrl =
        "cache.redisUrl=rediss://default:hunter2%40%2F%3A@127.0.0.1:" + redis.tlsPort + "/0";
    SHARDS.add(new Contender(folder, url, "cache.runId=7", "shard=1/3"));
    SHARDS.add(new Contender(folder, url, "cache.runId=7", "shard=2/3"));
    SHARDS.add(
        new Contender(
            List.of(), redis.trustOptions(), folder, tlsUrl, "cache.runId=7", "shard=3/3"));
  }

  @AfterAll
  static void stop() {
    SHARDS.forEach(Contender::close);
    redis.close();
  }

  @Test
  void allShardsOfARunShareOneComputationAndTheNextRunHasItsOwn() throws IOException {
    assertThat(Set.copyOf(Contender.race(SHARDS, "get user")))
        .singleElement()
        .asString()
        .startsWith("value ");
    try (RunCache next = caches.newRun(url, "cache.runId=8")) {
      assertThat(next.get(Contender.key("user"), () -> "its own")).isEqualTo("its own");
    }
    assertThat(caches.files()).isEmpty();
  }

  @Test
  void anExpiredKeyIsComputedOnceAndOutlivesTheRun() throws IOException {
    caches.pass(Duration.ofDays(-10_000));
    try (RunCache longAgo = caches.newRun(url)) {
      longAgo.get(Contender.key("saved-token"), () -> "old");
    }
    List<String> values = Contender.race(SHARDS, "get saved-token");
    try (RunCache next = caches.newRun(url, "cache.runId=8")) {
      assertThat(values)
          .containsOnly(next.get(Contender.key("saved-token"), never()))
          .doesNotContain("old");
    }
  }

  @Test
  void aLeaseIsRenewedWhileItsShardLivesAndTakenOverWhenItDies() throws Exception {
    RedisServer server = new RedisServer(url.substring(url.indexOf('=') + 1));
    try (Contender doomed = new Contender(folder, url, "cache.runId=7", LEASE);
        CacheStore rival = new RedisStore(server, "stagecraft:run:7:", Duration.ofSeconds(1))) {
      assertThat(doomed.ask("hold orphan")).isEqualTo("computing");
      Thread.sleep(2_300);
      assertThat(rival.tryLease("orphan")).isEmpty();
      SHARDS.get(0).tell("get orphan");
    }
    assertThat(SHARDS.get(0).answer()).startsWith("value ");
  }

  @Test
  void aShardThatLostItsLeaseDoesNotOverwriteItsSuccessor() {
    RedisServer server = new RedisServer(url.substring(url.indexOf('=') + 1));
    try (CacheStore store = new RedisStore(server, "fence:", Duration.ofMinutes(1));
        CacheStore.WriteLease lost = store.tryLease("key").orElseThrow()) {
      server.call(client -> client.del("fence:lease:key"));
      store.tryLease("key").orElseThrow().write("successor".getBytes(UTF_8), Optional.empty());

      assertThat(logOf(() -> lost.write("late".getBytes(UTF_8), Optional.empty())))
          .singleElement()
          .asString()
          .contains("ran out");
      assertThat(store.read("key").orElseThrow()).asString(UTF_8).isEqualTo("successor");
    }
  }

  @Test
  void keysThatWaitForEachOtherOnTwoShardsAreAnError() throws IOException {
    SHARDS.get(0).ask("hold a");
    SHARDS.get(1).ask("hold b");
    SHARDS.get(0).tell("get b");
    SHARDS.get(1).tell("get a");
    assertThat(List.of(SHARDS.get(0).answer(), SHARDS.get(1).answer()))
        .anyMatch(answer -> answer.contains("wait for each other"));
  }

  @Test
  void deleteAndClearReachRedisButNotAnotherPrefix() {
    CacheKey<String> key = CacheKey.of("kept", String.class).forever();
    BiFunction<String, String, String> getInNewRun =
        (prefix, value) -> {
          try (RunCache run = caches.newRun(url, "cache.redisPrefix=" + prefix)) {
            return run.get(key, () -> value);
          }
        };
    getInNewRun.apply("shop", "1");
    getInNewRun.apply("blog", "1");
    try (RunCache shop = caches.newRun(url, "cache.redisPrefix=shop")) {
      shop.delete(key);
      assertThat(getInNewRun.apply("shop", "2")).isEqualTo("2");
      shop.clear();
    }
    assertThat(getInNewRun.apply("shop", "3")).isEqualTo("3");
    assertThat(getInNewRun.apply("blog", "3")).isEqualTo("1");
  }

  @Test
  void theRunIdComesFromThePipelineOrIsDemandedOfShards() {
    Settings sharded = Caches.settings(folder, url, "shard=1/2");
    assertThatThrownBy(() -> CacheStores.open(sharded, Map.of()))
        .hasMessageContaining("playwright.cache.runId");
    CacheStores onGitHub =
        CacheStores.open(sharded, Map.of("GITHUB_RUN_ID", "41", "GITHUB_RUN_ATTEMPT", "2"));
    assertThat(onGitHub.run().locate("k"))
        .startsWith("stagecraft:run:41-2:")
        .doesNotContain("hunter2");
  }

  @Test
  void aSecondRunInOnePipelineHasItsOwnValues() {
    assertThat(
            List.of(
                inPipeline("a", "smoke"),
                inPipeline("b", "smoke"),
                inPipeline("c", "e2e 1/2", "shard=1/2"),
                inPipeline("d", "e2e 2/2", "shard=2/2"),
                inPipeline("e", "e2e 2/2", "shard=2/2"),
                inPipeline("f", "staging 1/2", "shard=1/2"),
                inPipeline("g", "e2e 1/2", "shard=1/2", "projects=phone"),
                inPipeline("h", "e2e 1/2", "shard=1/2")))
        .containsExactly("a", "b", "c", "c", "e", "f", "g", "e");
  }

  @Test
  void aShardWhoseJvmWasReplacedStaysInItsRun() {
    System.setProperty("stagecraft.runToken", "one goal");
    try {
      assertThat(
              List.of(inPipeline("a", "dying", "shard=1/2"), inPipeline("b", "dying", "shard=1/2")))
          .containsOnly("a");
    } finally {
      System.clearProperty("stagecraft.runToken");
    }
  }

  /** Returns what a run in a GitLab job gets for a key that it would compute as {@code value}. */
  private static String inPipeline(String value, String job, String... more) {
    Settings settings =
        Caches.settings(
            folder, Stream.concat(Stream.of(url), Stream.of(more)).toArray(String[]::new));
    CacheStores stores =
        CacheStores.open(settings, Map.of("CI_PIPELINE_ID", "5", "CI_JOB_NAME", job));
    try (RunCache run = new RunCache(settings, stores, InstantSource.system())) {
      return run.get(Contender.key("user"), () -> value);
    }
  }

  @Test
  void aHostMayHaveAnUnderscore() throws IOException {
    Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 shop_cache_1\n");
    try (Contender shard =
        new Contender(
            List.of(),
            List.of("-Djdk.net.hosts.file=" + hosts),
            folder,
            url.replace("127.0.0.1", "shop_cache_1") + "/2",
            "cache.runId=9")) {
      assertThat(shard.ask("get user")).startsWith("value ");
    }
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(
            "redis://:hunter2@127.0.0.1:" + LocalRedis.freePort(), "running and reachable"),
        Arguments.of("redis://:hunter2@127.0.0.1:" + redis.port, "Check the user and password"),
        Arguments.of("redis://127.0.0.1:" + redis.port, "Check the user and password"),
        Arguments.of("rediss://:hunter2@127.0.0.1:" + redis.tlsPort, "certifica"),
        Arguments.of("redis://:hunter2 x@127.0.0.1", "Percent-encode"),
        Arguments.of("http://:hunter2@127.0.0.1", "must be redis://"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void aFaultNamesItsRemedyAndNeverThePassword(String badUrl, String remedy) {
    assertThatThrownBy(
            () -> {
              try (RunCache cache = caches.newRun("cache.redisUrl=" + badUrl)) {
                cache.get(Contender.key("saved-fault"), never());
              }
            })
        .hasMessageContaining(remedy)
        .satisfies(
            failure ->
                assertThat(org.assertj.core.util.Throwables.getStackTrace(failure))
                    .doesNotContain("hunter2"));
  }
}
