package dev.stagecraft.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.Fixtures;
import dev.stagecraft.WebServerConfig;
import dev.stagecraft.internal.driver.DriverCli;
import dev.stagecraft.report.RunResult;
import dev.stagecraft.testing.Events;
import dev.stagecraft.testing.LocalServer;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class WebServerTest {
  @TempDir Path folder;

  /** Serves a redirect and its environment, and says so when it is asked to end. */
  private static final String SCRIPT =
      """
      const server = require('http').createServer((request, response) => {
        if (request.url === '/old') response.writeHead(302, {location: '/index.html'});
        else response.writeHead(request.url === '/index.html' ? 200 : 404);
        response.end(process.env.GREETING + ' ' + process.env.PLAYWRIGHT_TEST + ' ' + process.pid);
      }).listen(+process.argv[2], '127.0.0.1', () => {
        console.error('warming up');
        console.log('\\x1b[32mListening on\\x1b[0m ' + server.address().port);
      });
      process.on('SIGINT', () => { require('fs').writeFileSync('farewell', 'SIGINT'); process.exit(); });
      """;

  private int port;

  @BeforeEach
  void prepare() throws IOException {
    Events.take();
    Files.writeString(folder.resolve("server.js"), SCRIPT);
    try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
  }

  @Fixtures
  static class Visit {
    @Test
    void test(String baseURL) throws IOException {
      String address =
          baseURL != null ? baseURL : "http://127.0.0.1:" + System.clearProperty("SHOPPORT");
      try (InputStream body = URI.create(address + "/index.html").toURL().openStream()) {
        Events.add(new String(body.readAllBytes(), UTF_8));
      }
    }
  }

  private String node(int onPort) {
    return "'" + DriverCli.command(List.of()).command().get(0) + "' server.js " + onPort;
  }

  private Samples with(Consumer<WebServerConfig> server) {
    return Samples.of(Visit.class).in(folder).configure(config -> config.webServer(server));
  }

  private void assertServedAndEnded(String greeting) throws Exception {
    String body = Events.take();
    assertThat(body).startsWith(greeting + " 1 ");
    Optional<ProcessHandle> server =
        ProcessHandle.of(Long.parseLong(body.substring(body.lastIndexOf(' ') + 1)));
    // A killed orphan may stay in the process table, but it has no command any more.
    for (int i = 0;
        i < 200 && server.flatMap(process -> process.info().command()).isPresent();
        i++) {
      Thread.sleep(50);
    }
    assertThat(server.flatMap(process -> process.info().command())).isEmpty();
  }

  @Test
  void aPortIsAwaitedAndGivesTheBaseUrlAndEvenAnOrphanEndsWithTheRun() throws Exception {
    SampleRun run =
        with(server ->
                server
                    .command("(" + node(port) + " &); sleep 600")
                    .port(port)
                    .env("GREETING", "hello, world"))
            .run();

    assertThat(run.assertPassed().output())
        .contains("[webServer] warming up")
        .doesNotContain("Listening");
    assertServedAndEnded("hello, world");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/old"})
  void aUrlIsAwaitedThroughRedirectsOrByItsIndexPage(String path) throws Exception {
    String address = "http://127.0.0.1:" + port;

    with(server -> server.command(node(port)).url(address + path))
        .set("use.baseURL", address)
        .run()
        .assertPassed();

    assertServedAndEnded("undefined");
  }

  @Test
  void outputIsAwaitedAndItsGroupsBecomePropertiesAndTheShutdownMayBeGraceful() throws Exception {
    with(server ->
            server
                .command("exec " + node(0))
                .waitForOutput(Pattern.compile("Listening on (?<shopPort>\\d+)"))
                .gracefulShutdown(Duration.ofSeconds(20))
                .shutdownSignal("SIGINT"))
        .run()
        .assertPassed();

    assertServedAndEnded("undefined");
    assertThat(folder.resolve("farewell")).hasContent("SIGINT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cd . && %s; echo done", "(%s &); sleep 600", "%s | cat"})
  void aGracefulShutdownWaitsForTheWholeTreeAndNoLonger(String command) throws Exception {
    Files.writeString(
        folder.resolve("server.js"),
        SCRIPT
            + """
            process.on('SIGTERM', () => setTimeout(() => {
              require('fs').writeSync(2, 'saving\\n');
              require('fs').writeFileSync('saved', '');
              process.exit();
            }, 400));
            """);

    SampleRun run =
        with(server ->
                server
                    .command(command.formatted(node(port)))
                    .port(port)
                    .gracefulShutdown(Duration.ZERO))
            .run();

    assertThat(folder.resolve("saved")).exists();
    assertThat(run.assertPassed().output()).doesNotContain("ended by itself");
    assertServedAndEnded("undefined");
  }

  @Test
  void aChildThatLeftTheGroupIsSignalledAndAServerThatIgnoresTheSignalIsKilled() throws Exception {
    Files.writeString(
        folder.resolve("parent.js"),
        "require('child_process').spawn(process.execPath, ['server.js', process.argv[2]], {detached: true})");
    with(server ->
            server
                .command(node(port).replace("server.js", "parent.js"))
                .port(port)
                .gracefulShutdown(Duration.ZERO)
                .shutdownSignal("SIGINT"))
        .run()
        .assertPassed();
    assertServedAndEnded("undefined");
    assertThat(folder.resolve("farewell")).exists();

    Files.writeString(folder.resolve("server.js"), SCRIPT + "process.on('SIGTERM', () => {});");
    with(server ->
            server
                .command(node(port) + "; true")
                .port(port)
                .gracefulShutdown(Duration.ofMillis(100)))
        .run()
        .assertPassed();
    assertServedAndEnded("undefined");
  }

  @Test
  void aServerThatAlreadyAnswersIsAnErrorUnlessItMayBeReused() {
    try (LocalServer existing = new LocalServer().html("/", "existing")) {
      Samples samples = with(server -> server.command("exit 1").port(existing.port()));

      assertThat(samples.run().assertFailed().result().errors().get(0).message())
          .contains("already answers at port " + existing.port(), "reuseExistingServer");
      samples.set("webServer.reuseExistingServer", "true").run().assertPassed();
      assertThat(Events.take()).isEqualTo("existing");
    }
  }

  @Test
  void aServerThatDiesEarlyShowsItsLastOutputAndThoseBeforeItAreStopped() {
    SampleRun run =
        with(server ->
                server
                    .command("exec " + node(port))
                    .port(port)
                    .gracefulShutdown(Duration.ZERO)
                    .shutdownSignal("SIGINT"))
            .configure(
                config ->
                    config.webServer(
                        "api",
                        server ->
                            server
                                .command("echo no database; exit 7")
                                .waitForOutput(Pattern.compile("ready"))))
            .run()
            .assertFailed();

    assertThat(run.result().errors().get(0).message())
        .contains("\"api\" ended with exit code 7", "no database");
    assertThat(run.outcomes()).containsExactly("test:skipped(not_run)");
    assertThat(folder.resolve("farewell")).exists();
  }

  @Test
  void waitingEndsAtTheServersTimeoutOrTheRuns() {
    Samples samples = with(server -> server.command("sleep 600").port(port));

    assertThat(samples.set("webServer.timeout", "200").run().result().errors().get(0).message())
        .contains("did not answer at port " + port + " within 200");
    assertThat(
            samples
                .set("webServer.timeout", "10m")
                .set("globalTimeout", "300")
                .run()
                .result()
                .status())
        .isEqualTo(RunResult.Status.TIMED_OUT);
  }

  @Test
  void aServerNeedsACommandAndOneAddress() {
    assertThatThrownBy(() -> with(server -> server.port(port)).run())
        .hasMessage("The web server has no command.");
    assertThatThrownBy(
            () -> with(server -> server.command("x").port(port).url("http://localhost")).run())
        .hasMessageContaining("both a url and a port");
  }
}
