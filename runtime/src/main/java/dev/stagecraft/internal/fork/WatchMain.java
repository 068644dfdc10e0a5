package dev.stagecraft.internal.fork;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stagecraft.internal.attempt.StuckHandler;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.report.serve.Loopback;
import dev.stagecraft.internal.supervisor.Conclusion;
import dev.stagecraft.internal.system.Daemons;
import dev.stagecraft.internal.text.Log;
import dev.stagecraft.internal.ui.UiServer;
import dev.stagecraft.internal.ui.UiSession;
import dev.stagecraft.internal.watch.SourceSet;
import dev.stagecraft.internal.watch.Watch;
import dev.stagecraft.internal.watch.WatchFrontEnd;
import dev.stagecraft.internal.watch.WatchedProject;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The JVM of {@code playwright:watch} and {@code playwright:ui}, whose classpath lacks the
 * project's own classes. Its arguments are pairs such as {@code test.source=<folder>}. Its input
 * has a letter for each command.
 */
public final class WatchMain {
  /** How long teardown may take before the JVM is ended by force. */
  private static final Duration STOPPING_LIMIT = Duration.ofSeconds(60);

  private final Fork fork;
  private final Watch watch;
  private final Optional<UiSession> ui;
  private final CountDownLatch finished = new CountDownLatch(1);

  private WatchMain(Fork fork) {
    this.fork = fork;
    this.ui = values("ui.port").stream().findFirst().map(port -> new UiSession());
    WatchedProject project =
        new WatchedProject(
            sourceSet("main"),
            sourceSet("test"),
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .toList(),
            fork.folder().resolve("watch"));
    StuckHandler endTheJvm =
        (attempt, thread, timeout) ->
            halt("\"" + attempt.title() + "\" ignored its timeout and every interrupt.");
    this.watch =
        new Watch(
            project,
            fork.properties(),
            fork.console(),
            runner -> {
              runner.provide(StuckHandler.class, endTheJvm);
              noteProgress();
            },
            ui.isPresent() ? ui.get() : new WatchFrontEnd() {});
  }

  public static void main(String[] args) {
    Fork.main(args, fork -> new WatchMain(fork).run());
  }

  private int run() {
    InputStream fromSupervisor = System.in;
    System.setIn(InputStream.nullInputStream());
    Daemons.start("supervisor-input", () -> listen(fromSupervisor));
    Runtime.getRuntime().addShutdownHook(new Thread(this::shuttingDown, "stagecraft-shutdown"));
    if (values("runAtStart").contains("true")) {
      watch.command(Watch.Command.ALL);
    }
    try (UiServer server = ui.isPresent() ? serve(ui.get()) : null) {
      if (server != null) {
        fork.console().println("The UI is at " + server.url() + " until you press Ctrl+C.");
        watch.command(Watch.Command.IDLE);
      }
      watch.run();
      fork.conclude(Conclusion.EndState.QUIT, "");
      return 0;
    } catch (IOException | InterruptedException e) {
      fork.conclude(
          Conclusion.EndState.ERROR,
          "The watch cannot go on: " + Objects.toString(e.getMessage(), e.toString()));
      return 2;
    } finally {
      finished.countDown();
    }
  }

  /**
   * A JVM that replaces a dead one takes over its address, so that an open page goes on working.
   */
  private UiServer serve(UiSession session) throws IOException {
    Path address = fork.folder().resolve("ui-address");
    if (Files.exists(address)) {
      List<String> earlier = Files.readAllLines(address);
      return new UiServer(
          session, watch, OptionalInt.of(Integer.parseInt(earlier.get(0))), earlier.get(1));
    }
    int port = Integer.parseInt(values("ui.port").get(0));
    String token = Loopback.newToken();
    UiServer server =
        new UiServer(session, watch, port < 0 ? OptionalInt.empty() : OptionalInt.of(port), token);
    AtomicFiles.writePrivate(address, (server.port() + "\n" + token).getBytes(UTF_8));
    if (values("ui.open").contains("true")) {
      DefaultBrowser.open(server.url());
    }
    return server;
  }

  /** Anything but a command's letter, or the pipe's closing, asks for the end. */
  private void listen(InputStream fromSupervisor) {
    Map<Integer, Watch.Command> commands =
        Map.of(
            (int) 'r',
            Watch.Command.AGAIN,
            (int) 'a',
            Watch.Command.ALL,
            (int) 'f',
            Watch.Command.FAILED);
    try {
      for (Watch.Command command = commands.get(fromSupervisor.read());
          command != null;
          command = commands.get(fromSupervisor.read())) {
        watch.command(command);
      }
    } catch (IOException e) {
      Log.warn("Lost the connection to the build: " + e.getMessage());
    }
    quit();
  }

  private void shuttingDown() {
    if (finished.getCount() == 0) {
      return;
    }
    if (Thread.getAllStackTraces().values().stream()
        .flatMap(Stream::of)
        .anyMatch(ForkWatchdog::isExit)) {
      halt("A test called System.exit.");
    }
    quit();
  }

  private void quit() {
    watch.command(Watch.Command.QUIT);
    try {
      if (!finished.await(STOPPING_LIMIT.toMillis(), TimeUnit.MILLISECONDS)) {
        halt("The teardown did not end.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The supervisor replaces a JVM that dies only if it has got as far as running tests. */
  private void noteProgress() {
    try {
      Files.write(
          fork.recoveryLogFile(),
          new byte[] {'\n'},
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot write to " + fork.folder() + ": " + IoFailures.describe(e) + ".", e);
    }
  }

  private void halt(String reason) {
    Log.warn(reason);
    fork.halt();
  }

  private SourceSet sourceSet(String name) {
    return new SourceSet(
        paths(name + ".source"),
        paths(name + ".resource"),
        paths(name + ".built").get(0),
        values(name + ".option"),
        paths(name + ".processor"));
  }

  private List<Path> paths(String key) {
    return values(key).stream().map(Path::of).toList();
  }

  private List<String> values(String key) {
    return fork.arguments().stream()
        .filter(pair -> pair.startsWith(key + "="))
        .map(pair -> pair.substring(key.length() + 1))
        .toList();
  }
}
