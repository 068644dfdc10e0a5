package dev.stagecraft.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.stagecraft.internal.config.ConfigException;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.config.WebServerSettings;
import dev.stagecraft.internal.system.Daemons;
import dev.stagecraft.internal.system.Platform;
import dev.stagecraft.internal.text.Log;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One web server's process tree and its output. */
final class ServerProcess {
  /**
   * Runs the command beside a watcher in a process group of their own. The watcher reads lines of a
   * signal and the processes to send it to, 0 being the group. It kills the group when its input
   * closes: so also when this JVM is killed. Java closes the pipes of a process that has ended, so
   * after a signal the outer shell stays, for the sake of the command's children.
   */
  private static final String WATCHED =
      """
      exec 3<&0 4>&2 2>/dev/null
      (trap '' INT TERM; while read -r signal ids <&3; do kill -s USR1 $$; kill -s "$signal" $ids; done; kill -s KILL 0) >/dev/null 4>&- &
      stopping=; trap : INT TERM; trap stopping=1 USR1
      (exec /bin/sh -c "$1" </dev/null 2>&4 3<&- 4>&-)
      status=$?
      trap '' INT TERM USR1
      [ -z "$stopping" ] || wait
      exit $status
      """;

  private static final long POLL_MILLIS = 25;
  private static final int POLLS_AFTER_KILL = 80;

  private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;?]*[A-Za-z]");
  private static final Pattern GROUP_NAME = Pattern.compile("\\(\\?<([A-Za-z][A-Za-z0-9]*)>");
  private static final int KEPT_LINES = 20;

  private final Settings server;
  private final Process process;
  private final List<String> ownGroup = ownGroupCommand();
  private final List<Thread> readers;
  private final Deque<String> lastLines = new ArrayDeque<>();
  private final CountDownLatch matched = new CountDownLatch(1);
  private boolean deathReported;

  ServerProcess(Settings server, Path folder) {
    this.server = server;
    ProcessBuilder builder =
        new ProcessBuilder(shellCommand(server.get(WebServerSettings.COMMAND)))
            .directory(folder.toFile());
    Map<String, String> environment = builder.environment();
    Map.of("BROWSER", "none", "FORCE_COLOR", "1", "DEBUG_COLORS", "1")
        .forEach(environment::putIfAbsent);
    environment.put("PLAYWRIGHT_TEST", "1");
    server.get(WebServerSettings.ENV).stream()
        .map(entry -> entry.split("=", 2))
        .forEach(pair -> environment.put(pair[0], pair[1]));
    try {
      this.process = builder.start();
    } catch (IOException e) {
      throw new ConfigException(
          "Cannot start the web server in %s: %s."
              .formatted(
                  folder, Files.isDirectory(folder) ? e.getMessage() : "there is no such folder"),
          e);
    }
    this.readers =
        List.of(
            Daemons.start(
                "server-out",
                () -> read(process.getInputStream(), server.get(WebServerSettings.STDOUT))),
            Daemons.start(
                "server-err",
                () -> read(process.getErrorStream(), server.get(WebServerSettings.STDERR))));
  }

  /** Waits for the awaited output, and returns whether it has come. */
  boolean awaitOutput(long millis) throws InterruptedException {
    return matched.await(millis, TimeUnit.MILLISECONDS);
  }

  /** The exit code once the command has ended, with its output read. */
  OptionalInt exitCode() throws InterruptedException {
    if (process.isAlive()) {
      return OptionalInt.empty();
    }
    for (Thread reader : readers) {
      reader.join(1000);
    }
    deathReported = true;
    return OptionalInt.of(process.exitValue());
  }

  synchronized String lastOutput() {
    return lastLines.isEmpty()
        ? "It printed nothing."
        : "Its last output:\n" + String.join("\n", lastLines).indent(2).stripTrailing();
  }

  void stop() {
    if (!process.isAlive() && !deathReported) {
      Log.warn(
          "The web server \""
              + server.project()
              + "\" ended by itself, with exit code "
              + process.exitValue()
              + ". "
              + lastOutput());
    }
    Set<ProcessHandle> tree = new HashSet<>(Set.of(process.toHandle()));
    process.descendants().forEach(tree::add);
    try (OutputStream watcher = process.getOutputStream()) {
      Optional<Duration> grace = server.find(WebServerSettings.GRACEFUL_SHUTDOWN);
      if (grace.isPresent() && !ownGroup.isEmpty()) {
        shutDownGracefully(watcher, tree, grace.get());
      }
      killAndAwaitCommand();
    } catch (IOException e) {
      // It has ended already.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    // Those that left the group, and all of them on Windows. The watcher kills the group and
    // itself.
    tree.stream().filter(member -> !isWatcher(member)).forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  /**
   * Only the outer shell can collect the command's end, so that is awaited while it still lives.
   */
  private void killAndAwaitCommand() throws InterruptedException {
    List<ProcessHandle> commands = process.children().filter(child -> !isWatcher(child)).toList();
    List<ProcessHandle> below = process.descendants().filter(member -> !isWatcher(member)).toList();
    below.forEach(ProcessHandle::destroyForcibly);
    for (int polls = 0;
        polls < POLLS_AFTER_KILL && commands.stream().anyMatch(ProcessHandle::isAlive);
        polls++) {
      Thread.sleep(POLL_MILLIS);
    }
  }

  /** Signals the group, and waits until it and the rest of the tree have ended or time is up. */
  private void shutDownGracefully(OutputStream watcher, Set<ProcessHandle> tree, Duration grace)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    signal(watcher, "0");
    boolean othersSignalled = false;
    while (grace.isZero() || Duration.ofNanos(System.nanoTime() - start).compareTo(grace) < 0) {
      Map<Long, Long> groups = ProcessGroups.byProcess();
      groups.forEach(
          (id, group) -> {
            if (group == process.pid()) {
              ProcessHandle.of(id).ifPresent(tree::add);
            }
          });
      List<Long> running =
          tree.stream()
              .filter(member -> groups.containsKey(member.pid()) && !isWatcher(member))
              .map(ProcessHandle::pid)
              .toList();
      if (running.isEmpty()) {
        return;
      }
      // Those that left the group come last, as their parents may stop them in an order of their
      // own.
      if (!othersSignalled
          && running.stream().noneMatch(id -> Objects.equals(groups.get(id), process.pid()))) {
        signal(watcher, running.stream().map(String::valueOf).collect(joining(" ")));
        othersSignalled = true;
      }
      Thread.sleep(POLL_MILLIS);
    }
  }

  private void signal(OutputStream watcher, String ids) throws IOException {
    String name = server.get(WebServerSettings.SHUTDOWN_SIGNAL).substring("SIG".length());
    watcher.write((name + " " + ids + "\n").getBytes(UTF_8));
    watcher.flush();
  }

  /** Whether this is the watcher or the outer shell. */
  private static boolean isWatcher(ProcessHandle member) {
    return member.info().commandLine().filter(line -> line.contains("kill -s KILL 0")).isPresent();
  }

  private void read(InputStream stream, boolean forward) {
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(stream, UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String text = COLOUR.matcher(line).replaceAll("");
        if (forward) {
          Log.from(server.project(), text);
        }
        note(text);
      }
    } catch (IOException e) {
      // The stream closes under the reader when the process is killed.
    }
  }

  private synchronized void note(String line) {
    lastLines.add(line);
    if (lastLines.size() > KEPT_LINES) {
      lastLines.remove();
    }
    Matcher match =
        server
            .find(WebServerSettings.WAIT_FOR_OUTPUT)
            .map(pattern -> pattern.matcher(line))
            .orElse(null);
    if (matched.getCount() > 0 && match != null && match.find()) {
      GROUP_NAME
          .matcher(match.pattern().pattern())
          .results()
          .map(group -> group.group(1))
          .filter(name -> match.group(name) != null)
          .forEach(name -> System.setProperty(name.toUpperCase(Locale.ROOT), match.group(name)));
      matched.countDown();
    }
  }

  private List<String> shellCommand(String command) {
    if (Platform.current() == Platform.WINDOWS) {
      return List.of("cmd.exe", "/d", "/s", "/c", "\"" + command + "\"");
    }
    return ownGroup.isEmpty()
        ? List.of("/bin/sh", "-c", command)
        : Stream.concat(ownGroup.stream(), Stream.of("/bin/sh", "-c", WATCHED, "sh", command))
            .toList();
  }

  /** What starts a program in a new process group, which Java cannot; macOS has no setsid. */
  private static List<String> ownGroupCommand() {
    Platform platform = Platform.current();
    if (platform == Platform.WINDOWS) {
      return List.of();
    }
    return platform
        .findOnPath("setsid", System.getenv())
        .map(setsid -> List.of(setsid.toString()))
        .or(
            () ->
                platform
                    .findOnPath("perl", System.getenv())
                    .map(perl -> List.of(perl.toString(), "-e", "setpgrp; exec @ARGV")))
        .orElse(List.of());
  }
}
