package dev.stagecraft.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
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
import org.apache.maven.plugin.MojoExecutionException;
import org.codehaus.plexus.util.FileUtils;
import org.jspecify.annotations.Nullable;

/** Starts JVMs on a project's test classpath, relays their output, and leaves no process behind. */
final class ForkedJvm implements AutoCloseable {
  /** A word on how the fork ended, and a message for the user. */
  record Conclusion(String word, String message) {}

  private static final String PACKAGE = "dev.stagecraft.internal.fork.";

  /** A little more than the fork gives its own teardown. */
  private static final Duration STOPPING_LIMIT = Duration.ofSeconds(65);

  private final String java;
  private final Path workingFolder;
  private final Map<String, String> environment;
  private final Path folder = Files.createTempDirectory("stagecraft-");
  private volatile boolean stopping;
  private volatile @Nullable Process latest;

  ForkedJvm(
      String java,
      List<String> options,
      List<String> classpath,
      Path workingFolder,
      Map<String, String> environment,
      Map<String, String> properties)
      throws IOException {
    this.java = java;
    this.workingFolder = workingFolder;
    this.environment = environment;
    // In a file, as a classpath may be longer than a command line can be.
    List<String> arguments = new ArrayList<>(options);
    arguments.addAll(List.of("-classpath", String.join(File.pathSeparator, classpath)));
    Files.write(
        folder.resolve("arguments"),
        arguments.stream().map(ForkedJvm::quoted).collect(joining("\n")).getBytes(nativeCharset()));
    try (OutputStream file = Files.newOutputStream(folder.resolve("fork.properties"))) {
      // One at a time, to keep their order.
      for (Map.Entry<String, String> property : properties.entrySet()) {
        Properties one = new Properties();
        one.setProperty(property.getKey(), property.getValue());
        one.store(file, null);
      }
    }
  }

  /** Runs a main class to its end, and returns its exit code. */
  int run(String mainClass, List<String> arguments) throws MojoExecutionException {
    List<String> command =
        new ArrayList<>(
            List.of(
                java, "@" + folder.resolve("arguments"), PACKAGE + mainClass, folder.toString()));
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(workingFolder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(environment);
    try {
      return supervise(builder.start());
    } catch (IOException e) {
      throw new MojoExecutionException("Cannot start " + java + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MojoExecutionException("Interrupted while the forked JVM ran.", e);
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
    try {
      String[] parts = Files.readString(folder.resolve("conclusion")).split("\n", 2);
      return Optional.of(new Conclusion(parts[0], parts[1]));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The variables that the POM adds to the environment. */
  Map<String, String> environment() {
    return environment;
  }

  /** How much the JVMs have noted of their progress. */
  long journalLength() {
    return folder.resolve("journal").toFile().length();
  }

  /** Whether Maven has been told to end, so that no further JVM may start. */
  boolean isStopping() {
    return stopping;
  }

  @Override
  public void close() {
    try {
      FileUtils.deleteDirectory(folder.toFile());
    } catch (IOException e) {
      folder.toFile().deleteOnExit();
    }
  }

  private int supervise(Process process) throws InterruptedException {
    latest = process;
    Thread relay = new Thread(() -> relay(process.getInputStream()), "stagecraft-output");
    relay.setDaemon(true);
    relay.start();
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
    try {
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();
      if (process.waitFor(STOPPING_LIMIT.toSeconds(), TimeUnit.SECONDS) && relay != null) {
        relay.join(2000);
        close();
      }
    } catch (IOException e) {
      // It has just ended.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }

  /** The fork writes UTF-8, which a Windows console does not read. */
  private static void relay(InputStream output) {
    try (Reader reader = new InputStreamReader(output, UTF_8)) {
      char[] buffer = new char[8192];
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        String text = new String(buffer, 0, count);
        if (File.separatorChar == '\\') {
          System.out.print(text);
        } else {
          System.out.writeBytes(text.getBytes(UTF_8));
        }
        System.out.flush();
      }
    } catch (IOException e) {
      // The stream closes under the reader when the process is killed.
    }
  }

  private static String quoted(String argument) {
    return '"' + argument.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** The launcher reads an argument file as it would its command line. */
  private static Charset nativeCharset() {
    return Charset.forName(
        System.getProperty("sun.jnu.encoding", System.getProperty("native.encoding", "UTF-8")));
  }
}
