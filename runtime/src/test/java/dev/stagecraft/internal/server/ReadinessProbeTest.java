package dev.stagecraft.internal.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.testing.LocalServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadinessProbeTest {
  private static ReadinessProbe probe(String url, boolean trustAll) {
    return ReadinessProbe.of(
            Configuration.of(
                    config ->
                        config.webServer(
                            server -> server.command("x").url(url).ignoreHTTPSErrors(trustAll)),
                    Map.of())
                .webServers()
                .get(0))
        .orElseThrow();
  }

  private static HttpHandler redirectTo(String location) {
    return exchange -> {
      exchange
          .getResponseHeaders()
          .add("Location", new String(location.getBytes(UTF_8), ISO_8859_1));
      exchange.getResponseHeaders().add("Set-Cookie", "seen=1; Path=/");
      LocalServer.respond(exchange, 302, "text/plain", "");
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"localhost", "my_shop.localhost", "[::1]"})
  void aServerOnTheIpv6LoopbackIsFound(String host) throws IOException {
    HttpServer server;
    try {
      server = HttpServer.create(new InetSocketAddress("::1", 0), 0);
    } catch (IOException e) {
      server = abort("This machine has no IPv6.");
    }
    String authority = host + ":" + server.getAddress().getPort();
    server.createContext(
        "/",
        exchange ->
            LocalServer.respond(
                exchange,
                exchange.getRequestHeaders().getFirst("Host").equals(authority) ? 200 : 500,
                "text/plain",
                ""));
    server.start();
    try {
      assertThat(probe("http://" + authority + "/?a=b|c", false).answers()).isTrue();
    } finally {
      server.stop(0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/login?scope=read|write",
        "../x/../login/é b?q={\"a\":[1]}&p=100%#top",
        "\\login"
      })
  void aRedirectIsFollowedAsABrowserFollowsIt(String location) {
    try (LocalServer server =
        new LocalServer()
            .on("/start/here", redirectTo(location))
            .on(
                "/login",
                exchange ->
                    LocalServer.respond(
                        exchange,
                        "seen=1".equals(exchange.getRequestHeaders().getFirst("Cookie"))
                            ? 200
                            : 500,
                        "text/plain",
                        ""))) {
      ReadinessProbe probe = probe(server.url() + "/start/here", false);

      assertThat(probe.answers()).as(probe::lastResult).isTrue();
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aTimeoutSaysWhatTheLastProbeGot(@TempDir Path project) {
    try (LocalServer server =
        new LocalServer()
            .on("/start", redirectTo("/down?session=abc"))
            .on("/loop", redirectTo("/loop"))
            .on("/down", exchange -> LocalServer.respond(exchange, 503, "text/plain", ""))) {
      ReadinessProbe loop = probe(server.url() + "/loop", false);
      assertThat(loop.answers()).isFalse();
      assertThat(loop.lastResult()).contains("status 302", "20 other redirects");

      Configuration configuration =
          Configuration.of(
              config ->
                  config.webServer(
                      it ->
                          it.command("sleep 600")
                              .url(server.url() + "/start")
                              .timeout(Duration.ofMillis(1))),
              Map.of("playwright.baseDir", project.toString()));
      assertThatThrownBy(new WebServers(configuration)::start)
          .hasMessageContaining("The last probe got status 503 from " + server.url() + "/down. ");
    }
  }

  @Test
  void anUntrustedCertificateIsNamedOrIgnored(@TempDir Path folder) throws Exception {
    char[] password = "changeit".toCharArray();
    List<String> keytool =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
    keytool.addAll(
        List.of(
            "-genkeypair -keyalg EC -dname CN=shop -keystore keys.p12 -storepass changeit"
                .split(" ")));
    new ProcessBuilder(keytool).directory(folder.toFile()).start().waitFor();
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(KeyStore.getInstance(folder.resolve("keys.p12").toFile(), password), password);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), null, null);
    HttpsServer server =
        HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(tls));
    server.createContext("/", exchange -> LocalServer.respond(exchange, 200, "text/plain", ""));
    server.start();
    try {
      String url = "https://127.0.0.1:" + server.getAddress().getPort();
      ReadinessProbe strict = probe(url, false);

      assertThat(strict.answers()).isFalse();
      assertThat(strict.lastResult()).contains("ignoreHTTPSErrors");
      assertThat(probe(url, true).answers()).isTrue();
    } finally {
      server.stop(0);
    }
  }
}
