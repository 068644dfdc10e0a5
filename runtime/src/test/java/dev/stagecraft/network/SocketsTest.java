package dev.stagecraft.network;

import static dev.stagecraft.expect.Expect.expect;
import static dev.stagecraft.network.NetworkMatchers.haveReceived;
import static dev.stagecraft.network.NetworkMatchers.haveSent;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.stagecraft.Fixtures;
import java.io.IOException;
import org.junit.jupiter.api.Test;

@Fixtures(Site.Started.class)
class SocketsTest {
  private static final String OPEN =
      """
      url => new Promise(opened => {
        window.socket = new WebSocket(url);
        socket.onopen = () => opened();
        socket.onmessage = event => document.body.append(event.data.size ?? event.data, ';');
        socket.onclose = event => document.body.append('closed ', event.code);
      })""";

  @Test
  void standsInForTheServer(Page page, Network network, Site site) {
    SocketMock feed =
        network
            .mockSocket("/feed")
            .greet("hello")
            .reply(message -> message.text().equals("ping") ? "pong" : null);
    page.reload();
    page.evaluate(OPEN, "ws://127.0.0.1:" + site.server.port() + "/feed");
    page.evaluate("socket.send('ping'); socket.send('{\"type\":\"join\",\"id\":1}')");

    expect(feed).to(haveSent("{\"type\":\"join\"}"));
    expect(feed).not().to(haveSent("{\"type\":\"leave\"}"));
    feed.send(new byte[3]);
    feed.disconnect(4000, "bye");
    expect(page.locator("body")).toHaveText("Homehello;pong;3;closed 4000");
    assertThat(feed.received())
        .extracting(SocketFrame::toString)
        .containsExactly("hello", "pong", "3 bytes");
  }

  @Test
  void recordsARealConversationAndStepsIntoIt(Page page, Network network) throws IOException {
    try (EchoSocketServer server = new EchoSocketServer()) {
      SocketMock echo =
          network
              .watchSocket(server.url())
              .reply(message -> message.text().equals("mine") ? "mocked" : null);
      page.reload();
      page.evaluate(OPEN, server.url());
      page.evaluate("socket.send('mine'); socket.send('real')");

      expect(echo).to(haveReceived("REAL"));
      page.evaluate("socket.close(1000)");
      expect(page.locator("body")).toContainText("Homemocked;REAL;closed");
      assertThat(echo.sent()).extracting(SocketFrame::text).containsExactly("mine", "real");
    }
  }
}
