package dev.stagecraft.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import dev.stagecraft.CurrentTest;
import dev.stagecraft.Fixtures;
import dev.stagecraft.Use;
import dev.stagecraft.internal.driver.BrowserDownloads;
import dev.stagecraft.internal.driver.BrowserFinder;
import dev.stagecraft.internal.driver.DriverCli;
import dev.stagecraft.internal.system.Daemons;
import dev.stagecraft.internal.system.Processes;
import dev.stagecraft.testing.LocalServer;
import dev.stagecraft.testing.SampleRun;
import dev.stagecraft.testing.Samples;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Runs against the driver's own server, through a relay that can see and drop the connection. */
class RemoteBrowserTest {
  private static final List<Socket> SOCKETS = new CopyOnWriteArrayList<>();

  private final StringBuffer handshakes = new StringBuffer();

  @Fixtures
  @TestMethodOrder(MethodOrderer.MethodName.class)
  @Use(name = "trace", value = "on")
  @Use(name = "video", value = "on")
  @Use(name = "connectOptions", value = "{\"headers\": {\"x-token\": \"sesame\"}}")
  static class Remote {
    @Test
    void aDropped(Page page) throws IOException {
      for (Socket socket : SOCKETS) {
        socket.close();
      }
      page.locator("never").click();
    }

    @Test
    void bDownloads(Page page, CurrentTest test) {
      page.setContent("<a download=bill.txt href='data:text/plain,paid'>bill</a>");
      page.waitForDownload(() -> page.getByText("bill").click())
          .saveAs(test.outputPath("bill.txt"));
      assertThat(test.outputPath("bill.txt")).hasContent("paid");
    }
  }

  @Test
  void artifactsComeBackAndADroppedConnectionCostsOneTest(@TempDir Path folder) throws IOException {
    new BrowserDownloads(System.getenv()).provideFfmpeg();
    Process server =
        DriverCli.command(List.of("run-server", "--host", "127.0.0.1", "--port", "0", "--unsafe"))
            .redirectErrorStream(true)
            .start();
    try (ServerSocket relay = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      String listening = server.inputReader().readLine();
      Daemons.start(
          "relay",
          () ->
              relay(relay, URI.create(listening.substring(listening.indexOf("ws://"))).getPort()));
      Samples samples =
          Samples.of(Remote.class)
              .in(folder)
              .set("use.wsEndpoint", "ws://127.0.0.1:" + relay.getLocalPort() + "/");
      Optional.ofNullable(new BrowserFinder(System.getenv()).find("chromium", true).executable())
          .ifPresent(browser -> samples.set("use.executablePath", browser.toString()));

      SampleRun run = samples.run();

      assertThat(run.outcomes())
          .as(run.output())
          .containsExactly("aDropped:failed", "bDownloads:passed");
      assertThat(run.errors("aDropped"))
          .last()
          .asString()
          .contains("connection to the remote browser dropped");
      assertThat(run.attachments("bDownloads", "trace").get(0)).isNotEmptyFile();
      assertThat(run.attachments("bDownloads", "video").get(0)).isNotEmptyFile();
      assertThat(handshakes).contains("x-token: sesame");
    } finally {
      Processes.killTree(server.toHandle());
      server.onExit().join();
    }
  }

  @Fixtures
  static class Unreachable {
    @Test
    void test(Browser browser) {}
  }

  @Test
  void aRefusedConnectionNamesTheAddressButNotItsKey() {
    try (LocalServer notPlaywright = new LocalServer()) {
      String address = "ws://127.0.0.1:" + notPlaywright.port() + "/grid";

      SampleRun run =
          Samples.of(Unreachable.class).set("use.wsEndpoint", address + "?key=sesame").run();

      assertThat(run.errors("test").get(0)).contains("Cannot connect to the browser at " + address);
      assertThat(run.output() + run.result()).doesNotContain("sesame");
    }
  }

  private void relay(ServerSocket relay, int serverPort) {
    try {
      while (true) {
        Socket client = relay.accept();
        Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort);
        SOCKETS.addAll(List.of(client, server));
        byte[] handshake = new byte[8192];
        int length = client.getInputStream().read(handshake);
        handshakes.append(new String(handshake, 0, length, UTF_8));
        server.getOutputStream().write(handshake, 0, length);
        pipe(client, server);
        pipe(server, client);
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  private static void pipe(Socket from, Socket to) {
    Daemons.start(
        "pipe",
        () -> {
          try (from;
              to) {
            to.setTcpNoDelay(true);
            from.getInputStream().transferTo(to.getOutputStream());
          } catch (IOException closed) {
            // Either end has hung up.
          }
        });
  }
}
