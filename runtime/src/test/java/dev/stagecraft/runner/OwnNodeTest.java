package dev.stagecraft.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIRequestContext;
import dev.stagecraft.Fixtures;
import dev.stagecraft.internal.driver.DriverFiles;
import dev.stagecraft.testing.SampleRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Playwright's property {@code playwright.nodejs.path}. */
@DisabledOnOs(OS.WINDOWS)
class OwnNodeTest {
  @TempDir Path folder;

  @Fixtures
  static class Sample {
    @Test
    void test(APIRequestContext request) {}
  }

  @Test
  void theDriverRunsOnTheNodeThatIsNamed() throws IOException {
    Path node = folder.resolve("own node");
    Files.writeString(
        node,
        "#!/bin/sh\ntouch \"$0.ran\"\nexec '%s' \"$@\"\n"
            .formatted(DriverFiles.folder().resolve("node")));
    assertThat(node.toFile().setExecutable(true)).isTrue();

    runOn(node).assertPassed();

    assertThat(folder.resolve("own node.ran")).exists();
  }

  @Test
  void aNodeThatIsMissingIsNamedWithItsSetting() {
    assertThat(runOn(folder.resolve("missing")).assertFailed().output())
        .contains("playwright.nodejs.path names " + folder.resolve("missing"));
  }

  private SampleRun runOn(Path node) {
    return new Forks(folder, Map.of("nodejs.path", node.toString()), Sample.class).run();
  }
}
