package dev.stagecraft.internal.cache;

import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.system.Throwables;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import redis.clients.jedis.DefaultJedisClientConfig;
import redis.clients.jedis.HostAndPort;
import redis.clients.jedis.JedisClientConfig;
import redis.clients.jedis.RedisClient;
import redis.clients.jedis.UnifiedJedis;
import redis.clients.jedis.exceptions.JedisAccessControlException;
import redis.clients.jedis.exceptions.JedisException;

/** The connection to Redis. Its errors name the server and never the password. */
final class RedisServer implements AutoCloseable {
  private static final int DEFAULT_PORT = 6379;

  /** {@link URI} finds no host in a name with an underscore, as Docker Compose makes them. */
  private static final Pattern URL =
      Pattern.compile(
          "(?<scheme>(?i:rediss?))://(?:(?<user>[^@/?#]*)@)?(?<host>[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(?<port>\\d{1,5})?)?(?<database>/\\d{0,9})?(?:[?#].*)?");

  private final HostAndPort server;
  private final JedisClientConfig config;
  private final String address;
  private @Nullable UnifiedJedis client;

  RedisServer(String url) {
    Matcher parts = URL.matcher(url.strip());
    if (!parts.matches()) {
      throw badUrl();
    }
    String scheme = parts.group("scheme").toLowerCase(Locale.ROOT);
    String database = Objects.requireNonNullElse(parts.group("database"), "");
    int port = parts.group("port") == null ? DEFAULT_PORT : Integer.parseInt(parts.group("port"));
    if (port > 65_535) {
      throw badUrl();
    }
    this.server = new HostAndPort(parts.group("host"), port);
    this.config = configOf(scheme, parts.group("user"), database);
    this.address = scheme + "://" + parts.group("host") + ":" + port + database;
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
      client = RedisClient.builder().hostAndPort(server).clientConfig(config).build();
    }
    return client;
  }

  /** Has Jedis read all but the host and the port, for which it is given stand-ins. */
  private static JedisClientConfig configOf(String scheme, @Nullable String user, String database) {
    // Jedis wants a colon before a password that has no user.
    String credentials =
        user == null || user.isEmpty() ? "" : (user.contains(":") ? "" : ":") + user + "@";
    try {
      return DefaultJedisClientConfig.builder(
              new URI(scheme + "://" + credentials + "host:1" + database))
          .build();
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
