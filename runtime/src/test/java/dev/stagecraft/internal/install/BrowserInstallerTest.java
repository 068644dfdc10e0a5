package dev.stagecraft.internal.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.Config;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Option;
import dev.stagecraft.RecordingMode;
import dev.stagecraft.Use;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.jupiter.TestClasses;
import dev.stagecraft.testing.LocalServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Every download goes to a server on loopback. */
class BrowserInstallerTest {
  @Fixtures
  static class Tests {
    @Test
    void asConfigured(Page page) {}

    @Test
    @Use(name = "browserName", value = "firefox")
    void inFirefox(Page page) {}

    @Test
    @Use(name = "browserName", value = "webkit")
    void withoutABrowser() {}
  }

  static class Headed {
    @Option
    boolean headless() {
      return false;
    }
  }

  @Fixtures(Headed.class)
  static class HeadedTests {
    @Test
    void test(Page page) {}
  }

  @TempDir Path folder;

  private final Map<String, String> environment = new HashMap<>();
  private final List<String> output = new ArrayList<>();

  @BeforeEach
  void keepDownloadsLocal() {
    environment.put("PLAYWRIGHT_BROWSERS_PATH", folder.resolve("browsers").toString());
    environment.put("PLAYWRIGHT_DOWNLOAD_HOST", "http://127.0.0.1:1");
    Stream.of("http_proxy", "https_proxy", "all_proxy", "no_proxy")
        .forEach(name -> setProxyVariable(name, ""));
  }

  @Test
  void eachProjectsBrowserIsNeededOnce() {
    install(
        true,
        config ->
            config
                .project("desktop", project -> {})
                .project("android", project -> project.use(BuiltinOptions.DEVICE, "Pixel 5"))
                .project(
                    "iphone",
                    project ->
                        project
                            .use(BuiltinOptions.DEVICE, "iPhone 13")
                            .use(BuiltinOptions.VIDEO, RecordingMode.ON)));

    assertThat(output)
        .containsExactly(
            "chromium-headless-shell: would be downloaded",
            "ffmpeg: would be downloaded",
            "webkit: would be downloaded");
  }

  @Test
  void whatTestsAndTheirSetsChooseCountsToo() {
    install(true, config -> {}, Tests.class, HeadedTests.class);

    assertThat(output)
        .map(line -> line.split(":")[0])
        .containsExactly("chromium", "chromium-headless-shell", "firefox");
  }

  @Test
  void browsersThatAreNotPlaywrightsAreOnlyNamed() {
    install(
        false,
        config ->
            config
                .project("edge", project -> project.use(BuiltinOptions.CHANNEL, "msedge"))
                .project(
                    "own",
                    project -> project.use(BuiltinOptions.EXECUTABLE_PATH, Path.of("browser")))
                .project(
                    "remote",
                    project ->
                        project.use(BuiltinOptions.WS_ENDPOINT, "ws://127.0.0.1:1/?key=secret")));

    assertThat(output)
        .containsExactly(
            "chromium at executablePath: yours to install",
            "chromium at wsEndpoint: runs on another machine",
            "msedge: a system browser, yours to install");
  }

  @Test
  @EnabledOnOs(
      value = OS.LINUX,
      architectures = "amd64",
      disabledReason = "The archive has this platform's layout")
  void aBrowserIsDownloadedOnce() throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      zip.putNextEntry(new ZipEntry("chrome-headless-shell-linux64/chrome-headless-shell"));
      zip.putNextEntry(new ZipEntry("ffmpeg-linux"));
    }
    try (LocalServer mirror = new LocalServer()) {
      mirror.on(
          "/",
          exchange -> {
            exchange.sendResponseHeaders(200, archive.size());
            try (exchange) {
              archive.writeTo(exchange.getResponseBody());
            }
          });
      environment.put("PLAYWRIGHT_DOWNLOAD_HOST", mirror.url());
      install(false, config -> {});
    }
    install(false, config -> {});

    assertThat(output)
        .containsExactly(
            "chromium-headless-shell: installed", "chromium-headless-shell: already installed");
  }

  @Test
  void aProxyThatIsDownIsNamed() {
    environment.put("PLAYWRIGHT_DOWNLOAD_HOST", "https://127.0.0.1:2");
    setProxyVariable("https_proxy", "http://user:secret@127.0.0.1:1");

    assertThatThrownBy(() -> install(false, config -> {}))
        .hasMessageContainingAll("ECONNREFUSED 127.0.0.1:1", "HTTPS_PROXY")
        .hasMessageNotContaining("secret");
  }

  @Test
  void aCertificateThatIsNotTrustedIsNamed() throws Exception {
    HttpsServer server =
        HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(selfSigned()));
    server.start();
    try {
      environment.put(
          "PLAYWRIGHT_DOWNLOAD_HOST", "https://127.0.0.1:" + server.getAddress().getPort());

      assertThatThrownBy(() -> install(false, config -> {}))
          .hasMessageContainingAll("self-signed certificate", "NODE_EXTRA_CA_CERTS");
    } finally {
      server.stop(0);
    }
  }

  private void install(boolean dryRun, Consumer<Config> configure, Class<?>... testClasses) {
    BrowserInstaller installer = new BrowserInstaller(environment, output::add);
    installer.plan(
        Configuration.of(configure, Map.of()).projects(),
        Stream.of(testClasses).map(TestClasses::modelOf).toList());
    installer.install(dryRun);
  }

  private void setProxyVariable(String name, String value) {
    environment.put(name, value);
    environment.put(name.toUpperCase(Locale.ROOT), value);
  }

  private SSLContext selfSigned() throws Exception {
    Path file = folder.resolve("keys.p12");
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    new ProcessBuilder(
            keytool,
            "-genkeypair",
            "-keyalg",
            "EC",
            "-dname",
            "CN=localhost",
            "-storepass",
            "changeit",
            "-keystore",
            file.toString())
        .start()
        .waitFor();
    char[] password = "changeit".toCharArray();
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(KeyStore.getInstance(file.toFile(), password), password);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    return context;
  }
}
