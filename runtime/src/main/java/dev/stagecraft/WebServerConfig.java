package dev.stagecraft;

import dev.stagecraft.internal.config.Layer;
import dev.stagecraft.internal.config.Setting;
import dev.stagecraft.internal.config.WebServerSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A command that serves the application under test. It starts before the first test and is awaited
 * by {@link #url}, {@link #port} or {@link #waitForOutput}; its whole process tree ends with the
 * run.
 */
public final class WebServerConfig {
  private final Layer layer;

  WebServerConfig(Layer layer) {
    this.layer = layer;
  }

  /** Sets the command, which runs in the platform's shell. */
  public WebServerConfig command(String command) {
    return set(WebServerSettings.COMMAND, command);
  }

  /** Waits until this URL answers with a status from 200 to 403. */
  public WebServerConfig url(String url) {
    layer.setText(WebServerSettings.URL, url);
    return this;
  }

  /**
   * Waits until this loopback port accepts a connection. For a lone server it gives the default
   * {@code baseURL}.
   */
  public WebServerConfig port(int port) {
    return set(WebServerSettings.PORT, port);
  }

  /**
   * Waits until a line of output has a match. Named groups become system properties, in upper case.
   */
  public WebServerConfig waitForOutput(Pattern pattern) {
    return set(WebServerSettings.WAIT_FOR_OUTPUT, pattern);
  }

  /** Limits the wait; 60 seconds by default, and when zero. */
  public WebServerConfig timeout(Duration timeout) {
    return set(WebServerSettings.TIMEOUT, timeout);
  }

  /** Whether to use a server that already answers; by default that is an error. */
  public WebServerConfig reuseExistingServer(boolean reuse) {
    return set(WebServerSettings.REUSE_EXISTING_SERVER, reuse);
  }

  /** Whether the {@link #url} counts as ready with a bad certificate. Off by default. */
  public WebServerConfig ignoreHTTPSErrors(boolean ignore) {
    return set(WebServerSettings.IGNORE_HTTPS_ERRORS, ignore);
  }

  /** Sets the working folder; the Maven project's by default. */
  public WebServerConfig cwd(Path folder) {
    return set(WebServerSettings.CWD, folder);
  }

  /** Adds an environment variable. */
  public WebServerConfig env(String name, String value) {
    return set(
        WebServerSettings.ENV,
        Stream.concat(layer.get(WebServerSettings.ENV).stream(), Stream.of(name + "=" + value))
            .toList());
  }

  /** Whether the server's standard output is printed. Off by default. */
  public WebServerConfig stdout(boolean print) {
    return set(WebServerSettings.STDOUT, print);
  }

  /** Whether the server's standard error is printed. On by default. */
  public WebServerConfig stderr(boolean print) {
    return set(WebServerSettings.STDERR, print);
  }

  /**
   * Signals the server to end and waits this long (zero: for ever) before killing it. By default,
   * and on Windows, it is killed at once.
   */
  public WebServerConfig gracefulShutdown(Duration timeout) {
    return set(WebServerSettings.GRACEFUL_SHUTDOWN, timeout);
  }

  /**
   * Sets the signal of {@link #gracefulShutdown}: {@code SIGTERM}, the default, or {@code SIGINT}.
   */
  public WebServerConfig shutdownSignal(String signal) {
    return set(WebServerSettings.SHUTDOWN_SIGNAL, signal);
  }

  private <T> WebServerConfig set(Setting<T> setting, T value) {
    layer.set(setting, value);
    return this;
  }
}
