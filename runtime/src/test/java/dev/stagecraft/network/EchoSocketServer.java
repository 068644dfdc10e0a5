package dev.stagecraft.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.concurrent.FutureTask;

/**
 * As much of a WebSocket server as it takes to echo one client's short text messages in capitals.
 */
final class EchoSocketServer implements AutoCloseable {
  private static final String HANDSHAKE_GUID = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";
  private static final int WHOLE_TEXT_FRAME = 0x81;

  private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());

  EchoSocketServer() throws IOException {
    new Thread(new FutureTask<>(this::serve)).start();
  }

  String url() {
    return "ws://127.0.0.1:" + server.getLocalPort() + "/echo";
  }

  @Override
  public void close() throws IOException {
    server.close();
  }

  private Void serve() throws Exception {
    try (Socket client = server.accept()) {
      InputStream in = client.getInputStream();
      OutputStream out = client.getOutputStream();
      StringBuilder head = new StringBuilder();
      while (head.indexOf("\r\n\r\n") < 0) {
        head.append((char) in.readNBytes(1)[0]);
      }
      String key = head.toString().replaceFirst("(?s).*Sec-WebSocket-Key: (\\S+).*", "$1");
      String accept =
          Base64.getEncoder()
              .encodeToString(
                  MessageDigest.getInstance("SHA-1")
                      .digest((key + HANDSHAKE_GUID).getBytes(UTF_8)));
      out.write(
          ("HTTP/1.1 101 OK\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: "
                  + accept
                  + "\r\n\r\n")
              .getBytes(UTF_8));
      while (in.read() == WHOLE_TEXT_FRAME) {
        int length = in.read() & 0x7F;
        byte[] mask = in.readNBytes(4);
        out.write(new byte[] {(byte) WHOLE_TEXT_FRAME, (byte) length});
        for (int i = 0; i < length; i++) {
          out.write(Character.toUpperCase(in.read() ^ (mask[i % 4] & 0xFF)));
        }
      }
      return null;
    }
  }
}
