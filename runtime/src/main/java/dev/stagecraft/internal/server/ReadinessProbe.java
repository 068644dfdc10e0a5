package dev.stagecraft.internal.server;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.config.WebServerSettings;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.internal.text.HttpAddress;
import dev.stagecraft.internal.text.Urls;
import java.io.IOException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Tells whether a web server is ready, and what it got when it last asked. */
final class ReadinessProbe {
  private static final int MOST_REDIRECTS = 20;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  private final HttpAddress address;
  private final boolean portOnly;
  private final boolean trustAll;
  private String lastResult = "nothing";

  private ReadinessProbe(HttpAddress address, boolean portOnly, boolean trustAll) {
    this.address = address;
    this.portOnly = portOnly;
    this.trustAll = trustAll;
  }

  static Optional<ReadinessProbe> of(Settings server) {
    Optional<Integer> port = server.find(WebServerSettings.PORT);
    return port.map(number -> "http://localhost:" + number)
        .or(() -> server.find(WebServerSettings.URL))
        .flatMap(HttpAddress::of)
        .map(
            address ->
                new ReadinessProbe(
                    address, port.isPresent(), server.get(WebServerSettings.IGNORE_HTTPS_ERRORS)));
  }

  String address() {
    return portOnly ? "port " + address.port() : address.url();
  }

  /** Completes the sentence "The last probe got". */
  String lastResult() {
    return lastResult;
  }

  boolean answers() {
    if (portOnly) {
      try {
        ResponseHead.connect(address).close();
        return true;
      } catch (IOException e) {
        lastResult = describe(e);
        return false;
      }
    }
    int status = finalStatus(address);
    if (status == 404 && Urls.withoutQuery(address.target()).equals("/")) {
      String atRoot = lastResult;
      status =
          finalStatus(HttpAddress.of(Urls.resolve(address.url(), "/index.html")).orElseThrow());
      lastResult = atRoot;
    }
    return status >= 200 && status <= 403;
  }

  /**
   * Follows redirects with their cookies, as a browser does. Returns 0 if there is no last page.
   */
  private int finalStatus(HttpAddress first) {
    Map<String, Map<String, String>> cookiesByHost = new HashMap<>();
    HttpAddress next = first;
    for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
      String from = " from " + Urls.withoutQuery(next.url());
      Map<String, String> cookies =
          cookiesByHost.computeIfAbsent(next.host(), host -> new LinkedHashMap<>());
      ResponseHead response;
      try {
        response = ResponseHead.get(next, cookies.values(), trustAll);
      } catch (IOException e) {
        lastResult = describe(e) + from;
        return 0;
      }
      lastResult = "status " + response.status() + from;
      Optional<String> location = response.values("location").findFirst();
      if (location.isEmpty() || !REDIRECTS.contains(response.status())) {
        return response.status();
      }
      response
          .values("set-cookie")
          .map(cookie -> cookie.replaceFirst(";.*", ""))
          .forEach(cookie -> cookies.put(cookie.replaceFirst("=.*", ""), cookie));
      String target = Urls.resolve(next.url(), withSlashes(location.get()));
      Optional<HttpAddress> followed = HttpAddress.of(target);
      if (followed.isEmpty()) {
        lastResult +=
            ", with a redirect to " + Urls.withoutQuery(target) + ", which is no http or https URL";
        return 0;
      }
      next = followed.get();
    }
    lastResult += ", after " + MOST_REDIRECTS + " other redirects";
    return 0;
  }

  /** Browsers read a backslash before the query as a slash. */
  private static String withSlashes(String link) {
    String path = Urls.withoutQuery(link);
    return path.replace('\\', '/') + link.substring(path.length());
  }

  private static String describe(IOException failure) {
    if (failure instanceof UnknownHostException) {
      return "no address for the host";
    }
    boolean certificate =
        Throwables.withCauses(failure).anyMatch(CertificateException.class::isInstance);
    return certificate
        ? "a certificate that is not trusted (ignoreHTTPSErrors accepts it)"
        : "\"" + IoFailures.describe(failure) + "\"";
  }
}
