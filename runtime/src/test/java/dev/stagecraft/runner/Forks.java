package dev.stagecraft.runner;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.internal.fork.TestMain;
import dev.stagecraft.internal.reflect.ClassFiles;
import dev.stagecraft.internal.report.ResultsJson;
import dev.stagecraft.internal.runner.Runner;
import dev.stagecraft.internal.system.Processes;
import dev.stagecraft.testing.SampleRun;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;

/** Starts the goal's JVM on sample classes as the plugin does, and another for each that dies. */
final class Forks {
  private final Path folder;

  Forks(Path folder, Map<String, String> settings, Class<?>... samples) throws IOException {
    this.folder = folder;
    Properties properties = new Properties();
    properties.setProperty(
        "stagecraft.testClasses", ClassFiles.rootOf(Forks.class).orElseThrow().toString());
    properties.setProperty(
        "playwright.test", Arrays.stream(samples).map(Class::getName).collect(joining(",")));
    properties.setProperty("playwright.workers", "1");
    settings.forEach((name, value) -> properties.setProperty("playwright." + name, value));
    try (OutputStream file = Files.newOutputStream(folder.resolve("fork.properties"))) {
      properties.store(file, null);
    }
  }

  Process start(String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx96m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                TestMain.class.getName(),
                folder.toString()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve("output").toFile()))
        .start();
  }

  SampleRun run() throws IOException, InterruptedException {
    int exitCode = await(start());
    for (int restarts = 0;
        Files.notExists(folder.resolve("conclusion")) && restarts < 10;
        restarts++) {
      exitCode = await(start(String.valueOf(exitCode)));
    }
    return outcome();
  }

  int await(Process jvm) throws InterruptedException {
    try {
      assertThat(jvm.waitFor(90, TimeUnit.SECONDS)).as("the JVM has ended").isTrue();
      return jvm.exitValue();
    } finally {
      Processes.killTree(jvm.toHandle());
    }
  }

  SampleRun outcome() throws IOException {
    String output = Files.readString(folder.resolve("output"));
    Path reports = folder.resolve("target/playwright-reports");
    assertThat(reports.resolve("index.html")).as(output).exists();
    String word = Files.readAllLines(folder.resolve("conclusion")).get(0);
    return new SampleRun(
        Runner.Ending.valueOf(word.toUpperCase(Locale.ROOT)),
        ResultsJson.read(reports.resolve("results.json")),
        output,
        reports);
  }
}
