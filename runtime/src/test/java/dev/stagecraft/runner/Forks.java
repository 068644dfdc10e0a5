package dev.stagecraft.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.internal.reflect.ClassFiles;
import dev.stagecraft.internal.report.ResultsJson;
import dev.stagecraft.internal.runner.Runner;
import dev.stagecraft.internal.supervisor.Conclusion;
import dev.stagecraft.internal.supervisor.JvmSpec;
import dev.stagecraft.internal.supervisor.Supervisor;
import dev.stagecraft.testing.SampleRun;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assertions;

/** Runs sample classes in forked JVMs under the goal's own supervisor. */
final class Forks {
  private final Path folder;
  private final Map<String, String> properties = new HashMap<>();
  private final List<String> classpath =
      new ArrayList<>(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));

  Forks(Path folder, Map<String, String> settings, Class<?>... samples) {
    this.folder = folder;
    properties.put(JvmSpec.TEST_CLASSES, ClassFiles.rootOf(Forks.class).orElseThrow().toString());
    properties.put(
        "playwright.test", Arrays.stream(samples).map(Class::getName).collect(joining(",")));
    properties.put("playwright.workers", "1");
    settings.forEach((name, value) -> properties.put("playwright." + name, value));
  }

  Forks withClassesFirst(Path classes) {
    classpath.add(0, classes.toString());
    return this;
  }

  SampleRun run() {
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    Supervisor supervisor =
        new Supervisor(
            new JvmSpec(
                JvmSpec.ownJava(),
                List.of("-Xmx96m"),
                "false",
                classpath,
                folder,
                Map.of(),
                properties,
                false),
            new PrintStream(console, true, UTF_8));

    Conclusion conclusion =
        Assertions.assertTimeoutPreemptively(Duration.ofMinutes(3), supervisor::test);

    String output = console.toString(UTF_8);
    Path reports = folder.resolve("target/playwright-reports");
    assertThat(reports.resolve("index.html")).as(output).exists();
    return new SampleRun(
        Runner.Ending.valueOf(conclusion.state().name()),
        ResultsJson.read(reports.resolve("results.json")),
        output,
        reports);
  }
}
