package dev.stagecraft.internal.supervisor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JvmOptionsTest {
  @TempDir Path folder;

  @Test
  void otherOptionsLeaveTheTuningWhole() {
    assertThat(JvmOptions.of(spec("-ea -Dshop=1", Map.of())))
        .contains("-XX:+UseSerialGC", "-XX:NewSize=32m");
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
  void theJvmStartsWithoutAComplaintBesideTheUsersOption(String chosen) {
    assertThat(flagsOfJvm(chosen, Map.of())).doesNotContain("[warning]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
  void aCollectorInAVariableWins(String variable) {
    assertThat(flagsOfJvm("", Map.of(variable, "-Da=b -XX:+UseParallelGC")))
        .doesNotContain("UseSerialGC");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'@my options'", "'-XX:VMOptionsFile=my options'"})
  void aFileOfOptionsCountsInItsPlace(String file) throws IOException {
    Files.writeString(
        folder.resolve("my options"), "-XX:+UseParallelGC\r\n-XX:TieredStopAtLevel=2 -Xmx32m\r\n");

    assertThat(flagsOfJvm(file + " -Xmx64m", Map.of()))
        .contains("+UseParallelGC", "TieredStopAtLevel=2", "MaxHeapSize=" + (64 << 20));
  }

  @Test
  void quotesKeepWordsTogether() {
    assertThat(Flags.words("argLine", " -Da=\"it's $1\"\n\t'C:\\my dir'\\x \"\" "))
        .containsExactly("-Da=it's $1", "C:\\my dir\\x", "");
    assertThatThrownBy(() -> Flags.words("argLine", "-Da='b c"))
        .hasMessage("A quote is not closed in argLine.");
  }

  /** Starts a JVM that only prints its flags and its version. */
  private String flagsOfJvm(String argLine, Map<String, String> environment) {
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    JvmSpec spec = spec(argLine + " -XX:+PrintCommandLineFlags -version", environment);
    try (ForkedJvm fork = new ForkedJvm(spec, new PrintStream(console, true, UTF_8))) {
      assertThat(fork.run("Unused", List.of())).as(console.toString(UTF_8)).isZero();
    }
    return console.toString(UTF_8);
  }

  private JvmSpec spec(String argLine, Map<String, String> environment) {
    return new JvmSpec(
        JvmSpec.ownJava(),
        Flags.words("argLine", argLine),
        "false",
        List.of("."),
        folder,
        environment,
        Map.of(),
        false);
  }
}
