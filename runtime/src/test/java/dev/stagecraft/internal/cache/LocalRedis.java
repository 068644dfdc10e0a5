package dev.stagecraft.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;

/** A real Redis on loopback that wants a password, with one port for TLS and one without. */
final class LocalRedis implements AutoCloseable {
  private static final String STORE_PASSWORD = "changeit";

  final int port = freePort();
  final int tlsPort = freePort();
  private final Path keyStore;
  private final Process process;

  LocalRedis(Path folder, String password) throws Exception {
    keyStore = folder.resolve("redis.p12");
    makeCertificate(folder);
    process =
        new ProcessBuilder(
                "redis-server",
                "--bind",
                "127.0.0.1",
                "--port",
                "" + port,
                "--save",
                "",
                "--requirepass",
                password,
                "--tls-port",
                "" + tlsPort,
                "--tls-cert-file",
                "cert.pem",
                "--tls-key-file",
                "key.pem",
                "--tls-auth-clients",
                "no")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    if (process.inputReader(UTF_8).lines().noneMatch(line -> line.contains("Ready to accept"))) {
      throw new IllegalStateException("redis-server did not start.");
    }
  }

  static boolean isInstalled() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, "redis-server").canExecute());
  }

  static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The options with which a JVM trusts this server's certificate. */
  List<String> trustOptions() {
    return List.of(
        "-Djavax.net.ssl.trustStore=" + keyStore,
        "-Djavax.net.ssl.trustStorePassword=" + STORE_PASSWORD);
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private void makeCertificate(Path folder) throws Exception {
    new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
            "-genkeypair",
            "-alias",
            "redis",
            "-keyalg",
            "EC",
            "-dname",
            "CN=redis",
            "-ext",
            "san=ip:127.0.0.1",
            "-keystore",
            keyStore.toString(),
            "-storepass",
            STORE_PASSWORD)
        .start()
        .waitFor();
    KeyStore keys = KeyStore.getInstance(keyStore.toFile(), STORE_PASSWORD.toCharArray());
    writePem(folder.resolve("cert.pem"), "CERTIFICATE", keys.getCertificate("redis").getEncoded());
    writePem(
        folder.resolve("key.pem"),
        "PRIVATE KEY",
        keys.getKey("redis", STORE_PASSWORD.toCharArray()).getEncoded());
  }

  private static void writePem(Path file, String kind, byte[] content) throws IOException {
    Files.writeString(
        file,
        "-----BEGIN %s-----\n%s\n-----END %1$s-----\n"
            .formatted(kind, Base64.getMimeEncoder().encodeToString(content)));
  }
}
