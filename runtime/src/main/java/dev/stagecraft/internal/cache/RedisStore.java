package dev.stagecraft.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stagecraft.internal.system.Daemons;
import dev.stagecraft.internal.text.Log;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import redis.clients.jedis.params.ScanParams;
import redis.clients.jedis.params.SetParams;
import redis.clients.jedis.resps.ScanResult;

/** The keys in Redis under one prefix. A lease expires unless its holder renews it. */
final class RedisStore implements CacheStore {
  /**
   * How long a run's values stay, and expired ones, which the next run may want to clean up after.
   */
  private static final Duration RETENTION = Duration.ofDays(1);

  private static final Duration LONGEST_TTL = Duration.ofDays(36_500);
  private static final String IF_HELD =
      "if redis.call('get', KEYS[1]) ~= ARGV[1] then return 0 end ";

  private final RedisServer server;
  private final Supplier<String> prefix;
  private final Duration leaseTime;
  private final ScheduledExecutorService renewals =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("cache-leases"));

  RedisStore(RedisServer server, String prefix, Duration leaseTime) {
    this(server, () -> prefix, leaseTime);
  }

  RedisStore(RedisServer server, Supplier<String> prefix, Duration leaseTime) {
    this.server = server;
    this.prefix = prefix;
    this.leaseTime = leaseTime;
  }

  @Override
  public Optional<byte[]> read(String name) {
    return get(key("value", name)).map(text -> text.getBytes(UTF_8));
  }

  @Override
  public Optional<WriteLease> tryLease(String name) {
    String token = UUID.randomUUID().toString();
    SetParams ifAbsent = SetParams.setParams().nx().px(leaseTime.toMillis());
    boolean taken = server.call(redis -> redis.set(key("lease", name), token, ifAbsent) != null);
    return taken ? Optional.of(new RedisLease(name, token)) : Optional.empty();
  }

  @Override
  public Optional<String> neededBy(String name) {
    return get(key("needs", name));
  }

  @Override
  public void delete(String name) {
    server.call(redis -> redis.del(key("value", name)));
  }

  @Override
  public void clear() {
    ScanParams values = new ScanParams().match(key("value", "*")).count(1_000);
    String cursor = ScanParams.SCAN_POINTER_START;
    do {
      String from = cursor;
      ScanResult<String> page = server.call(redis -> redis.scan(from, values));
      page.getResult().forEach(key -> server.call(redis -> redis.del(key)));
      cursor = page.getCursor();
    } while (!cursor.equals(ScanParams.SCAN_POINTER_START));
  }

  @Override
  public String locate(String name) {
    return key("value", name) + " at " + server.address();
  }

  @Override
  public void close() {
    renewals.shutdownNow();
    server.close();
  }

  private Optional<String> get(String key) {
    return server.call(redis -> Optional.ofNullable(redis.get(key)));
  }

  private String key(String kind, String name) {
    return prefix.get() + kind + ":" + name;
  }

  private final class RedisLease implements WriteLease {
    private final String name;
    private final String token;
    private final String millis = Long.toString(leaseTime.toMillis());
    private final Future<?> renewal;

    RedisLease(String name, String token) {
      this.name = name;
      this.token = token;
      long period = leaseTime.toMillis() / 5;
      this.renewal =
          renewals.scheduleWithFixedDelay(this::renew, period, period, TimeUnit.MILLISECONDS);
    }

    @Override
    public void write(byte[] content, Optional<Duration> ttl) {
      Duration keep =
          Collections.min(List.of(ttl.orElse(Duration.ZERO), LONGEST_TTL)).plus(RETENTION);
      if (!ifHeld(
          "redis.call('set', KEYS[3], ARGV[2], 'px', ARGV[3])",
          new String(content, UTF_8),
          Long.toString(keep.toMillis()))) {
        Log.warn(
            "The lease on the cache key \"%s\" ran out while it was computed, so other shards may have another value."
                .formatted(name));
      }
    }

    @Override
    public void announce(@Nullable String needed) {
      if (needed == null) {
        ifHeld("redis.call('del', KEYS[2])");
      } else {
        ifHeld("redis.call('set', KEYS[2], ARGV[2], 'px', ARGV[3])", needed, millis);
      }
    }

    @Override
    public void close() {
      renewal.cancel(false);
      orWarn(() -> ifHeld("redis.call('del', KEYS[1], KEYS[2])"));
    }

    private void renew() {
      orWarn(
          () ->
              ifHeld(
                  "redis.call('pexpire', KEYS[1], ARGV[2]) redis.call('pexpire', KEYS[2], ARGV[2])",
                  millis));
    }

    /** A lease that cannot be renewed or returned runs out by itself. */
    private static void orWarn(Runnable command) {
      try {
        command.run();
      } catch (IllegalStateException e) {
        Log.warn(String.valueOf(e.getMessage()));
      }
    }

    /** Runs Lua in one step with the check that the lease has not passed to another process. */
    private boolean ifHeld(String script, String... arguments) {
      List<String> keys = List.of(key("lease", name), key("needs", name), key("value", name));
      List<String> values = Stream.concat(Stream.of(token), Stream.of(arguments)).toList();
      return server.call(
          redis -> Objects.equals(redis.eval(IF_HELD + script + " return 1", keys, values), 1L));
    }
  }
}
