package dev.stagecraft.internal.report.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** What our servers have in common: only this machine's own pages may use them. */
public final class Loopback {
  private static final Pattern HOST =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

  private Loopback() {}

  /** Binds a server to {@code port}, else to {@code usualPort} if that is free, else to any. */
  public static HttpServer bind(OptionalInt port, int usualPort) throws IOException {
    try {
      return bind(port.orElse(usualPort));
    } catch (BindException e) {
      if (port.isPresent()) {
        throw new IOException(
            "Cannot listen on port %s: %s. Choose another with -Dplaywright.port, or 0 for any."
                .formatted(port.getAsInt(), e.getMessage()),
            e);
      }
      return bind(0);
    }
  }

  static HttpServer bind(int port) throws IOException {
    return HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
  }

  /**
   * Whether the request names this machine. A web site can point a name of its own at 127.0.0.1,
   * and would then be allowed to read the answers.
   */
  public static boolean isAddressed(HttpExchange exchange) {
    return HOST.matcher(String.valueOf(exchange.getRequestHeaders().getFirst("Host"))).matches();
  }

  /** Returns a path segment that nobody can guess. */
  public static String newToken() {
    byte[] random = new byte[16];
    new SecureRandom().nextBytes(random);
    return HexFormat.of().formatHex(random);
  }

  /** Returns the request's path after {@code prefix}, which may be secret, if it starts so. */
  public static Optional<String> pathAfter(String prefix, HttpExchange exchange) {
    String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
    String start = path.substring(0, Math.min(path.length(), prefix.length()));
    return MessageDigest.isEqual(start.getBytes(UTF_8), prefix.getBytes(UTF_8))
        ? Optional.of(path.substring(start.length()))
        : Optional.empty();
  }
}
