package dev.stagecraft.internal.server;

import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.config.WebServerSettings;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;

/** Tells whether a web server is ready. */
record Probe(String address, BooleanSupplier check) {
  private static final int LIMIT_MILLIS = 5000;
  private static final int MOST_REDIRECTS = 20;

  static Optional<Probe> of(Settings server) {
    boolean trustAll = server.get(WebServerSettings.IGNORE_HTTPS_ERRORS);
    return server
        .find(WebServerSettings.PORT)
        .map(
            port ->
                new Probe("port " + port, () -> accepts("127.0.0.1", port) || accepts("::1", port)))
        .or(
            () ->
                server
                    .find(WebServerSettings.URL)
                    .map(
                        url ->
                            new Probe(
                                url.toString().replaceFirst("//[^/]*@", "//"),
                                () -> serves(url, trustAll))));
  }

  boolean answers() {
    return check.getAsBoolean();
  }

  private static boolean accepts(String host, int port) {
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(host, port), LIMIT_MILLIS);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean serves(URI url, boolean trustAll) {
    int status = status(url, trustAll, 0);
    if (status == HttpURLConnection.HTTP_NOT_FOUND && url.getPath().length() <= 1) {
      status = status(url.resolve("/index.html"), trustAll, 0);
    }
    return status >= HttpURLConnection.HTTP_OK && status <= HttpURLConnection.HTTP_FORBIDDEN;
  }

  /**
   * Follows redirects itself, as the JDK stops at one from http to https. Returns 0 for no answer.
   */
  private static int status(URI url, boolean trustAll, int redirects) {
    try {
      if (!(url.toURL().openConnection(java.net.Proxy.NO_PROXY)
          instanceof HttpURLConnection connection)) {
        return 0;
      }
      if (trustAll && connection instanceof HttpsURLConnection secure) {
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, new TrustManager[] {new AnyCertificate()}, null);
        secure.setSSLSocketFactory(context.getSocketFactory());
        secure.setHostnameVerifier((host, session) -> true);
      }
      connection.setInstanceFollowRedirects(false);
      connection.setConnectTimeout(LIMIT_MILLIS);
      connection.setReadTimeout(LIMIT_MILLIS);
      int status = connection.getResponseCode();
      String location = connection.getHeaderField("Location");
      connection.disconnect();
      return status / 100 == 3 && location != null && redirects < MOST_REDIRECTS
          ? status(url.resolve(location), trustAll, redirects + 1)
          : status;
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      return 0;
    }
  }

  /** For {@code ignoreHTTPSErrors}; the probe sends nothing and reads only a status. */
  private static final class AnyCertificate implements X509TrustManager {
    @Override
    public void checkClientTrusted(java.security.cert.X509Certificate[] chain, String type) {}

    @Override
    public void checkServerTrusted(java.security.cert.X509Certificate[] chain, String type) {}

    @Override
    public java.security.cert.X509Certificate[] getAcceptedIssuers() {
      return new java.security.cert.X509Certificate[0];
    }
  }
}
