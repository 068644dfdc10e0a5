package dev.stagecraft.internal.server;

import dev.stagecraft.BuiltinOptions;
import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.PropertySource;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.config.WebServerSettings;
import dev.stagecraft.internal.system.Throwables;
import dev.stagecraft.internal.text.Durations;
import java.time.Duration;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The configured web servers, started in order and stopped in reverse. */
public final class WebServers implements AutoCloseable {
  private final List<Settings> configured;
  private final Settings run;
  private final Deque<ServerProcess> running = new ConcurrentLinkedDeque<>();

  /**
   * Checks the servers' settings, and lets a lone server's port give the default {@code baseURL}.
   */
  public WebServers(Configuration configuration) {
    this.configured = configuration.webServers();
    this.run = configuration.run();
    for (Settings server : configured) {
      if (server.find(WebServerSettings.COMMAND).filter(command -> !command.isBlank()).isEmpty()) {
        throw new ConfigException(nameOf(server) + " has no command.");
      }
      if (server.find(WebServerSettings.URL).isPresent()
          && server.find(WebServerSettings.PORT).isPresent()) {
        throw new ConfigException(nameOf(server) + " has both a url and a port; give one.");
      }
    }
    if (configured.size() == 1) {
      configured
          .get(0)
          .find(WebServerSettings.PORT)
          .ifPresent(
              port ->
                  configuration.useByDefault(
                      BuiltinOptions.BASE_URL.name(), "http://localhost:" + port));
    }
  }

  /** Starts and awaits each server. If one fails, or the thread is interrupted, all are stopped. */
  public void start() {
    try {
      for (Settings server : configured) {
        start(server);
      }
    } catch (RuntimeException | InterruptedException e) {
      close();
      throw Throwables.sneak(e);
    }
  }

  @Override
  public void close() {
    for (ServerProcess server = running.pollLast(); server != null; server = running.pollLast()) {
      server.stop();
    }
  }

  private void start(Settings server) throws InterruptedException {
    Optional<ReadinessProbe> probe = ReadinessProbe.of(server);
    if (probe.filter(ReadinessProbe::answers).isPresent()) {
      if (server.get(WebServerSettings.REUSE_EXISTING_SERVER)) {
        return;
      }
      throw new ConfigException(
          nameOf(server)
              + " cannot start: something already answers at "
              + probe.get().address()
              + ". Stop it, or set reuseExistingServer.");
    }
    ServerProcess process =
        new ServerProcess(server, run.resolve(server.get(WebServerSettings.CWD)));
    running.add(process);
    if (probe.isPresent() || server.find(WebServerSettings.WAIT_FOR_OUTPUT).isPresent()) {
      await(server, process, probe);
    }
  }

  private static void await(Settings server, ServerProcess process, Optional<ReadinessProbe> probe)
      throws InterruptedException {
    Duration limit =
        server.get(WebServerSettings.TIMEOUT).isZero()
            ? WebServerSettings.TIMEOUT.fallback().orElseThrow()
            : server.get(WebServerSettings.TIMEOUT);
    long deadline = System.nanoTime() + limit.toNanos();
    Iterator<Integer> pauses =
        Stream.concat(Stream.of(100, 250, 500), Stream.generate(() -> 1000)).iterator();
    while (!process.awaitOutput(
            Math.min(pauses.next(), TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime())))
        && probe.filter(ReadinessProbe::answers).isEmpty()) {
      OptionalInt exitCode = process.exitCode();
      if (exitCode.isPresent()) {
        throw new ConfigException(
            nameOf(server)
                + " ended with exit code "
                + exitCode.getAsInt()
                + " before it was ready. "
                + process.lastOutput());
      }
      if (System.nanoTime() - deadline >= 0) {
        String awaited =
            probe
                .map(found -> "answer at " + found.address())
                .orElseGet(() -> "print " + server.get(WebServerSettings.WAIT_FOR_OUTPUT));
        throw new ConfigException(
            nameOf(server)
                + " did not "
                + awaited
                + " within "
                + Durations.format(limit)
                + "; check that, or raise its timeout. "
                + probe.map(found -> "The last probe got " + found.lastResult() + ". ").orElse("")
                + process.lastOutput());
      }
    }
  }

  private static String nameOf(Settings server) {
    return server.project().equals(PropertySource.UNNAMED_SERVER)
        ? "The web server"
        : "The web server \"" + server.project() + "\"";
  }
}
