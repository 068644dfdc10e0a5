package dev.stagecraft.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ErrorCatalogueTest {
  @Test
  void theManualExplainsEveryTagAndNoOther() throws Exception {
    Object[] tags =
        Class.forName("dev.stagecraft.processor.diagnostic.ErrorTag").getEnumConstants();
    String manual = Files.readString(Path.of("../docs/compile-errors.md"));

    assertThat(
            Pattern.compile("(?m)^\\| `(\\[\\w+])`")
                .matcher(manual)
                .results()
                .map(row -> row.group(1)))
        .containsExactlyInAnyOrderElementsOf(Stream.of(tags).map(String::valueOf).toList());
  }
}
