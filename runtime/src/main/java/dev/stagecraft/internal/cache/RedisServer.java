package dev.stagecraft.internal.cache;

import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.system.Throwables;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import redis.clients.jedis.RedisClient;
import redis.clients.jedis.UnifiedJedis;
import redis.clients.jedis.exceptions.JedisAccessControlException;
import redis.clients.jedis.exceptions.JedisException;

/** The connection to Redis. Its errors name the server and never the password. */
final class RedisServer implements AutoCloseable {
  private static final int DEFAULT_PORT = 6379;

  private final URI uri;
  private final String address;
  private @Nullable UnifiedJedis client;

  RedisServer(String url) {
    this.uri = parse(url);
    this.address = uri.getScheme() + "://" + uri.getHost() + ":" + uri.getPort() + uri.getPath();
  }

  /** The URL without its credentials. */
  String address() {
    return address;
  }

  <T extends @Nullable Object> T call(Function<UnifiedJedis, T> command) {
    try {
      return command.apply(client());
    } catch (JedisException e) {
      List<Throwable> causes = Throwables.withCauses(e).toList();
      Throwable root = causes.get(causes.size() - 1);
      Throwable reason = root.getSuppressed().length > 0 ? root.getSuppressed()[0] : root;
      boolean refused =
          root instanceof JedisAccessControlException
              || String.valueOf(root.getMessage()).startsWith("NOAUTH");
      throw new IllegalStateException(
          "The cache cannot use Redis at %s (%s). %s"
              .formatted(
                  address,
                  reason.getMessage(),
                  refused
                      ? "Check the user and password in cache.redisUrl."
                      : "Check that it is running and reachable, or leave cache.redisUrl empty to cache on this machine."),
          e);
    }
  }

  @Override
  public synchronized void close() {
    if (client != null) {
      client.close();
      client = null;
    }
  }

  private synchronized UnifiedJedis client() {
    if (client == null) {
      client = RedisClient.create(uri);
    }
    return client;
  }

  private static URI parse(String url) {
    try {
      URI uri = new URI(url.strip());
      boolean redis = "redis".equals(uri.getScheme()) || "rediss".equals(uri.getScheme());
      if (!redis || uri.getHost() == null || !uri.getPath().matches("/?\\d{0,9}")) {
        throw badUrl();
      }
      // Jedis wants a port, and a colon before a password that has no user.
      String user = uri.getRawUserInfo();
      return new URI(
          "%s://%s%s:%s%s"
              .formatted(
                  uri.getScheme(),
                  user == null ? "" : (user.contains(":") ? "" : ":") + user + "@",
                  uri.getHost(),
                  uri.getPort() < 0 ? DEFAULT_PORT : uri.getPort(),
                  uri.getPath()));
    } catch (URISyntaxException e) {
      throw badUrl(); // Without its cause, whose message has the password.
    }
  }

  private static ConfigException badUrl() {
    return new ConfigException(
        "cache.redisUrl must be redis://[[user]:password@]host[:port][/database], or rediss:// for TLS."
            + " Percent-encode special characters in the password.");
  }
}
