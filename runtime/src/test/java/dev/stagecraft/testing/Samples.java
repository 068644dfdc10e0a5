package dev.stagecraft.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stagecraft.Config;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.config.RunSettings;
import dev.stagecraft.internal.io.Folders;
import dev.stagecraft.internal.jupiter.TestClasses;
import dev.stagecraft.internal.jupiter.TestSource;
import dev.stagecraft.internal.report.ResultsJson;
import dev.stagecraft.internal.runner.RecoveryLog;
import dev.stagecraft.internal.runner.Runner;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs sample classes through the goal's runner, in this JVM. */
public final class Samples {
  private final TestSource source;
  private final ClassLoader loader;
  private final Map<String, String> properties = new LinkedHashMap<>();
  private Consumer<Config> configure = config -> {};

  private Samples(TestSource source, ClassLoader loader) {
    this.source = source;
    this.loader = loader;
    set("workers", "1");
    set("sourceRoots", Path.of("src/test/java").toAbsolutePath().toString());
    set("baseDir", Path.of("target", "samples").toAbsolutePath().toString());
  }

  /** The samples run on one worker unless {@code workers} is {@link #set}. */
  public static Samples of(Class<?>... classes) {
    return new Samples(
        wanted -> List.of(classes),
        classes.length == 0 ? Samples.class.getClassLoader() : classes[0].getClassLoader());
  }

  /** The test classes that the goal would find in a folder. */
  public static Samples in(Path classes, ClassLoader loader) {
    return new Samples(new TestClasses(List.of(classes), loader), loader);
  }

  /** Sets the folder that stands for the Maven project's. */
  public Samples in(Path folder) {
    return set("baseDir", folder.toString());
  }

  /** Sets what {@code -Dplaywright.<name>} would. */
  public Samples set(String name, String value) {
    properties.put("playwright." + name, value);
    return this;
  }

  public Samples configure(Consumer<Config> more) {
    configure = configure.andThen(more);
    return this;
  }

  public SampleRun run() {
    // As in the goal's JVM, JUnit finds a class that an id names through the thread's loader.
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    thread.setContextClassLoader(loader == Samples.class.getClassLoader() ? outer : loader);
    try {
      return runSamples();
    } finally {
      thread.setContextClassLoader(outer);
    }
  }

  private SampleRun runSamples() {
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    Configuration configuration = Configuration.of(configure, properties);
    Path results = configuration.run().reportDir().resolve(ResultsJson.FILE_NAME);
    boolean keepsTimings = configuration.run().find(RunSettings.TIMINGS).isPresent();
    if (!keepsTimings) {
      Folders.delete(results);
    }
    Runner.Ending ending =
        new Runner(configuration, source, new PrintStream(console, true, UTF_8), RecoveryLog.none())
            .run();
    return new SampleRun(
        ending,
        Files.exists(results) ? ResultsJson.read(results) : null,
        console.toString(UTF_8),
        configuration.run().reportDir());
  }
}
