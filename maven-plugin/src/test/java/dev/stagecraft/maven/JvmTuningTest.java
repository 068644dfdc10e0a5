package dev.stagecraft.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JvmTuningTest {
  @Test
  void otherOptionsLeaveTheTuningWhole() {
    assertThat(JvmTuning.beside("-ea -Dshop=1")).contains("-XX:+UseSerialGC", "-XX:NewSize=32m");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-ea",
        "-XX:+UseG1GC",
        "-Xmx16m",
        "-Xms8m",
        "-XX:MaxHeapSize=16m",
        "-XX:MaxNewSize=8m",
        "-XX:MaxRAM=32m"
      })
  void theJvmStartsWithoutAComplaintBesideTheUsersOption(String chosen) throws Exception {
    ProcessBuilder java =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    java.command().addAll(JvmTuning.beside(chosen));
    java.command().add(chosen);
    java.command().add("-version");

    Process process = java.redirectErrorStream(true).start();

    assertThat(process.inputReader().lines()).noneMatch(line -> line.contains("[warning]"));
    assertThat(process.waitFor()).isZero();
  }
}
