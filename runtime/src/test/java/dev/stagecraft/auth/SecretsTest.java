package dev.stagecraft.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.internal.auth.EnvFile;
import dev.stagecraft.testing.SavedAs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SecretsTest {
  private static final String FILE =
      """
      # The shop's accounts
      PLAIN=Zoë

      export SPACED = two words   # a comment
      HASH=a#b$HOME==
      WINDOWS=C:\\new\\table
      DOUBLE="say \\"hi\\"\\n # kept" # dropped
      SINGLE='raw\\n'
      KEY="line 1
      line 2"
      EMPTY= # nothing
      LAST=first
      LAST=second\
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void readsAFileHoweverItWasSaved(SavedAs way) throws IOException {
    assertThat(EnvFile.read(way.write(folder.resolve(".env"), FILE)))
        .isEqualTo(
            Map.of(
                "PLAIN",
                "Zoë",
                "SPACED",
                "two words",
                "HASH",
                "a#b$HOME==",
                "WINDOWS",
                "C:\\new\\table",
                "DOUBLE",
                "say \"hi\"\n # kept",
                "SINGLE",
                "raw\\n",
                "KEY",
                "line 1\nline 2",
                "EMPTY",
                "",
                "LAST",
                "second"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hunter2|neither NAME=value",
        "B=\"hunter2|never closed",
        "B=\"hun\"ter2\"|follows its closing quote",
        "B=“hunter2”|typographic"
      })
  void aBadLineIsNamedByItsNumberAlone(String line, String reason) throws IOException {
    Path file = Files.writeString(folder.resolve(".env"), "A=1\n" + line + "\n");
    assertThatThrownBy(() -> Secrets.load(file))
        .hasMessageContainingAll("line 2 of " + file, reason)
        .hasMessageNotContaining("ter2");
  }

  @Test
  void theEnvironmentBeatsTheFileUnlessItsValueIsEmpty() throws IOException {
    Secrets secrets =
        new Secrets(
            Map.of("A", "environment", "B", ""),
            Files.writeString(folder.resolve(".env"), "A=file\nB=file"));
    assertThat(secrets.get("A")).isEqualTo("environment");
    assertThat(secrets.get("B")).isEqualTo("file");
  }

  @Test
  void aMissingSecretSaysWhereToSetIt() throws IOException {
    Path file = folder.resolve(".env");
    Files.writeString(folder.resolve(".env.txt"), "");
    assertThatThrownBy(() -> Secrets.load(file).get("SHOP_PASSWORD"))
        .hasMessageContainingAll(file.toString(), ".env.txt misnamed");
    Files.writeString(file, "SHOP_PASWORD=hunter2");
    assertThatThrownBy(() -> Secrets.load(file).get("SHOP_PASSWORD"))
        .hasMessageContaining("did you mean \"SHOP_PASWORD\"");
  }

  @Property(tries = 100, seed = "5")
  void anyValueSurvivesDoubleQuotes(@ForAll("values") String value) throws IOException {
    Path file = Files.createTempFile("secrets", ".env");
    try {
      Files.writeString(
          file, "A=\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"\nB=2");
      assertThat(EnvFile.read(file)).isEqualTo(Map.of("A", value, "B", "2"));
    } finally {
      Files.delete(file);
    }
  }

  @Provide
  Arbitrary<String> values() {
    return Arbitraries.strings().withChars("\\\"'#=$ \nnrAé").ofMaxLength(20);
  }
}
