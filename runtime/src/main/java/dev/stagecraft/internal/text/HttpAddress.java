package dev.stagecraft.internal.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What it takes to request an http or https URL. Unlike {@link java.net.URI}, it accepts what
 * browsers do, such as an underscore in the host or a bar in the query.
 *
 * @param authority the host and the port, as the Host header has them
 * @param target the path and the query, percent-encoded
 */
public record HttpAddress(boolean secure, String authority, String host, int port, String target) {
  private static final Pattern ORIGIN =
      Pattern.compile("http(s?)://((\\[[\\p{XDigit}:.]+]|[\\p{L}\\p{N}_.~-]+)(?::(\\d{1,5})?)?)");

  public static Optional<HttpAddress> of(String url) {
    Matcher origin = ORIGIN.matcher(Urls.origin(url).orElse(""));
    if (!origin.matches()) {
      return Optional.empty();
    }
    boolean secure = !origin.group(1).isEmpty();
    int port = origin.group(4) != null ? Integer.parseInt(origin.group(4)) : secure ? 443 : 80;
    return Optional.of(
            new HttpAddress(
                secure,
                origin.group(2),
                origin.group(3),
                port,
                Urls.afterOrigin(Urls.normalize(url))))
        .filter(address -> port < 65_536);
  }

  /** Returns the URL without credentials. */
  public String url() {
    return (secure ? "https://" : "http://") + authority + target;
  }
}
