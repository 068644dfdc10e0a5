package dev.stagecraft.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.Fixtures;
import dev.stagecraft.Main;
import dev.stagecraft.internal.report.ResultsJson;
import dev.stagecraft.internal.supervisor.JvmSpec;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @TempDir Path folder;

  private String classpath = System.getProperty("java.class.path");

  @Fixtures
  static class Sample {
    @Test
    void asserts() {
      assert false;
    }

    @Test
    void exitsOnce() throws IOException {
      if (Files.notExists(Path.of("exited"))) {
        Files.createFile(Path.of("exited"));
        System.exit(0);
      }
    }

    @Test
    void seesItsSettings(String locale) {
      assertThat(locale).isEqualTo("fr-FR");
      assertThat(System.getProperty("shop")).isEqualTo("two words");
    }
  }

  @Test
  void runsTheTestsWithRetriesAndRecoveryAndWritesUnderGradlesFolder() throws Exception {
    Files.createFile(folder.resolve("build.gradle"));

    String output =
        main(
            1,
            List.of(
                "-Dshop=two words",
                "-Dtest=" + Sample.class.getName(),
                "-Dplaywright.project.p.use.locale=de-DE"),
            "test",
            "-Dplaywright.use.locale=fr-FR",
            "-Dplaywright.retries=1",
            "-Dplaywright.workers=1");

    assertThat(output)
        .contains(
            "Rerun: gradle playwright \"-Dtest=", "The Playwright run failed. Its reports are in");
    assertThat(outcomes("build/playwright-reports"))
        .containsExactlyInAnyOrder("asserts:failed", "exitsOnce:flaky", "seesItsSettings:passed");
  }

  @Test
  void readsAClasspathInAManifestAndMergesShards() throws Exception {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Stream.of(classpath.split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toUri().toString())
                .collect(joining(" ")));
    new JarOutputStream(Files.newOutputStream(folder.resolve("paths.jar")), manifest).close();
    classpath = "paths.jar";

    main(
        0,
        List.of(),
        "test",
        "-Dtest=" + Sample.class.getName() + "#asserts",
        "-Dplaywright.argLine=-da",
        "-Dplaywright.shard=1/1",
        "-Dplaywright.reportDir=target/playwright-shards/1");
    main(0, List.of(), "merge-reports", "-Dplaywright.reportDir=merged");

    assertThat(outcomes("merged")).containsExactly("asserts:passed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tset                           | did you mean "test"?
          test --retries=1               | "--retries=1" is not a flag
          test -Dtest=NoSuchTest         | No tests were found.
          install -Dplaywright.wrokers=1 | did you mean "workers"?
          report -Dplaywright.port=http  | The port must be from 0 to 65535
          """)
  void aMistakeEndsWithOneAndItsReason(String arguments, String message) throws Exception {
    assertThat(main(1, List.of(), arguments.split(" "))).contains(message).doesNotContain("\tat ");
  }

  private List<String> outcomes(String reports) {
    return ResultsJson.read(folder.resolve(reports).resolve("results.json")).tests().stream()
        .map(test -> test.method() + ":" + test.outcome().name().toLowerCase(Locale.ROOT))
        .toList();
  }

  private String main(int exitCode, List<String> options, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(JvmSpec.ownJava(), "-cp", classpath));
    command.addAll(options);
    command.add(Main.class.getName());
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(exitCode);
    return output;
  }
}
