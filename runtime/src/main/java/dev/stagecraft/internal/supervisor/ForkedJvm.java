package dev.stagecraft.internal.supervisor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.internal.io.IoFailures;
import dev.stagecraft.internal.system.Daemons;
import dev.stagecraft.internal.system.Processes;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Starts JVMs on a project's test classpath, relays their output, and leaves no process behind.
 * They share a private folder, which closing removes. Plugin and runtime may differ in version, so
 * the names of the main classes and of the files in that folder must stay.
 */
final class ForkedJvm implements AutoCloseable {
  private static final String PACKAGE = "dev.stagecraft.internal.fork.";

  /** A little more than the fork gives its own teardown. */
  private static final Duration STOPPING_LIMIT = Duration.ofSeconds(65);

  private final JvmSpec spec;
  private final PrintStream console;
  private final Path folder;
  private final List<String> launch = new ArrayList<>();
  private long logLengthAtStart;
  private volatile boolean stopping;
  private volatile @Nullable Process latest;

  ForkedJvm(JvmSpec spec, PrintStream console) {
    this.spec = spec;
    this.console = console;
    List<String> options = JvmOptions.of(spec);
    options.addAll(List.of("-classpath", String.join(File.pathSeparator, spec.classpath())));
    try {
      this.folder = Files.createTempDirectory("stagecraft-");
      launch.add(spec.java());
      addInFiles(options);
      writeProperties();
    } catch (IOException e) {
      throw new GoalException("Cannot write to the temporary folder: " + IoFailures.describe(e), e);
    }
  }

  /**
   * A classpath may be longer than a command line can be. An argument file cannot name another, so
   * a user's {@code @file} stands between ours.
   */
  private void addInFiles(List<String> options) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i <= options.size(); i++) {
      if (i < options.size() && !options.get(i).startsWith("@")) {
        text.append(quoted(options.get(i))).append('\n');
        continue;
      }
      launch.add(
          "@"
              + Files.write(
                  folder.resolve("arguments-" + i), text.toString().getBytes(nativeCharset())));
      text.setLength(0);
      options.stream().skip(i).limit(1).forEach(launch::add);
    }
  }

  private void writeProperties() throws IOException {
    try (OutputStream file = Files.newOutputStream(folder.resolve("fork.properties"))) {
      // One at a time, to keep their order.
      for (Map.Entry<String, String> property : spec.properties().entrySet()) {
        Properties one = new Properties();
        one.setProperty(property.getKey(), property.getValue());
        one.store(file, null);
      }
    }
  }

  /** Runs a main class to its end and returns its exit code, or throws the error it concludes. */
  int run(String mainClass, List<String> arguments) {
    List<String> command = new ArrayList<>(launch);
    command.addAll(List.of(PACKAGE + mainClass, folder.toString()));
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(spec.workingFolder().toFile())
            .redirectErrorStream(true);
    builder.environment().putAll(spec.environment());
    if (spec.interactive()) {
      Terminal.columns()
          .ifPresent(
              width -> builder.environment().put("STAGECRAFT_TERMINAL", String.valueOf(width)));
    }
    logLengthAtStart = logLength();
    try {
      int exitCode = await(builder.start());
      Optional<Conclusion> error =
          conclusion().filter(end -> end.state() == Conclusion.EndState.ERROR);
      if (error.isPresent()) {
        throw new GoalException(error.get().message());
      }
      return exitCode;
    } catch (IOException e) {
      throw new GoalException("Cannot start " + spec.java() + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new GoalException("Interrupted while the test JVM ran.", e);
    }
  }

  /** Writes a letter to the input of the running JVM, if there is one. */
  void send(char letter) {
    Process process = latest;
    try {
      if (process != null) {
        process.getOutputStream().write(letter);
        process.getOutputStream().flush();
      }
    } catch (IOException e) {
      // It has just ended.
    }
  }

  /** What the last JVM said of its end; empty if it died first. */
  Optional<Conclusion> conclusion() {
    return Conclusion.readFrom(folder);
  }

  /** Whether the last JVM added to the recovery log. */
  boolean madeProgress() {
    return logLength() > logLengthAtStart;
  }

  /** Whether the build has been told to end, so that no further JVM may start. */
  boolean isStopping() {
    return stopping;
  }

  @Override
  public void close() {
    try {
      Folders.delete(folder);
    } catch (UncheckedIOException e) {
      folder.toFile().deleteOnExit();
    }
  }

  private long logLength() {
    return folder.resolve("recovery-log").toFile().length();
  }

  private int await(Process process) throws InterruptedException {
    latest = process;
    Thread relay = Daemons.start("output", () -> relay(process.getInputStream()));
    Thread onShutdown = new Thread(() -> stop(process, relay), "stagecraft-stop");
    Runtime.getRuntime().addShutdownHook(onShutdown);
    // A JVM that dies cannot end its children, and they are no longer its descendants then.
    Set<ProcessHandle> descendants = new HashSet<>();
    try {
      while (!process.waitFor(2, TimeUnit.SECONDS)) {
        descendants.removeIf(descendant -> !descendant.isAlive());
        process.descendants().forEach(descendants::add);
      }
      if (conclusion().isEmpty()) {
        descendants.forEach(ProcessHandle::destroyForcibly);
      }
      relay.join(2000);
      return process.exitValue();
    } finally {
      stop(process, null);
      try {
        Runtime.getRuntime().removeShutdownHook(onShutdown);
      } catch (IllegalStateException shuttingDown) {
        stopping = true;
      }
    }
  }

  /** Asks the fork to stop, and waits for its teardown and its reports. */
  private void stop(Process process, @Nullable Thread relay) {
    if (!process.isAlive()) {
      return;
    }
    stopping = true;
    send('\n');
    try {
      if (process.waitFor(STOPPING_LIMIT.toSeconds(), TimeUnit.SECONDS) && relay != null) {
        relay.join(2000);
        close();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Processes.killTree(process.toHandle());
  }

  /** The fork writes UTF-8, which a Windows console does not read. */
  private void relay(InputStream output) {
    try (Reader reader = new InputStreamReader(output, UTF_8)) {
      char[] buffer = new char[8192];
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        String text = new String(buffer, 0, count);
        if (File.separatorChar == '\\') {
          console.print(text);
        } else {
          console.writeBytes(text.getBytes(UTF_8));
        }
        console.flush();
      }
    } catch (IOException e) {
      // The stream closes under the reader when the process is killed.
    }
  }

  private static String quoted(String argument) {
    return '"'
        + argument
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
        + '"';
  }

  /** The launcher reads an argument file as it would its command line. */
  private static Charset nativeCharset() {
    return Charset.forName(
        System.getProperty("sun.jnu.encoding", System.getProperty("native.encoding", "UTF-8")));
  }
}
