package dev.stagecraft.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.stagecraft.internal.text.HttpAddress;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;

/**
 * The status and the header lines of the response to a GET. It is read from a socket, because the
 * JDK's clients try only the first address of a host and refuse URLs that browsers accept.
 */
record ResponseHead(int status, List<String> headers) {
  private static final int LIMIT_MILLIS = 5000;
  private static final int MOST_HEADERS = 1000;
  private static final Pattern STATUS_LINE = Pattern.compile("HTTP/\\S+ +(\\d{3})");

  Stream<String> values(String name) {
    return headers.stream()
        .filter(line -> line.regionMatches(true, 0, name + ":", 0, name.length() + 1))
        .map(line -> line.substring(name.length() + 1).strip());
  }

  static ResponseHead get(HttpAddress address, Collection<String> cookies, boolean trustAll)
      throws IOException {
    try (Socket plain = connect(address);
        Socket socket = address.secure() ? secure(plain, address, trustAll) : plain) {
      String request =
          "GET %s HTTP/1.1\r\nHost: %s\r\nUser-Agent: Stagecraft\r\nAccept: text/html, */*\r\nConnection: close\r\n%s\r\n";
      String cookieLine = cookies.isEmpty() ? "" : "Cookie: " + String.join("; ", cookies) + "\r\n";
      socket
          .getOutputStream()
          .write(
              request.formatted(address.target(), address.authority(), cookieLine).getBytes(UTF_8));
      BufferedReader lines =
          new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
      ResponseHead head;
      do {
        head = read(lines);
      } while (head.status() / 100 == 1);
      return head;
    }
  }

  /** Connects to the first address of the host that accepts. */
  static Socket connect(HttpAddress address) throws IOException {
    IOException failure = null;
    for (InetAddress candidate : addressesOf(address.host())) {
      Socket socket = new Socket(java.net.Proxy.NO_PROXY);
      try {
        socket.connect(new InetSocketAddress(candidate, address.port()), LIMIT_MILLIS);
        socket.setSoTimeout(LIMIT_MILLIS);
        return socket;
      } catch (IOException e) {
        socket.close();
        failure = failure == null ? e : failure;
      }
    }
    throw requireNonNull(failure);
  }

  /**
   * To a browser, localhost and its subdomains are both loopbacks, whatever the hosts file says.
   */
  @SuppressWarnings("AddressSelection") // They are literals.
  private static List<InetAddress> addressesOf(String host) throws IOException {
    return host.matches("(.*\\.)?localhost\\.?")
        ? List.of(InetAddress.getByName("127.0.0.1"), InetAddress.getByName("::1"))
        : List.of(InetAddress.getAllByName(host));
  }

  private static ResponseHead read(BufferedReader lines) throws IOException {
    String first = lines.readLine();
    Matcher status = STATUS_LINE.matcher(first == null ? "" : first);
    if (!status.lookingAt()) {
      throw new IOException(
          first == null ? "Connection closed without an answer" : "An answer that is not HTTP");
    }
    List<String> headers = new ArrayList<>();
    for (String line = lines.readLine();
        line != null && !line.isEmpty() && headers.size() < MOST_HEADERS;
        line = lines.readLine()) {
      headers.add(line);
    }
    return new ResponseHead(Integer.parseInt(status.group(1)), headers);
  }

  private static Socket secure(Socket plain, HttpAddress address, boolean trustAll)
      throws IOException {
    SSLContext context;
    try {
      context = trustAll ? SSLContext.getInstance("TLS") : SSLContext.getDefault();
      if (trustAll) {
        context.init(null, new TrustManager[] {new AnyCertificate()}, null);
      }
    } catch (GeneralSecurityException e) {
      throw new IOException(e.getMessage(), e);
    }
    SSLSocket socket =
        (SSLSocket)
            context.getSocketFactory().createSocket(plain, address.host(), address.port(), true);
    if (!trustAll) {
      SSLParameters parameters = socket.getSSLParameters();
      parameters.setEndpointIdentificationAlgorithm("HTTPS");
      socket.setSSLParameters(parameters);
    }
    return socket;
  }

  /** For {@code ignoreHTTPSErrors}; the probe sends no credentials and reads only a status. */
  private static final class AnyCertificate implements X509TrustManager {
    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type) {}

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type) {}

    @Override
    public X509Certificate[] getAcceptedIssuers() {
      return new X509Certificate[0];
    }
  }
}
